// Writes a deck in a file format, and warns about whatever the format cannot hold.

import type { Printing } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { usualPrinting } from "../cards/printings.ts";
import { type Diagnostic, hasErrors, type Reading, warningAt } from "../text/diagnostic.ts";
import { counted, formatCount, listed, quoted } from "../text/words.ts";
import {
  addUp,
  boards,
  countCopies,
  type Deck,
  type DeckEntry,
  distinctEntries,
  entriesIn,
  type ListedEntry,
  ZONES,
} from "./deck.ts";
import { type DeckFormat, type Extra, namesIn } from "./formats/format.ts";
import { DECK_FORMATS } from "./formats/registry.ts";
import { DECK_LIMITS, isWithinFileLimits } from "./limits.ts";
import { namesOf } from "./names.ts";
import { readAnyFormat } from "./read.ts";

const EXTRAS: Record<Extra, { words: string; isIn(deck: Deck): unknown }> = {
  name: { words: "the deck's name", isIn: ({ name }) => name },
  format: { words: "the play format", isIn: ({ format }) => format },
  author: { words: "the author", isIn: ({ author }) => author },
  notes: { words: "notes", isIn: ({ notes }) => notes },
  sets: { words: "sets", isIn: ({ entries }) => entries.some(({ set }) => set) },
  numbers: { words: "collector numbers", isIn: ({ entries }) => entries.some(({ number }) => number) },
  foils: { words: "foils", isIn: ({ entries }) => entries.some(({ finish }) => finish === "foil") },
  etched: { words: "etched foils", isIn: ({ entries }) => entries.some(({ finish }) => finish === "etched") },
  tags: { words: "tags", isIn: ({ entries }) => entries.some(({ tags }) => tags) },
};

/** The deck as a file of a format in `DECK_FORMATS`, with a warning for each thing that the format cannot hold. If it can hold none of the cards, there is an error, and the text is empty. */
export function writeDeck(deck: Deck, formatId: string, catalogue: Catalogue): Reading<string> {
  const format = DECK_FORMATS.find(({ id }) => id === formatId);
  if (!format)
    throw new RangeError(
      `There is no deck format "${formatId}". Use ${listed(
        DECK_FORMATS.map(({ id }) => id),
        "or",
      )}.`,
    );

  const { value: zoned, diagnostics } = fitZones(deck, format);
  const lost = Object.entries(EXTRAS).filter(
    ([extra, { isIn }]) => isIn(deck) && !format.extras.includes(extra as Extra),
  );
  if (lost.length > 0)
    diagnostics.push(
      warningAt(
        0,
        `${format.label} has no place for ${listed(
          lost.map(([, { words }]) => words),
          "or",
        )}; left out.`,
      ),
    );

  const distinct = distinctEntries({ entries: zoned.map((entry) => keepOnly(entry, format.extras)) })
    .sort((a, b) => ZONES.indexOf(a.zone) - ZONES.indexOf(b.zone))
    .flatMap(splitByCopyLimit);
  if (format.needsPrinting) choosePrintings(distinct, format.needsPrinting, catalogue);
  const { value: entries, diagnostics: unfit } = format.adapt?.(distinct, catalogue) ?? keptByName(distinct, format);
  if (hasErrors(unfit)) return { value: "", diagnostics: unfit };
  diagnostics.push(...unfit);
  const text = format.write({ ...deck, entries });
  if (!isWithinFileLimits(text)) {
    const limits = `a deck file may have at most 1 MB and ${formatCount(DECK_LIMITS.lines)} lines`;
    diagnostics.push(warningAt(0, `This file is too large to be read back here: ${limits}. Keep the original too.`));
  }
  return { value: text, diagnostics: [...diagnostics, ...roundTripWarnings(text, entries, format.label, catalogue)] };
}

