import { type DeckEntry, entriesIn, ZONE_NAMES, ZONES } from "../deck.ts";
import { type DeckFormat, linesOf, oneLine, prefixedLine, toolName } from "./format.ts";

export const arena: DeckFormat = {
  id: "arena",
  label: "Arena",
  extension: ".txt",
  mediaType: "text/plain",
  zones: ["commander", "companion"],
  extras: ["name", "sets", "numbers"],
  write(deck) {
    const about = deck.name ? [linesOf(["About", prefixedLine("Name ", deck.name)])] : [];
    const sections = ZONES.filter((zone) => entriesIn(deck, zone).length > 0).map((zone) =>
      linesOf([zone === "main" ? "Deck" : ZONE_NAMES[zone], ...entriesIn(deck, zone).map(cardLine)]),
    );
    return [...about, ...sections].join("\n");
  },
};

function cardLine(entry: DeckEntry): string {
  const name = toolName(entry, entry.card?.keywords.includes("Aftermath") ? " /// " : " // ");
  // Arena takes a set only together with a number.
  // DAR is Arena's own code for Dominaria.
  const { set, number } = (entry.set !== "dar" && entry.printing) || entry;
  return oneLine(`${entry.count} ${name}${set && number ? ` (${set.toUpperCase()}) ${number}` : ""}`);
}
