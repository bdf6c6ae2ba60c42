import type { ReactElement } from "react";
import { Link } from "wouter";
import type { DeckSummary } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { Listings, type Whose } from "../accounts/listings.tsx";
import { api, replyOf } from "../api.ts";
import { useKnownCards } from "../catalogue/known-cards.ts";
import { Ago } from "../ui/ago.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Cover } from "./cover.tsx";
import { formatName } from "./formats.tsx";
import { hasUnsavedEdits } from "./use-editor.ts";
import "./decks-page.css";

export default function DecksPage(): ReactElement {
  return (
    <>
      <PageHeading title="Decks" about="Build a deck, watch its price, and share it with the table.">
        <Link className="button" href="/verify">
          Verify a list
        </Link>
        <Link className="button" href="/stamps">
          Stamps
        </Link>
        <Link className="button primary" href="/decks/new">
          <Icon name="plus" /> New deck
        </Link>
      </PageHeading>
      <Listings<DeckSummary>
        what="decks"
        search="Search by name, format or commander"
        advice={{
          mine: "Start one from a list, a link or nothing at all.",
          public: "Share a deck as public, and it appears here.",
        }}
        fetchPage={(whose, query) =>
          replyOf(api.GET(whose === "mine" ? "/decks" : "/explore/decks", { params: { query } }))
        }
      >
        {(decks, whose) => <DeckTiles decks={decks} whose={whose} />}
      </Listings>
    </>
  );
}

function DeckTiles({ decks, whose }: { decks: DeckSummary[]; whose: Whose }): ReactElement {
  const covers = useKnownCards(decks.flatMap(({ coverCardId }) => (coverCardId ? { cardId: coverCardId } : [])));
  return (
    <ul className="tiles deck-tiles" aria-label="Decks">
      {decks.map(({ id, name, format, owner, visibility, cardCount, coverCardId, updatedAt }) => (
        <li key={id}>
          <Link className="panel" href={`/decks/${id}`}>
            <div className="deck-tile-cover">
              <Cover card={covers.find({ cardId: coverCardId ?? undefined })?.card} />
            </div>
            <div>
              <h2>{name}</h2>
              <p>
                {formatName(format)} · {counted(cardCount, "card")}
              </p>
              <small className="faint">
                {whose === "mine" ? visibility : `by ${owner}`} · <Ago time={updatedAt} />
              </small>{" "}
              {hasUnsavedEdits(id) && <span className="tag caution">Unsaved edits</span>}
            </div>
          </Link>
        </li>
      ))}
    </ul>
  );
}
