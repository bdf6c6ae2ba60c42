import type { ReactElement } from "react";
import { Link } from "wouter";
import type { Deck, League, ListReport } from "../../../adapters/client/api/paths.ts";
import { COLORS } from "../../../core/cards/card.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { countCopies, entriesIn } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { ColorPips } from "../cards/mana-cost.tsx";
import { useKnownCards } from "../catalogue/known-cards.ts";
import { PrintButton } from "../print/print-button.tsx";
import { StampButton } from "../stamps/stamp-button.tsx";
import { Ago } from "../ui/ago.tsx";
import { useTitle } from "../ui/page-heading.tsx";
import { centsOf, type Line } from "./arrange.ts";
import { CloneButton } from "./clone-button.tsx";
import { Cover } from "./cover.tsx";
import { DetailsButton } from "./details-button.tsx";
import { type EditedDeck, listOf } from "./edited-deck.ts";
import { EnterLeagueButton } from "./enter-league-button.tsx";
import { ExportButton } from "./export-button.tsx";
import { formatName } from "./formats.tsx";
import { ShareButton } from "./share-button.tsx";
import type { Editing } from "./use-editor.ts";
import "./deck-head.css";

interface Props {
  saved: Deck;
  edited: EditedDeck;
  lines: Line[];
  report: ListReport | undefined;
  league: League | undefined;
  editing?: Editing;
}

export function DeckHead({ saved, edited, lines, report, league, editing }: Props): ReactElement {
  useTitle(edited.name);
  const cover = { cardId: edited.coverCardId ?? undefined };
  const coverCard = useKnownCards(cover.cardId ? [cover] : []).find(cover)?.card;
  const main = entriesIn({ entries: lines }, "commander", "main");
  const colors = COLORS.filter((color) => main.some(({ card }) => card?.colorIdentity.includes(color)));
  const hasCards = edited.cards.length > 0;
  const problems = hasCards ? report?.legality?.problems.length : undefined;
  return (
    <div className="deck-head">
      <Cover card={coverCard ?? main[0]?.card} />
      <div>
        <p className="eyebrow">
          {league ? <Link href={`/leagues/${league.id}`}>{league.name}</Link> : formatName(edited.format)}
          {editing && ` · ${saved.visibility}`}
        </p>
        <h1>{edited.name}</h1>
        <p className="row deck-facts">
          {main.length > 0 && <ColorPips colors={colors} />}
          <span>{counted(countCopies(entriesIn({ entries: edited.cards }, "commander", "main")), "card")}</span>
          {main.length > 0 && <span>{formatDollars(centsOf(main))}</span>}
          <span>
            by {saved.owner}, <Ago time={saved.updatedAt} />
          </span>
          {problems !== undefined && (
            <button
              type="button"
              className={problems > 0 ? "tag bad" : "tag good"}
              onClick={() => document.getElementById("verdict")?.scrollIntoView()}
            >
              {problems > 0 ? counted(problems, "problem") : "Legal"}
            </button>
          )}
        </p>
      </div>
      <div className="row">
        {editing && <DetailsButton editing={editing} />}
        <ShareButton deck={saved} editor={editing?.editor} />
        {hasCards && <ExportButton deck={saved} editing={editing} />}
        {hasCards && (
          <PrintButton title={edited.name} cards={edited.cards.filter(({ zone }) => zone !== "maybeboard")} />
        )}
        <CloneButton deck={saved} editor={editing?.editor} />
        {editing && hasCards && report?.budget && (
          <StampButton
            list={listOf(edited.cards)}
            name={edited.name}
            rules={report?.budget?.rules}
            look={league && ""}
          />
        )}
        {editing && hasCards && league && <EnterLeagueButton league={league} edited={edited} />}
      </div>
    </div>
  );
}
