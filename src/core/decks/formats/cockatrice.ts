import type { Reading } from "../../text/diagnostic.ts";
import { type Deck, type DeckEntry, entriesIn, type ListedDeck, type Zone } from "../deck.ts";
import { zoneNamed } from "../zone-words.ts";
import { type DeckFormat, joinedName, linesOf, withoutEmptyFields } from "./format.ts";
import { cardEntry, escapeXml, findAll, hasRoot, readXml, skippedSectionWarnings, xmlAttributes } from "./xml.ts";

export const cockatrice: DeckFormat = {
  id: "cockatrice",
  label: "Cockatrice",
  extension: ".cod",
  mediaType: "application/xml",
  reader: { detect: (text) => hasRoot(text, "cockatrice_deck"), read },
  zones: [],
  extras: ["name", "format", "notes", "sets", "numbers"],
  write,
};

function read(text: string): Reading<ListedDeck> {
  const { value: root, diagnostics } = readXml(text, { root: "cockatrice_deck", section: "zone", card: "card" });
  const entries = findAll(root, "zone").flatMap((section) => {
    const label = section.attributes.name ?? "";
    if (/^tokens$/i.test(label)) {
      diagnostics.push(...skippedSectionWarnings(section));
      return [];
    }
    // A custom zone is read as part of the main deck, and its name becomes a tag.
    const zone = zoneNamed(label);
    return findAll(section, "card").flatMap((card) => {
      const { name, number: count, setshortname: set, collectornumber: number, uuid: printingId } = card.attributes;
      const more = withoutEmptyFields({
        set: set?.toLowerCase(),
        number,
        printingId,
        tags: zone || !label ? [] : [label],
      });
      return cardEntry(card, zone ?? "main", name, count, diagnostics).map((entry) => ({ ...entry, ...more }));
    });
  });
  const [name, format, notes] = ["deckname", "format", "comments"].map((tag) => findAll(root, tag)[0]?.text.trim());
  return { value: { ...withoutEmptyFields({ name, format, notes }), entries }, diagnostics };
}

function write(deck: Deck): string {
  const zoneLines = (zone: Zone, name: string): string[] => [
    `  <zone name="${name}">`,
    ...entriesIn(deck, zone).map(cardLine),
    "  </zone>",
  ];
  return linesOf([
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<cockatrice_deck version="1">',
    `  <deckname>${escapeXml(deck.name ?? "")}</deckname>`,
    deck.format ? `  <format>${escapeXml(deck.format)}</format>` : undefined,
    `  <comments>${escapeXml(deck.notes ?? "")}</comments>`,
    ...zoneLines("main", "main"),
    ...zoneLines("sideboard", "side"),
    "</cockatrice_deck>",
  ]);
}

function cardLine(entry: DeckEntry): string {
  const attributes = xmlAttributes({
    number: entry.count,
    name: joinedName(entry, ["adventure", "prepare"]),
    setShortName: (entry.printing ?? entry).set?.toUpperCase(),
    collectorNumber: (entry.printing ?? entry).number,
    // Cockatrice chooses the printing by this alone.
    uuid: entry.printing?.id,
  });
  return `    <card${attributes}/>`;
}