// Most formats cannot escape a card named "Sideboard" or a set with a bracket in it. Reading the file back detects all
// such cases.
function roundTripWarnings(
  text: string,
  written: readonly DeckEntry[],
  label: string,
  catalogue: Catalogue,
): Diagnostic[] {
  const names = namesOf(catalogue);
  const keyOf = (entry: ListedEntry): string =>
    `${entry.zone} ${(names.find(entry.name, entry)?.name ?? entry.name).toLowerCase()}`;
  const readable = readAnyFormat(text, names).value.entries.filter(({ count }) => count <= DECK_LIMITS.copies);
  const read = new Map(addUp(readable, keyOf).map((sum) => [keyOf(sum), sum.count]));
  const [first, ...more] = addUp(written, keyOf).filter((sum) => read.get(keyOf(sum)) !== sum.count);
  if (!first) return [];
  const which = quoted(first.name) + (more.length > 0 ? ` and ${counted(more.length, "other card")}` : "");
  return [warningAt(0, `${label} will not read back ${which} as written. Mend any odd name, set or tag, or use JSON.`)];
}

/** The deck with its counts, names and zones and nothing else. */
export function namesOnly(deck: Deck): Deck {
  return { entries: deck.entries.map((entry) => keepOnly(entry, [])) };
}

function fitZones(deck: Deck, { zones, label }: DeckFormat): Reading<DeckEntry[]> {
  const diagnostics: Diagnostic[] = [];
  const unlisted = new Set(boards(deck).sideboard);
  const entries = ZONES.flatMap((zone) => {
    const own = entriesIn(deck, zone);
    if (zone === "main" || zone === "sideboard" || zones.includes(zone) || own.length === 0) return own;
    if (zone === "maybeboard") {
      diagnostics.push(
        warningAt(
          0,
          `${label} has no maybeboard, so its ${counted(countCopies(own), "card is", "cards are")} left out: ${namesIn(own)}.`,
        ),
      );
      return [];
    }
    diagnostics.push(
      warningAt(
        0,
        `${label} has no ${zone} zone, so look for ${listed(own.map(({ name }) => name))} in the sideboard.`,
      ),
    );
    return own
      .filter((entry) => zone === "commander" || unlisted.has(entry))
      .map((entry) => ({ ...entry, zone: "sideboard" as const }));
  });
  return { value: entries, diagnostics };
}

function keepOnly({ set, number, printing, finish, tags, ...entry }: DeckEntry, extras: readonly Extra[]): DeckEntry {
  return {
    ...entry,
    ...(extras.includes("sets") && { set, printing }),
    ...(extras.includes("numbers") && { number }),
    ...(extras.includes(finish === "foil" ? "foils" : "etched") && { finish }),
    ...(extras.includes("tags") && { tags }),
  };
}

// An entry with more copies than one line allows is split over several lines, so that the file can be read back.
function splitByCopyLimit(entry: DeckEntry): DeckEntry[] {
  const { copies } = DECK_LIMITS;
  return Array.from({ length: Math.ceil(entry.count / copies) }, (_, at) => ({
    ...entry,
    count: Math.min(copies, entry.count - at * copies),
  }));
}

function choosePrintings(entries: DeckEntry[], fits: (printing: Printing) => boolean, catalogue: Catalogue): void {
  for (const entry of entries) {
    if (!entry.card || catalogue.origin.kind === "starter" || (entry.printing && fits(entry.printing))) continue;
    entry.printing = usualPrinting(catalogue.printings(entry.card).filter(fits));
  }
}

function keptByName(entries: DeckEntry[], { label, needsPrinting }: DeckFormat): Reading<DeckEntry[]> {
  const unfound = needsPrinting ? entries.filter(({ printing }) => !printing) : [];
  const message = `${label} finds cards by printing, and the catalogue has none for it of ${namesIn(unfound)}. It will look for them by name.`;
  return { value: entries, diagnostics: unfound.length > 0 ? [warningAt(0, message)] : [] };
}
