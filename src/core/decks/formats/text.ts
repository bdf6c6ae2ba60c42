import { type Deck, type DeckEntry, entriesIn, ZONE_NAMES, ZONES } from "../deck.ts";
import { type DeckFormat, linesOf, oneLine, prefixedLine, toolName } from "./format.ts";

/** The plain list, with Moxfield's marks for printings, finishes and tags. It holds all that a deck has. */
export const text: DeckFormat = {
  id: "text",
  label: "Plain text",
  extension: ".txt",
  mediaType: "text/plain",
  zones: ["commander", "companion", "maybeboard"],
  extras: ["name", "format", "author", "notes", "sets", "numbers", "foils", "etched", "tags"],
  write(deck) {
    const zones = ZONES.filter((zone) => entriesIn(deck, zone).length > 0);
    const blocks = zones.map((zone, at) =>
      linesOf([zone === "main" ? at > 0 && "Deck" : ZONE_NAMES[zone], ...entriesIn(deck, zone).map(cardLine)]),
    );
    return withDetails(deck, blocks.join("\n"));
  },
};

/** Magic Workstation's comments above a list, and DeckLock's description below it. */
export function withDetails({ name, author, format, notes }: Deck, list: string): string {
  const head = linesOf([
    prefixedLine("// NAME : ", name),
    prefixedLine("// CREATOR : ", author),
    prefixedLine("// FORMAT : ", format),
  ]);
  return head + list + (notes ? `--- Description\n${notes}\n` : "");
}

function cardLine(entry: DeckEntry): string {
  const { count, set, number, finish, tags = [] } = entry;
  const printing = set ? [`(${set.toUpperCase()})`, number] : [];
  const mark = finish && (finish === "foil" ? "*F*" : "*E*");
  const marks = [...printing, mark, ...tags.map((tag) => `#${tag.replaceAll("#", "").trim()}`)];
  return oneLine([count, toolName(entry), ...marks].filter(Boolean).join(" "));
}
