// Looks up what a file listed, and says where the catalogue disagrees.
import type { Card, Printing } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { type Diagnostic, warningAt } from "../text/diagnostic.ts";
import { quoted } from "../text/words.ts";
import type { DeckEntry, ListedEntry } from "./deck.ts";
import type { Names } from "./names.ts";

export function findCard(listed: ListedEntry, names: Names): DeckEntry {
  const card = names.find(listed.name, listed);
  if (card) return { ...listed, name: card.name, written: listed.name, card };
  const suggestion = names.suggest(listed.name);
  return { ...listed, written: listed.name, ...(suggestion && { suggestion }) };
}

export function unknownCardMessage({ name, suggestion }: DeckEntry, catalogue: Catalogue): string {
  const guess = suggestion ? ` Did you mean "${suggestion}"?` : "";
  return catalogue.origin.kind === "starter"
    ? `No card named ${quoted(name)} among the starter cards.${guess || " Sync or import the full catalogue."}`
    : `No card named ${quoted(name)}.${guess || " Check the spelling, or sync the catalogue if the card is new."}`;
}

/** Gives each entry the printing that it names. One that the catalogue lacks falls back to the card, with a warning. */
export function findPrintings(entries: DeckEntry[], catalogue: Catalogue): Diagnostic[] {
  // The starter has no real printings, so it has nothing to say about them.
  if (catalogue.origin.kind === "starter") return [];
  const printingsOf = new Map<Card, readonly Printing[]>();
  const warnings: Diagnostic[] = [];
  for (const entry of entries) {
    const { card, set, number, line } = entry;
    if (!card || !set) continue;
    const printings = printingsOf.get(card) ?? catalogue.printings(card);
    printingsOf.set(card, printings);
    const inSet = printings.filter((printing) => printing.set === set);
    const exact = inSet.find((printing) => printing.number.toLowerCase() === number?.toLowerCase());
    const printing = exact ?? inSet[0];
    if (!printing) {
      warnings.push(warningAt(line, `${card.name} has no printing in set ${quoted(set.toUpperCase())}; read by name.`));
      continue;
    }
    entry.printing = printing;
    if (number && !exact) {
      const message = `${card.name} is number ${printing.number} in ${set.toUpperCase()}, not ${quoted(number)}; read as that.`;
      warnings.push(warningAt(line, message));
    }
  }
  return warnings;
}
