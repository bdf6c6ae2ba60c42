// Reads a cube that has no sheets or settings. It may be in any format that a deck may be in.
import { COLORS } from "../../cards/card.ts";
import type { ListedEntry } from "../../decks/deck.ts";
import { forge } from "../../decks/formats/forge.ts";
import { identifyByPrinting } from "../../decks/identify.ts";
import { zoneOfHeading } from "../../decks/list/headings.ts";
import { findHeader } from "../../decks/list/table-header.ts";
import { readAnyFormat } from "../../decks/read.ts";
import { tidyLine } from "../../text/lines.ts";
import { counted, quoted } from "../../text/words.ts";
import type { Copies } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { blankCard } from "./blank-card.ts";
import { readingsOf } from "./card-line.ts";
import type { CardPool } from "./card-pool.ts";
import type { Findings } from "./findings.ts";
import { typesOf } from "./official.ts";
import { PLACEHOLDER, STRAY_COMMENT } from "./sections.ts";

const KEYWORD_HEADER = /^\s*\[\s*(?:settings|customcards|layouts)\s*\]/i;
/** Lines that open with a bracket and are no header: JSON, a link, a tick box, and a set or a count before a name. */
const NO_HEADER = /^\[(?:\s*(?:[{"[\]]|$)|[^[\]]*\]\(|[\w:# ]{0,12}\] ?[^\s#/]|\/?deck\]$)/i;
/** What Cube Cobra's list of names has in place of a custom card, and of a card that it has lost. */
const NAMELESS = /^(?:custom|invalid) card$/i;

/** Whether the list is in Draftmancer's own format, with headers in square brackets. */
export function hasSections(lines: readonly string[], pool: CardPool): boolean {
  if (lines.some((line) => KEYWORD_HEADER.test(line))) return true;
  // Only the lines above a table's headings count, since a cell may hold anything.
  const above = lines.slice(0, (findHeader(lines)?.line ?? lines.length) + 1).map((line) => line.trim());
  const headers = above.filter((line) => line.startsWith("[") && !NO_HEADER.test(line));
  if (headers.length === 0 || above.find(Boolean)?.startsWith("<")) return false;
  const areZones = headers.length > 1 && headers.every((header) => zoneOfHeading(header) && !header.includes("("));
  return !areZones && !forge.reader?.detect(lines.join("\n"), pool.names);
}

/** Only the main board is dealt. Commanders and companions are a part of it. */
export function readFlatCube(lines: readonly string[], pool: CardPool, findings: Findings): Copies[] {
  const text = lines.map((line, at) => (isReadable(line.trim(), at + 1, findings) ? line : "")).join("\n");
  const { value: listed, diagnostics } = readAnyFormat(text, pool.names, { isCube: true });
  const dealt = listed.entries.filter(({ zone }) => zone !== "sideboard" && zone !== "maybeboard");
  const official = dealt.filter(({ custom }) => !custom);
  const { value: identified, diagnostics: guesses } = identifyByPrinting(official, pool.catalogue, pool.names);
  for (const { severity, line, message } of [...diagnostics, ...guesses])
    findings[severity === "error" ? "error" : "warn"](line, message);
  const sideboard = listed.entries.filter(({ zone }) => zone === "sideboard");
  if (sideboard[0]) {
    const which = `${quoted(sideboard[0].name)}${sideboard.length > 1 ? ` and ${counted(sideboard.length - 1, "other card")}` : ""}`;
    findings.warn(sideboard[0].line, `Left out the sideboard, ${which}. Only the main board is dealt.`);
  }

  return dealt.flatMap((entry) => {
    const { set, number, count: copies, line, custom } = entry;
    const name = identified.get(entry)?.name ?? tidyLine(entry.name);
    if (name === "") return findings.error(line, "This line names no card. Add the name, or remove it.") ?? [];
    if (name.length > CUBE_LIMITS.lineLength) return pool.readLine({ line, text: name }) ?? [];
    if (NAMELESS.test(name) && !custom) {
      const advice = "Export the cube from Cube Cobra as CSV, which has its custom cards' names and pictures.";
      return findings.warn(line, `Left out ${quoted(name)}, which stands for a card with no name. ${advice}`) ?? [];
    }
    if (custom) defineCustom(entry, custom, pool);
    const written = lines[line - 1] ?? "";
    const { slip } =
      /^\s*\d+ ?[x×] | #/i.test(written) && written.length <= CUBE_LIMITS.lineLength
        ? readingsOf(tidyLine(written))[0]
        : {};
    const wanted = custom ? { name } : { name, set, number: set && number };
    return pool.readOneOf([{ ...wanted, copies, slip }], line) ?? [];
  });
}

// These checks keep a flat list fit for Draftmancer too.
function isReadable(text: string, line: number, findings: Findings): boolean {
  if (text.startsWith("//")) findings.warnOnce(line, STRAY_COMMENT);
  if (!PLACEHOLDER.test(text)) return true;
  findings.warn(line, `${quoted(text)} is not a card, so it is ignored. Put the cards in its place.`);
  return false;
}

function defineCustom(
  { name }: ListedEntry,
  { type, colors, manaValue, image }: NonNullable<ListedEntry["custom"]>,
  pool: CardPool,
): void {
  if (pool.findCustom({ name }) !== undefined) return;
  pool.addCustom({
    ...blankCard("custom", name, "custom", ""),
    ...typesOf(type),
    colors: COLORS.filter((color) => colors.includes(color)),
    manaValue: Number.isFinite(manaValue) ? Math.max(0, manaValue) : 0,
    images: /^https?:\/\/[^\s/]/i.test(image) ? { en: image } : {},
  });
}
