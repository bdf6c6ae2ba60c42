import type { Printing } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { type Reading, warningAt } from "../../text/diagnostic.ts";
import { type DeckEntry, entriesIn, ZONE_NAMES, ZONES } from "../deck.ts";
import { type DeckFormat, linesOf, namesIn, oneLine, prefixedLine, toolName } from "./format.ts";

/** Scryfall's own codes for Alchemy sets, Arena's promos and Arena's changes to Jumpstart. */
const NOT_ARENAS_CODE = /^(?:y[a-z]{3}|p[a-z\d]{3}|ajmp|oana|xana)$/;

export const arena: DeckFormat = {
  id: "arena",
  label: "Arena",
  extension: ".txt",
  mediaType: "text/plain",
  zones: ["commander", "companion"],
  extras: ["name", "sets", "numbers"],
  adapt,
  write(deck) {
    const about = deck.name ? [linesOf(["About", prefixedLine("Name ", deck.name)])] : [];
    const sections = ZONES.filter((zone) => entriesIn(deck, zone).length > 0).map((zone) =>
      linesOf([zone === "main" ? "Deck" : ZONE_NAMES[zone], ...entriesIn(deck, zone).map(cardLine)]),
    );
    return [...about, ...sections].join("\n");
  },
};

function adapt(entries: DeckEntry[], catalogue: Catalogue): Reading<DeckEntry[]> {
  // Arena's own exports list a companion in the sideboard too.
  const inSideboard = new Set(entriesIn({ entries }, "sideboard").map(({ name }) => name));
  const companions = entriesIn({ entries }, "companion").filter(({ name }) => !inSideboard.has(name));
  const absent = entries.filter(({ card }) => !card || !catalogue.printings(card).some(isOnArena));
  const message = `Arena may refuse this deck, because the catalogue has no Arena printing of ${namesIn(absent)}.`;
  return {
    value: [...entries, ...companions.map((entry) => ({ ...entry, zone: "sideboard" as const }))],
    diagnostics: absent.length > 0 && catalogue.origin.kind !== "starter" ? [warningAt(0, message)] : [],
  };
}

function isOnArena({ games }: Printing): boolean {
  return games.includes("arena");
}

function cardLine(entry: DeckEntry): string {
  const line = `${entry.count} ${toolName(entry, entry.card?.keywords.includes("Aftermath") ? " /// " : " // ")}`;
  const { printing } = entry;
  // Arena refuses a set that it lacks, and accepts any card by name alone.
  if (!printing || !isOnArena(printing) || NOT_ARENAS_CODE.test(printing.set) || !/^\d+$/.test(printing.number))
    return oneLine(line);
  return oneLine(`${line} (${printing.set === "dom" ? "DAR" : printing.set.toUpperCase()}) ${printing.number}`);
}
