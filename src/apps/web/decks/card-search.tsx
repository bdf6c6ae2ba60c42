// The builder's Search tab.
import { type ReactElement, useState } from "react";
import type { Card as CardData, DeckCard } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { countCopies, ZONE_NAMES, ZONES, type Zone } from "../../../core/decks/deck.ts";
import { counted } from "../../../core/text/words.ts";
import { sidesOf } from "../cards/face.ts";
import { useKnownCards } from "../catalogue/known-cards.ts";
import { type Found, useCardSearch } from "../catalogue/queries.ts";
import { SyntaxHelp } from "../catalogue/syntax-help.tsx";
import { useOption, useParam } from "../ui/address.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { Icon } from "../ui/icon.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { addCardByName, addCards, type Change } from "./edited-deck.ts";
import "./card-search.css";

// Each key is the text that the order adds to the query.
const ORDERS = {
  "order:edhrec": "Most played",
  "order:name": "Name",
  "order:usd direction:asc": "Cheapest",
  "order:cmc direction:asc": "Least mana",
};

interface Props {
  cards: readonly DeckCard[];
  /** The zone that cards are added to. */
  zone: Zone;
  /** A search for the cards that the deck may play, or "" for any card. */
  scope: string;
  /** The cards that the budget rules ban. */
  banned: readonly string[];
  edit(change: Change): void;
}

export function CardSearch({ cards, zone, scope, banned, edit }: Props): ReactElement {
  const typed = useParam("q");
  const order = useOption("order", ORDERS);
  const [isHeld, setHeld] = useState(true);
  const terms = [
    /\bor\b/i.test(typed) ? `(${typed})` : typed,
    isHeld && scope,
    isHeld && zone === "commander" && typed.trim() === "" && "is:commander",
    !/\b(order|sort)[:=]/i.test(typed) && order.value,
  ];
  const search = useCardSearch({ q: terms.filter(Boolean).join(" "), ...usePaging(60) });
  // A half-typed query is often invalid, so the previous results stay on screen until the query is valid again.
  const [last, setLast] = useState<Found>();
  if (search.data && search.data !== last) setLast(search.data);
  const fault = search.error?.issues?.[0];
  const known = useKnownCards(last?.data.map(({ name }) => ({ name })) ?? []);

  const results = ({ data, meta }: Found): ReactElement => (
    <div className="stack" aria-busy={search.isPlaceholderData}>
      {meta.total === 0 && (
        <Empty title="No cards match">
          {isHeld && scope && <p>Only cards that this deck may play are searched.</p>}
        </Empty>
      )}
      <ul className="card-grid" aria-label="Search results">
        {data.map((card) => (
          <Result
            key={card.id}
            card={card}
            cents={known.find({ name: card.name })?.cheapestCents}
            held={cards.filter(({ name }) => name === card.name)}
            isBanned={banned.includes(card.name)}
            zone={zone}
            edit={edit}
          />
        ))}
      </ul>
      <Pagination {...meta} />
    </div>
  );

  return (
    <div className="stack deck-search">
      <search className="row">
        <SearchField
          label="Search cards"
          placeholder="A name, or t:creature o:draw usd<1"
          aria-invalid={fault !== undefined}
          takesFocus
        />
        <Select label="Sort" {...order} />
        <SyntaxHelp address={`${location.pathname}?tab=search&`} />
      </search>
      <div className="row spread">
        {scope && (
          <label className="choice">
            <input type="checkbox" checked={isHeld} onChange={({ target }) => setHeld(target.checked)} />
            <span>
              Only cards that this deck may play <code className="faint">{scope}</code>
            </span>
          </label>
        )}
        <span className="faint" role="status">
          {last && counted(last.meta.total, "card")}
        </span>
      </div>
      {[...(fault ? [fault] : []), ...(search.data?.meta.warnings ?? [])].map(({ message }) => (
        <p key={message} className={fault ? "note bad" : "note caution"} role="alert">
          {message}
        </p>
      ))}
      {fault ? (
        last && results(last)
      ) : (
        <Loaded query={search} what="cards">
          {results}
        </Loaded>
      )}
    </div>
  );
}

interface ResultProps extends Pick<Props, "zone" | "edit"> {
  card: CardData;
  /** The card's cheapest price. It is undefined while it loads. */
  cents: number | null | undefined;
  /** The deck's entries for this card. */
  held: DeckCard[];
  isBanned: boolean;
}

function Result({ card, cents, held, isBanned, zone, edit }: ResultProps): ReactElement {
  const { name } = card;
  const removable = held.find((entry) => entry.zone === zone) ?? held[0];
  const places = ZONES.flatMap((each) => {
    const count = countCopies(held.filter((entry) => entry.zone === each));
    return count === 0
      ? []
      : each === "commander"
        ? ZONE_NAMES[each]
        : `${count} in the ${ZONE_NAMES[each].toLowerCase()}`;
  });
  return (
    <li data-held={held.length > 0}>
      <ZoomableCard faces={sidesOf(card)} />
      {(isBanned || held.length > 0) && (
        <span className={isBanned ? "tag bad" : "tag good"}>
          {[...(isBanned ? ["Banned"] : []), ...places].join(", ")}
        </span>
      )}
      <div className="row">
        <small className="faint">{cents === null ? "no price" : cents !== undefined && formatDollars(cents)}</small>
        {removable && (
          <button
            type="button"
            className="button small"
            aria-label={`Remove one ${name}`}
            onClick={() => edit(addCards({ ...removable, count: -1 }))}
          >
            <Icon name="minus" />
          </button>
        )}
        <button
          type="button"
          className="button small"
          aria-label={`Add ${name}`}
          onClick={() => edit(addCardByName({ name, zone, count: 1 }))}
        >
          Add
        </button>
      </div>
    </li>
  );
}
