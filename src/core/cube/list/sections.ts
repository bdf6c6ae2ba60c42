// Splits a list into sections at its headers, and drops its comments and blank lines.
import { quoted } from "../../text/words.ts";
import type { Findings } from "./findings.ts";
import { scanJsonLine } from "./json.ts";

export interface Row {
  line: number;
  text: string;
}

export interface Section {
  /** "opening" is the text above the first header. */
  kind: "opening" | "sheet" | "Settings" | "CustomCards" | "Layouts";
  header: Row;
  /** A JSON section has a row for every line, so that the parser's line numbers hold. */
  rows: Row[];
}

const KEYWORDS = new Set(["Settings", "CustomCards", "Layouts"] as const);
const KEYWORD_HEADER = /^\[\s*(settings|customcards|layouts)\s*\](.*)$/i;
/** No line of JSON looks like this, so it ends a section even where a bracket was left open. */
const SURE_HEADER = /^\[\s*(?!(?:true|false|null)\s*[,\]])\p{L}/u;
const JSON_OPENING = /^(?:\{\s*(?:["}]|$)|\[\s*(?:[{"\]]|$))/;
export const PLACEHOLDER = /^(?:\.{2}|…)(?:\.|.*(?:\.{2}|…))?$/;

export const STRAY_COMMENT = 'A comment should start with "#" and have a line of its own, or Draftmancer refuses it.';

export function sectionsOf(lines: readonly string[], findings: Findings): Section[] {
  let section: Section = { kind: "opening", header: { line: 0, text: "" }, rows: [] };
  const sections = [section];
  let depth: number | undefined;

  const addJson = ({ line, text }: Row): void => {
    const scanned = scanJsonLine(text);
    if (scanned.hasComment && !text.startsWith("#")) findings.warn(line, STRAY_COMMENT);
    if (scanned.hasEllipsis) findings.warn(line, 'The "..." is ignored. Remove it.');
    if (scanned.text !== "") depth = (depth ?? 0) + scanned.opens;
    section.rows.push({ line, text: scanned.text });
  };
  const open = (header: Row): void => {
    const [, word, rest = ""] = KEYWORD_HEADER.exec(header.text) ?? [];
    const kind = [...KEYWORDS].find((keyword) => keyword.toLowerCase() === word?.toLowerCase());
    section = { kind: kind ?? "sheet", header, rows: [] };
    sections.push(section);
    depth = undefined;
    if (isJson(section)) addJson({ line: header.line, text: rest.trim() });
  };

  lines.forEach((raw, at) => {
    const row = { line: at + 1, text: raw.trim() };
    const { line, text } = row;
    if (isJson(section)) {
      const hasEnded = depth !== undefined && depth <= 0 && text.startsWith("[") && !JSON_OPENING.test(text);
      if (hasEnded || SURE_HEADER.test(text)) open(row);
      else addJson(row);
    } else if (text === "" || text.startsWith("#")) {
      return;
    } else if (text.startsWith("//")) {
      findings.warn(line, STRAY_COMMENT);
    } else if (PLACEHOLDER.test(text)) {
      findings.warn(line, `${quoted(text)} is not a card, so it is ignored. Put the cards in its place.`);
    } else if (section.kind === "sheet" && section.rows.length === 0 && JSON_OPENING.test(text)) {
      section.kind = text.startsWith("{") ? "Settings" : "CustomCards";
      const message = `JSON follows ${quoted(section.header.text)}, which opens a sheet. Did you mean "[${section.kind}]"?`;
      findings.error(section.header.line, message);
      addJson(row);
    } else if (text.startsWith("[")) {
      open(row);
    } else {
      section.rows.push(row);
    }
  });
  return sections;
}

function isJson({ kind }: Section): boolean {
  return kind === "Settings" || kind === "CustomCards";
}
