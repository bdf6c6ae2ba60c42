// Writes a cube for other tools.
import Papa from "papaparse";
import type { Catalogue } from "../../cards/catalogue.ts";
import { colorGroupOf } from "../../cards/classify.ts";
import type { ListedEntry } from "../../decks/deck.ts";
import { DECK_FORMATS } from "../../decks/formats/registry.ts";
import { resolveDeck } from "../../decks/resolve.ts";
import { writeDeck } from "../../decks/write.ts";
import { type Diagnostic, type Reading, warningAt } from "../../text/diagnostic.ts";
import { Failure } from "../../text/failure.ts";
import { tidyLine } from "../../text/lines.ts";
import { formatCount } from "../../text/words.ts";
import { copiesIn } from "../cube.ts";
import { entriesIn, type TaggedEntry } from "./contents.ts";
import { writeForDraftmancer } from "./draftmancer.ts";
import type { ListLines } from "./lines.ts";

/** The most copies in a format that has a line for each. */
const MAX_ROWS = 100_000;

export interface CubeFormat {
  id: string;
  extension: string;
  mediaType: string;
  write(list: ListLines, name: string, catalogue: Catalogue): Reading<string>;
}

export const CUBE_FORMATS: readonly CubeFormat[] = [
  {
    id: "draftmancer",
    extension: ".txt",
    mediaType: "text/plain",
    write: (list, _, catalogue) => writeForDraftmancer(list, catalogue),
  },
  { id: "cubecobra", extension: ".csv", mediaType: "text/csv", write: writeForCubeCobra },
  { id: "names", extension: ".txt", mediaType: "text/plain", write: writeNames },
  ...DECK_FORMATS.map(
    ({ id, extension, mediaType }): CubeFormat => ({
      id,
      extension,
      mediaType,
      write(list, name, catalogue) {
        const { value: deck } = resolveDeck({ name, entries: entriesIn(list.lines).map(deckEntryOf) }, catalogue);
        const { value, diagnostics } = writeDeck(deck, id, catalogue);
        return { value, diagnostics: [...flatteningWarnings(list), ...diagnostics] };
      },
    }),
  ),
];

function deckEntryOf({ card, copies, sheet, tags }: TaggedEntry): ListedEntry {
  return {
    zone: sheet === null ? "maybeboard" : "main",
    count: copies,
    name: card.name,
    line: 0,
    ...(card.source === "catalogue" && card.set !== "starter" && { set: card.set, number: card.number }),
    ...(tags.length > 0 && { tags }),
  };
}

function flatteningWarnings({ cube }: ListLines): Diagnostic[] {
  return cube.sheets.length > 1 ? [warningAt(0, "This format has no sheets, so all their cards are in one list.")] : [];
}

function eachCopy(entries: readonly TaggedEntry[]): TaggedEntry[] {
  if (copiesIn(entries) > MAX_ROWS)
    throw new Failure(
      `This format has a line for each copy, and may have at most ${formatCount(MAX_ROWS)}. Choose another.`,
    );
  return entries.flatMap((entry) => Array.from({ length: entry.copies }, () => entry));
}

function writeNames(list: ListLines): Reading<string> {
  const dealt = eachCopy(entriesIn(list.lines).filter(({ sheet }) => sheet !== null));
  return { value: dealt.map(({ card }) => `${tidyLine(card.name)}\n`).join(""), diagnostics: flatteningWarnings(list) };
}

const COBRA_COLUMNS =
  "name,CMC,Type,Color,Set,Collector Number,Rarity,Color Category,status,Finish,maybeboard,image URL,image Back URL,tags,Notes,MTGO ID,Custom";
const COBRA_CATEGORIES: Record<string, string> = { multicolor: "m", colorless: "c", land: "l" };

function writeForCubeCobra(list: ListLines): Reading<string> {
  const rows = eachCopy(entriesIn(list.lines)).map(({ card, sheet, tags }) => {
    const isCustom = card.source === "custom";
    const group = colorGroupOf(card.type, card.colors);
    const printing = isCustom || card.set === "starter" ? ["", ""] : [card.set, card.number];
    return [
      card.name,
      card.manaValue,
      card.subtypes.length > 0 ? `${card.type} - ${card.subtypes.join(" ")}` : card.type,
      card.colors.join(""),
      ...printing,
      card.rarity,
      COBRA_CATEGORIES[group] ?? group.toLowerCase(),
      "Owned",
      card.foil ? "Foil" : "Non-foil",
      sheet === null,
      isCustom ? card.images.en : "",
      isCustom ? card.back?.images.en : "",
      tags.join(";"),
      "",
      "",
      isCustom,
    ];
  });
  const value = `${Papa.unparse([COBRA_COLUMNS.split(","), ...rows], { escapeFormulae: true })}\r\n`;
  return { value, diagnostics: flatteningWarnings(list) };
}
