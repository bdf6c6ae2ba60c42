import { type ReactElement, useState } from "react";
import type { Card, DeckCard } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { sidesOf } from "../cards/face.ts";
import { usePrintings } from "../catalogue/queries.ts";
import { Card as CardImage } from "../ui/card.tsx";
import { Segmented } from "../ui/choosers.tsx";
import { ErrorNote } from "../ui/states.tsx";

const FINISHES = { nonfoil: "Regular", foil: "Foil", etched: "Etched" };
const PRICES = { nonfoil: "usd", foil: "usdFoil", etched: "usdEtched" } as const;
const ORDERS = { newest: "Newest", cheapest: "Cheapest" };
/** A basic land has hundreds of printings. */
const MAX_SHOWN = 60;

type Finish = keyof typeof FINISHES;

interface Props {
  line: DeckCard;
  /** The card in the printing that is currently shown. */
  card: Card;
  onPick(changes: Partial<DeckCard>): void;
}

export function PrintingPicker({ line, card, onPick }: Props): ReactElement {
  const { data = [card], error } = usePrintings(card.oracleId);
  const [filter, setFilter] = useState("");
  const [order, setOrder] = useState<keyof typeof ORDERS>("newest");
  // The starter catalogue's printings are not real and disappear after a sync, so they are not offered.
  const printings = data.filter(({ set }) => set !== "starter");
  const finish = line.finish ?? "nonfoil";
  const finishesOf = ({ finishes }: Card): Finish[] =>
    (Object.keys(FINISHES) as Finish[]).filter((each) => finishes.includes(each));
  const finishIn = (printing: Card): Finish =>
    printing.finishes.includes(finish) ? finish : (finishesOf(printing)[0] ?? finish);
  const stored = (chosen: Finish): DeckCard["finish"] => (chosen === "nonfoil" ? undefined : chosen);

  function pick(id: string): void {
    const printing = printings.find((each) => each.id === id);
    const chosen = printing ? finishIn(printing) : finish;
    onPick({ cardId: printing?.id, set: printing?.set, number: printing?.number, finish: stored(chosen) });
  }

  const centsOf = (printing: Card): number | null => printing.prices[PRICES[finishIn(printing)]];
  const words = filter.toLowerCase().split(/\s+/);
  const matching = printings.filter(({ set, setName, number, artist, releasedAt }) => {
    const text = `${set} ${setName} #${number} ${artist} ${releasedAt.slice(0, 4)}`.toLowerCase();
    return words.every((word) => text.includes(word));
  });
  if (order === "cheapest")
    matching.sort((a, b) => (centsOf(a) ?? Number.MAX_VALUE) - (centsOf(b) ?? Number.MAX_VALUE));
  const chosenId = line.cardId ?? (line.set ? card.id : "");

  return (
    <div className="printing-picker">
      <label className="field">
        Printing
        <input
          className="input"
          type="search"
          placeholder="Set, artist or year"
          value={filter}
          onChange={({ target }) => setFilter(target.value)}
        />
      </label>
      <label className="field">
        Finish
        <select
          className="input"
          value={finish}
          onChange={({ target }) => onPick({ finish: stored(target.value as Finish) })}
        >
          {[...new Set<Finish>([...(line.set ? finishesOf(card) : (["nonfoil", "foil"] as const)), finish])].map(
            (each) => (
              <option key={each} value={each}>
                {FINISHES[each]}
              </option>
            ),
          )}
        </select>
      </label>
      <div className="row spread">
        <button type="button" className="chip" aria-pressed={chosenId === ""} onClick={() => pick("")}>
          Any printing
        </button>
        <Segmented label="Order" options={ORDERS} value={order} onChange={setOrder} />
      </div>
      <ul className="card-grid" aria-label="Printings">
        {matching.slice(0, MAX_SHOWN).map((printing) => {
          const { id, set, setName, number } = printing;
          const cents = centsOf(printing);
          const price = cents === null ? "no price" : formatDollars(cents);
          return (
            <li key={id}>
              <button type="button" className="card-button" aria-pressed={id === chosenId} onClick={() => pick(id)}>
                <span className="visually-hidden">{`${setName} #${number}, ${price}`}</span>
                <CardImage face={sidesOf(printing)[0]} />
              </button>
              <p className="card-caption" title={setName}>
                <span>{set.toUpperCase()}</span> {price}
              </p>
            </li>
          );
        })}
      </ul>
      {matching.length > MAX_SHOWN && (
        <small className="faint">{matching.length - MAX_SHOWN} more. Type a set to find them.</small>
      )}
      {matching.length === 0 && filter !== "" && <small className="faint">No printing matches.</small>}
      <ErrorNote error={error} />
    </div>
  );
}
