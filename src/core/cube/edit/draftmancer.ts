// Writes a list that Draftmancer accepts. Our reader forgives slips that its reader refuses, so those are mended here.
import type { Catalogue } from "../../cards/catalogue.ts";
import { type Diagnostic, type Reading, warningAt } from "../../text/diagnostic.ts";
import { tidyLine } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { MAYBE_PREFIX, parseMaybeLine } from "../list/annotations.ts";
import { readingsOf } from "../list/card-line.ts";
import { Findings } from "../list/findings.ts";
import { scanJsonLine } from "../list/json.ts";
import { type Section, sectionsOf } from "../list/sections.ts";
import { makeCardLine, makeCardText } from "./card-text.ts";
import { type Entry, isFlat, type Line, type ListLines } from "./lines.ts";

export function writeForDraftmancer({ lines, cube }: ListLines, catalogue: Catalogue): Reading<string> {
  const diagnostics: Diagnostic[] = [];
  // The starter catalogue lacks most real cards and all printings, so it cannot say what Draftmancer would not find.
  const canJudge = catalogue.origin.kind !== "starter";

  function sheetLine({ text, entry }: Line, at: number): string | undefined {
    const trimmed = text.trim();
    if (entry?.sheet === null) return parseMaybeLine(text) ? text : MAYBE_PREFIX + trimmed;
    // In a list with no headers, Draftmancer stops reading at "# maybeboard".
    if (/^#\s*maybeboard$/i.test(trimmed)) return undefined;
    if (!entry) return trimmed === "" || trimmed.startsWith("#") ? text : `# ${trimmed}`;
    if (entry.card.source !== "unknown" || !canJudge) return cardLine(text, entry, canJudge);
    if (diagnostics.length < CUBE_LIMITS.diagnostics)
      diagnostics.push(warningAt(at + 1, `Left out ${quoted(entry.card.name)}, which is not a known card.`));
    return undefined;
  }

  const sections = sectionsOf(isFlat(cube) ? [] : lines.map(({ text }) => text), new Findings());
  const blocks = sections.map(({ kind, header }, place) => {
    const [start, end] = [Math.max(0, header.line - 1), (sections[place + 1]?.header.line ?? lines.length + 1) - 1];
    const texts = lines.slice(start, end).flatMap((line, at) => {
      if (at === 0 && kind !== "opening") return headerLines(kind, line.text);
      if (kind === "Layouts") return line.text.trim() === "" ? [] : line.text;
      return kind === "sheet" || kind === "opening" ? (sheetLine(line, start + at) ?? []) : jsonLine(line.text);
    });
    return { kind, texts };
  });
  // Draftmancer needs a custom card to be defined above the sheets that use it.
  const firstSheet = blocks.findIndex(({ kind }) => kind === "sheet");
  const late = blocks.filter(({ kind }, at) => kind === "CustomCards" && firstSheet >= 0 && at > firstSheet);
  const ordered = blocks.filter((block) => !late.includes(block)).toSpliced(firstSheet, 0, ...late);
  const lineEnd = lines[0]?.end === "\r\n" ? "\r\n" : "\n";
  return { value: ordered.flatMap(({ texts }) => texts.map((text) => text + lineEnd)).join(""), diagnostics };
}

function headerLines(kind: Section["kind"], text: string): string[] {
  if (kind !== "sheet") return [`[${kind}]`, jsonLine(text.slice(text.indexOf("]") + 1))].filter((line) => line.trim());
  const header = text.trim().replace(/(?<=\])\s*(?:#|\/\/)[^\]]*$/, "");
  return [header.endsWith("]") ? header : `${header}]`];
}

function jsonLine(text: string): string {
  const scanned = scanJsonLine(text.trim());
  if (text.trim().startsWith("#") || !(scanned.hasComment || scanned.hasEllipsis)) return text;
  return (/^\s*/.exec(text)?.[0] ?? "") + scanned.text;
}

/** Keeps a line that names its card exactly, and writes any other anew. */
function cardLine(text: string, { card, copies }: Entry, canJudge: boolean): string {
  const readings = readingsOf(tidyLine(text));
  const isNamed = (name: string): boolean =>
    card.source === "custom"
      ? name === tidyLine(card.name)
      : [card.name, card.name.split(" // ")[0]].some((own) => own?.toLowerCase() === name.toLowerCase());
  const reading = readings.find(({ name }) => isNamed(name));
  const { set, number } = reading ?? readings[0];
  const isPrinted = !canJudge || ((!set || set === card.set) && (!number || number === card.number));
  const isPlain = tidyLine(text) === text.trim() && !/^"|^\d+[,;]|[,;]$|\*F\*$/.test(text.trim());
  if (reading && !reading.slip && reading.copies === copies && isPrinted && isPlain) return text;
  return makeCardLine(copies, makeCardText({ name: card.name, ...(isPrinted && { set, number }) }), true);
}
