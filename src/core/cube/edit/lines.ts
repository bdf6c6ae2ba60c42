// A cube list as its lines, each with the card that it names, so that a change can touch only its own lines.
import type { Catalogue } from "../../cards/catalogue.ts";
import { foldName } from "../../cards/names.ts";
import { DECK_FORMATS } from "../../decks/formats/registry.ts";
import { readAnyFormat } from "../../decks/read.ts";
import type { Diagnostic } from "../../text/diagnostic.ts";
import { tidyLine } from "../../text/lines.ts";
import { type Cube, type CubeCard, copiesIn } from "../cube.ts";
import { CUBE_LIMITS, isWithinCubeLimit } from "../limits.ts";
import { isBlankList, parseMaybeLine, parseTagsLine, withoutAnnotations } from "../list/annotations.ts";
import { CardPool } from "../list/card-pool.ts";
import { Findings } from "../list/findings.ts";
import { jsonReader } from "../list/json.ts";
import { sectionsOf } from "../list/sections.ts";
import { readSheetHeader } from "../list/sheet-header.ts";
import { readCube } from "../read.ts";
import { convertList } from "./convert.ts";

/** The name of the only sheet of a list that has no headers. */
export const PLAIN_SHEET = "default";

/** Some copies of a card, on a sheet or, if `sheet` is null, on the maybeboard. */
export interface Entry {
  card: CubeCard;
  copies: number;
  sheet: string | null;
}

export interface Line {
  text: string;
  /** The line end as it was written. It is empty for a last line that has none. */
  end: string;
  entry?: Entry;
  /** The name of the sheet that this line opens. */
  opens?: string;
  tagged?: { name: string; tags: string[] };
}

export interface ListLines {
  lines: Line[];
  cube: Cube;
  diagnostics: Diagnostic[];
  /** Finds the card that a card line would name in this list. A card that the catalogue lacks is kept by name. */
  cardFor(text: string): CubeCard | undefined;
}

/** Reads a list by lines. A list in another format, such as a CSV export, is first converted to Draftmancer's. */
export function readLines(list: string, catalogue: Catalogue): ListLines {
  const read = linesOf(list, catalogue);
  const { lines, cube } = read;
  const isWhole = cube.sheets.every(({ name, entries }) => {
    const own = lines.flatMap(({ entry }) => (entry?.sheet === name ? entry : []));
    return copiesIn(own) === copiesIn(entries);
  });
  const isImported = isFlat(cube) && (!isWhole || read.hasOtherFormat);
  return isImported ? linesOf(convertList(list, cube, catalogue), catalogue) : read;
}

/** Whether the cube's list has no headers. */
export function isFlat({ sheets }: Cube): boolean {
  return sheets[0]?.line === 0;
}

export function textOfLines(lines: readonly Line[]): string {
  return lines.map(({ text, end }) => text + end).join("");
}

/** Each card's tags, by its name as `foldName` gives it. */
export function tagsIn(lines: readonly Line[]): Map<string, string[]> {
  const tags = new Map<string, string[]>();
  for (const { tagged } of lines) {
    if (!tagged) continue;
    const key = foldName(tagged.name);
    tags.set(key, [...new Set([...(tags.get(key) ?? []), ...tagged.tags])]);
  }
  return tags;
}

function linesOf(list: string, catalogue: Catalogue): ListLines & { hasOtherFormat: boolean } {
  const { value: cube, diagnostics } = readCube(list, catalogue, { allowUnknown: true });
  const parts = list.split(/(\r\r\n|\r\n|[\n\r])/);
  const lines: Line[] = [];
  for (let at = 0; at < parts.length && lines.length < CUBE_LIMITS.lines; at += 2)
    if (parts[at] || parts[at + 1]) lines.push({ text: parts[at] as string, end: parts[at + 1] ?? "" });

  const findings = new Findings();
  const pool = new CardPool(catalogue, findings, true);
  for (const card of cube.cards) if (card.source === "custom") pool.addCustom(card);
  const inCube = new Map(cube.cards.map((card) => [card.id, card]));
  function entryFor(text: string, sheet: string | null): Entry | undefined {
    const read = pool.readLine({ line: 0, text });
    const card = read && (pool.cards[read.card] as CubeCard);
    return card && { card: inCube.get(card.id) ?? card, copies: read.copies, sheet };
  }

  function markDealt(line: number, sheet: string): void {
    const own = lines[line - 1];
    const entry = own && entryFor(own.text.trim(), sheet);
    // A row that the cube's reader took for a title or a heading names no card of the cube.
    if (entry && inCube.has(entry.card.id)) own.entry = entry;
  }

  const texts = withoutAnnotations(lines.map(({ text }) => text));
  const plain = texts.join("\n");
  const hasOtherFormat = isFlat(cube) && DECK_FORMATS.some(({ reader }) => reader?.detect(plain, pool.names));
  if (!isFlat(cube)) {
    const readJson = jsonReader(findings);
    for (const { kind, header, rows } of sectionsOf(texts, findings)) {
      if (kind !== "sheet") continue;
      const { name } = readSheetHeader(header, readJson, findings);
      (lines[header.line - 1] as Line).opens = name;
      for (const { line } of rows) markDealt(line, name);
    }
  } else if (!hasOtherFormat) {
    for (const { line, zone } of readAnyFormat(plain, pool.names, { isCube: true }).value.entries) {
      const own = lines[line - 1];
      if (own && zone === "maybeboard") own.entry = entryFor(own.text.trim(), null);
      else if (zone !== "sideboard") markDealt(line, PLAIN_SHEET);
    }
  }

  for (const [at, line] of lines.entries()) {
    if (line.text === texts[at] || line.text.length > 2 * CUBE_LIMITS.lineLength) continue;
    const maybe = parseMaybeLine(line.text);
    if (maybe) line.entry = entryFor(maybe, null);
    else line.tagged = parseTagsLine(line.text);
  }
  return {
    lines,
    cube,
    hasOtherFormat,
    diagnostics: isBlankList(list) && isWithinCubeLimit(list) ? [] : diagnostics,
    cardFor: (text) => entryFor(`1 ${tidyLine(text)}`, null)?.card,
  };
}
