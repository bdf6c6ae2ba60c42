import type { ReactElement } from "react";
import type { Card, DeckCard } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { usePrintings } from "../catalogue/queries.ts";
import { ErrorNote } from "../ui/states.tsx";

const FINISHES = { nonfoil: "Regular", foil: "Foil", etched: "Etched" };
const PRICES = { nonfoil: "usd", foil: "usdFoil", etched: "usdEtched" } as const;

type Finish = keyof typeof FINISHES;

interface Props {
  line: DeckCard;
  /** The card in the printing that is currently shown. */
  card: Card;
  onPick(changes: Partial<DeckCard>): void;
}

export function PrintingPicker({ line, card, onPick }: Props): ReactElement {
  const { data = [card], error } = usePrintings(card.oracleId);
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

  function describe(printing: Card): string {
    const cents = printing.prices[PRICES[finishIn(printing)]];
    const price = cents === null ? "no price" : formatDollars(cents);
    return `${printing.setName} #${printing.number} · ${price}`;
  }

  return (
    <div className="printing-picker">
      <label className="field">
        Printing
        <select
          className="input"
          value={line.cardId ?? (line.set ? card.id : "")}
          onChange={({ target }) => pick(target.value)}
        >
          <option value="">Any printing</option>
          {printings.map((printing) => (
            <option key={printing.id} value={printing.id}>
              {describe(printing)}
            </option>
          ))}
        </select>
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
      <ErrorNote error={error} />
    </div>
  );
}
