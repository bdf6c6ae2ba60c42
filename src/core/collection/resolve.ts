// Gives each row the catalogue's name and printing. What the catalogue lacks stays as it was written, with a warning.
import { isDeckCard } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import type { Names } from "../decks/names.ts";
import { unknownCardMessage } from "../decks/resolve.ts";
import { tidyLine } from "../text/lines.ts";
import { quoted } from "../text/words.ts";
import type { CollectionRow } from "./collection.ts";
import { locatorOf } from "./locate.ts";
import type { ListedRow } from "./read-table.ts";
import type { Report } from "./report.ts";

const FIELDS = [
  ...["name", "count", "cardId", "set", "setName", "number", "finish", "condition", "language", "binder"],
  ...["paidCents", "currency", "tradeCount", "wish", "proxy"],
] as (keyof CollectionRow)[];

export function rowResolver(catalogue: Catalogue, names: Names, report: Report): (row: ListedRow) => CollectionRow {
  const { locate, named } = locatorOf(catalogue);
  const { cards, printings } = rowsOf(catalogue).snapshot.tables;
  const isPlayable = (card: number): boolean =>
    isDeckCard({ layout: cards.layout.at(card), typeLine: cards.typeLine.at(card) });

  function identify(row: ListedRow): Partial<CollectionRow> {
    const { name: written, line, set, setName, number } = row;
    const warn = (kind: string, message: () => string): void => report.add("warning", kind, line, message);
    const found = locate(row);
    if (!found) {
      warn("with an unknown card", () => {
        const entry = { name: written, written, line, count: 1, suggestion: names.suggest(written) };
        return `${unknownCardMessage({ ...entry, zone: "main" }, catalogue)} The row is kept.`;
      });
      return {};
    }
    const { card, printing, isExact } = found;
    const name = cards.name.at(card);
    if (printing === undefined) {
      const where = set?.toUpperCase() || setName;
      if (where && catalogue.origin.kind !== "starter")
        warn(
          "with an unknown printing",
          () => `The catalogue has no ${name} in set ${quoted(where)}, so it was read by name.`,
        );
      // "Ajani's Pridemate Token" keeps its last word, or it would become the card.
      return { name: named(name)[0] === card ? name : written };
    }
    if (name !== written && isPlayable(card) && named(written).length > 0 && !named(written).includes(card))
      warn(
        "whose id and name differ",
        () => `This row's id is that of ${name}, so its name ${quoted(written)} is not used.`,
      );
    const inSet = { name, set: printings.set.at(printing), setName: undefined };
    if (isExact) return { ...inSet, cardId: printings.id.at(printing), number: printings.number.at(printing) };
    if (number)
      warn(
        "with an unknown number",
        () => `${name} has no number ${quoted(number)} in set ${inSet.set.toUpperCase()}.`,
      );
    return inSet;
  }

  return (listed) => {
    const whole = { ...listed, tradeCount: Math.min(listed.tradeCount ?? 0, listed.count), ...identify(listed) };
    const row: Record<string, unknown> = {};
    for (const field of FIELDS) {
      const value = whole[field];
      // A list in JSON or XML can have a tab or a line end in any text.
      if (value) row[field] = typeof value === "string" && /\p{Cc}/u.test(value) ? tidyLine(value) : value;
    }
    return row as unknown as CollectionRow;
  };
}
