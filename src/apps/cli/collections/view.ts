import { formatDollars } from "../../../core/cards/money.ts";
import type { MissingReport } from "../../../core/collection/missing.ts";
import type { CollectionSummary } from "../../../core/collection/value.ts";
import { countCopies } from "../../../core/decks/deck.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { columns, type Line } from "../terminal.ts";

const withoutPrice = (copies: number): string => (copies > 0 ? `, and ${counted(copies, "card")} with no price` : "");

export function summaryLines({ copies, foils, owned, rows, cents, unpriced, binders }: CollectionSummary): Line[] {
  const table = binders.map(({ name, copies, cents }) => [
    `  ${name || "(no binder)"}`,
    formatCount(copies),
    formatDollars(cents),
  ]);
  return [
    {
      style: "bold",
      text: `${counted(copies, "card")} in ${counted(rows, "row")}, ${formatCount(foils)} of them foil`,
    },
    ...(owned < copies ? [`Not owned, being on a wish list or proxies: ${formatCount(copies - owned)}`] : []),
    `Worth ${formatDollars(cents)}${withoutPrice(unpriced)}`,
    ...(binders.some(({ name }) => name) ? ["", ...columns(table, "lrr")] : []),
  ];
}

export function missingLines({ cards, missing, cents, unpriced }: MissingReport): Line[] {
  if (missing.length === 0) return [{ style: "green", text: "The collection has every card." }];
  const table = missing.map(({ count, name, set, number, unitCents }) => [
    `  ${count}`,
    [name, set && `(${set.toUpperCase()})`, number].filter(Boolean).join(" "),
    unitCents === null ? "no price" : formatDollars(count * unitCents),
  ]);
  return [
    { style: "bold", text: `Missing ${formatCount(countCopies(missing))} of ${counted(countCopies(cards), "card")}` },
    ...columns(table, "rlr"),
    "",
    `The rest costs ${formatDollars(cents)}${withoutPrice(unpriced)}`,
  ];
}
