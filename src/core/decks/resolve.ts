// Looks up a deck's cards and printings in the catalogue, and warns about those that are not found.
import type { Card, Printing } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { nameKey } from "../cards/names.ts";
import { isOtherCode } from "../cards/set-codes.ts";
import { type Diagnostic, type Reading, warningAt } from "../text/diagnostic.ts";
import { quoted } from "../text/words.ts";
import type { Deck, DeckEntry, ListedDeck, ListedEntry } from "./deck.ts";
import { identifyByPrinting } from "./identify.ts";
import { type Names, namesOf } from "./names.ts";

export interface ResolveOptions {
  /** Look up the printing that each entry names (the default), or go by names alone. */
  printings?: boolean;
}

/** A card that the catalogue lacks stays in the deck under its name, with a warning. */
export function resolveDeck(
  listed: ListedDeck,
  catalogue: Catalogue,
  options: ResolveOptions = {},
  names: Names = namesOf(catalogue),
): Reading<Deck> {
  const identified = identifyByPrinting(listed.entries, catalogue, names);
  const entries = listed.entries.map((entry) => findCard(entry, identified.value.get(entry), names));
  const unknown = entries
    .filter(({ card }) => !card)
    .map((entry) => warningAt(entry.line, unknownCardMessage(entry, catalogue)));
  const misprinted = options.printings === false ? [] : findPrintings(entries, catalogue);
  return { value: { ...listed, entries }, diagnostics: [...identified.diagnostics, ...unknown, ...misprinted] };
}

function findCard(listed: ListedEntry, identified: Card | undefined, names: Names): DeckEntry {
  const card = identified ?? names.find(listed.name, listed);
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
function findPrintings(entries: DeckEntry[], catalogue: Catalogue): Diagnostic[] {
  // The starter catalogue has no real printings to check against.
  if (catalogue.origin.kind === "starter") return [];
  const printingsOf = new Map<Card, readonly Printing[]>();
  const choices = new Map<string, ReturnType<typeof choosePrinting>>();
  const warnings: Diagnostic[] = [];
  for (const entry of entries) {
    const { card, set, setName, number, printingId, line } = entry;
    if (!card || !(set || setName || printingId)) continue;
    const printings = printingsOf.get(card) ?? catalogue.printings(card);
    printingsOf.set(card, printings);

    const key = [card.oracleId, set, setName, number, printingId].join();
    const { exact, printing } = choices.get(key) ?? choosePrinting(printings, entry);
    choices.set(key, { exact, printing });
    // Another tool's code stays as it is, since the file may be going back to that tool.
    const code = printing && (set && isOtherCode(set, printing.set) ? set : printing.set);
    if (printing) Object.assign(entry, { printing, set: code }, exact && { number: exact.number });

    const where = quoted(set?.toUpperCase() ?? setName ?? "");
    if (!printing && (set || setName)) {
      warnings.push(warningAt(line, `The catalogue has no ${card.name} in set ${where}, so it was read by name.`));
    } else if (printing && number && !exact) {
      warnings.push(
        warningAt(line, `${card.name} has no number ${quoted(number)} in set ${where}; using ${printing.number}.`),
      );
    }
  }
  return warnings;
}

function choosePrinting(
  printings: readonly Printing[],
  { set, setName, number, printingId }: ListedEntry,
): Record<"exact" | "printing", Printing | undefined> {
  const setKey = setName && nameKey(setName);
  const named = printings.filter(
    (printing) => printing.set === set || (setKey && nameKey(printing.setName) === setKey),
  );
  const inSet = named.length > 0 || !set ? named : printings.filter((printing) => isOtherCode(set, printing.set));
  // Cards print their numbers with leading zeros, and Scryfall does not.
  const wanted = number?.toLowerCase().replace(/^0+(?=\d)/, "");
  const exact =
    printings.find(({ id }) => id === printingId) ?? inSet.find((printing) => printing.number.toLowerCase() === wanted);
  return { exact, printing: exact ?? inSet[0] };
}
