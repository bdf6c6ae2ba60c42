import { errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import type { Deck, DeckEntry, ListedDeck } from "../deck.ts";
import { COMMANDER_ANNOTATION } from "../zone-words.ts";
import { type DeckFormat, linesOf, namesIn, toolName } from "./format.ts";
import { cardEntry, findAll, hasRoot, readXml, xmlAttributes } from "./xml.ts";

export const mtgo: DeckFormat = {
  id: "mtgo",
  label: "Magic Online",
  extension: ".dek",
  mediaType: "application/xml",
  reader: { detect: (text) => hasRoot(text, "deck") && /<(cards|netdeckid)[\s>]/i.test(text), read },
  zones: ["commander"],
  extras: [],
  needsPrinting: ({ mtgoId }) => mtgoId !== null,
  adapt,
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

// Magic Online goes by a row's id, and a row without one can crash it.
function adapt(entries: DeckEntry[]): Reading<DeckEntry[]> {
  const value = entries.filter(({ printing }) => printing?.mtgoId);
  const lacking = entries.filter(({ printing }) => !printing?.mtgoId);
  const advice = "Use Magic Online's text list (mtgo-text), which needs no ids.";
  if (lacking.length === 0) return { value, diagnostics: [] };
  const diagnostic =
    value.length === 0
      ? errorAt(
          0,
          `The catalogue has no Magic Online id for any of these cards, so no .dek file can hold them. ${advice}`,
        )
      : warningAt(0, `Left out ${namesIn(lacking)}, for which the catalogue has no Magic Online id. ${advice}`);
  return { value, diagnostics: [diagnostic] };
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
