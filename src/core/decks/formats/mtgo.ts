import type { Reading } from "../../text/diagnostic.ts";
import type { Deck, ListedDeck } from "../deck.ts";
import { type DeckFormat, linesOf, toolName } from "./format.ts";
import { cardEntry, findAll, hasRoot, readXml, xmlAttributes } from "./xml.ts";

/** What Magic Online puts on the sideboard row of a commander. */
export const COMMANDER_ANNOTATION = "16777728";

export const mtgo: DeckFormat = {
  id: "mtgo",
  label: "Magic Online",
  extension: ".dek",
  mediaType: "application/xml",
  reader: { detect: (text) => hasRoot(text, "deck") && /<(cards|netdeckid)[\s>]/i.test(text), read },
  zones: ["commander"],
  extras: [],
  needsPrinting: ({ mtgoId }) => mtgoId !== null,
  write,
};

function read(text: string): Reading<ListedDeck> {
  const { value: root, diagnostics } = readXml(text, { root: "deck", card: "cards" });
  const entries = findAll(root, "cards").flatMap((element) => {
    const { name, quantity, sideboard = "", annotation } = element.attributes;
    const zone = !/^\s*(true|1)\s*$/i.test(sideboard)
      ? "main"
      : annotation === COMMANDER_ANNOTATION
        ? "commander"
        : "sideboard";
    return cardEntry(element, zone, name, quantity, diagnostics);
  });
  return { value: { entries }, diagnostics };
}

function write(deck: Deck): string {
  const rows = deck.entries.map((entry) => {
    const attributes = xmlAttributes({
      CatID: entry.printing?.mtgoId,
      Quantity: entry.count,
      Sideboard: entry.zone !== "main",
      Name: toolName(entry, "/"),
      Annotation: entry.zone === "commander" ? COMMANDER_ANNOTATION : 0,
    });
    return `  <Cards${attributes} />`;
  });
  return linesOf([
    '<?xml version="1.0" encoding="utf-8"?>',
    "<Deck>",
    "  <NetDeckID>0</NetDeckID>",
    "  <PreconstructedDeckID>0</PreconstructedDeckID>",
    ...rows,
    "</Deck>",
  ]);
}
