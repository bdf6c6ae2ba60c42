// Finds a card by its set and number when its name is not the English one.
import { type Card, isDeckCard } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { isOtherCode } from "../cards/set-codes.ts";
import { type Reading, warningAt } from "../text/diagnostic.ts";
import { partitionPoint } from "../text/order.ts";
import { quoted } from "../text/words.ts";
import type { ListedEntry } from "./deck.ts";
import type { Names } from "./names.ts";

type Printed = Pick<ListedEntry, "name" | "line" | "set" | "number">;

/** The cards of the entries that only a printing identifies, each with a warning that says which card it is. */
export function identifyByPrinting<Entry extends Printed>(
  entries: readonly Entry[],
  catalogue: Catalogue,
  names: Names,
): Reading<Map<Entry, Card>> {
  const printed = names.isPartial ? [] : entries.filter(({ set, number }) => set && number);
  const unknown = printed.filter(({ name }) => !names.knows(name));
  const value = new Map<Entry, Card>();
  if (unknown.length === 0) return { value, diagnostics: [] };

  const cardAt = printingFinder(catalogue, new Set(printed.map(({ set }) => set as string)));
  // In a list in another language, a name may by chance be that of a different English card.
  const isTranslated = unknown.filter(cardAt).length * 2 > printed.length;
  for (const entry of isTranslated ? printed : unknown) {
    const card = cardAt(entry);
    if (card && card !== names.find(entry.name, entry)) value.set(entry, card);
  }
  const diagnostics = [...value].map(([{ name, line, set = "", number }, card]) =>
    warningAt(line, `Read ${quoted(name)} as ${card.name}, which is (${set.toUpperCase()}) ${number}.`),
  );
  return { value, diagnostics };
}

function printingFinder(catalogue: Catalogue, sets: ReadonlySet<string>): (entry: Printed) => Card | undefined {
  const { snapshot, cardAt } = rowsOf(catalogue);
  const { firstPrinting, tables } = snapshot;
  const writtenAs = tables.printings.set
    .values()
    .map((code) => [...sets].filter((set) => set === code || isOtherCode(set, code)));
  const rows = new Map<string, Set<number>>();
  tables.printings.set.codes.forEach((code, row) => {
    for (const set of writtenAs[code] ?? []) {
      const key = `${set} ${tables.printings.number.at(row).toLowerCase()}`;
      const card = partitionPoint(firstPrinting.length, (at) => (firstPrinting[at] as number) <= row) - 1;
      rows.set(key, (rows.get(key) ?? new Set<number>()).add(card));
    }
  });
  return ({ set, number = "" }) => {
    // Another tool's code may stand for several sets, and then the number may name several cards.
    const [row, another] = rows.get(`${set} ${number.toLowerCase().replace(/^0+(?=\d)/, "")}`) ?? [];
    const card = row === undefined || another !== undefined ? undefined : cardAt(row);
    return card && isDeckCard(card) ? card : undefined;
  };
}
