// The work on a cube's list that runs on a worker thread.
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { fileStem } from "../../core/cards/names.ts";
import { copiesIn } from "../../core/cube/cube.ts";
import { BadChange, type CardChange, changeList } from "../../core/cube/edit/change.ts";
import { type CountChange, countChanges, entriesIn } from "../../core/cube/edit/contents.ts";
import { CUBE_FORMATS, type CubeFormat } from "../../core/cube/edit/export.ts";
import { filterCards } from "../../core/cube/edit/filter.ts";
import { readLines } from "../../core/cube/edit/lines.ts";
import { isWithinCubeLimit } from "../../core/cube/limits.ts";
import { isBlankList } from "../../core/cube/list/annotations.ts";
import { type FIGURE_TABLES, figuresCsv } from "../../core/cube/record/csv.ts";
import { figuresOf } from "../../core/cube/record/figures.ts";
import type { Drafters } from "../../core/cube/record/summary.ts";
import type { Tally } from "../../core/cube/record/tally.ts";
import { QueryError } from "../../core/search/query-error.ts";
import type { Diagnostic } from "../../core/text/diagnostic.ts";
import { tidyLine } from "../../core/text/lines.ts";
import { replyJson } from "../event-loop/reply-size.ts";
import { invalid, refuseErrors } from "../refusal.ts";
import { type SplitList, splitList } from "./pieces.ts";
import { readValidCube, refuseOnFailure } from "./reports.ts";

const CHANGES_NAMED = 12;

/** A valid list, ready to be stored. */
export interface PreparedList extends SplitList {
  cardCount: string;
  diagnostics: Diagnostic[];
  /** The cards that came in and went out, as the parts of a version's description. */
  changes: string[];
}

export interface CubeFile {
  filename: string;
  mediaType: string;
  content: string;
  diagnostics: Diagnostic[];
}

/** Checks and splits a list. `before` is the list that it replaces, if there is one. */
export function prepareList(list: string, catalogue: Catalogue, before?: string): PreparedList {
  const reading = isBlankList(list) && isWithinCubeLimit(list) ? undefined : readValidCube(list, catalogue);
  const cardCount = String(copiesIn(reading?.value.sheets.flatMap(({ entries }) => entries) ?? []));
  const changes = before === undefined || before === list ? [] : describeCards(compareLists(before, list, catalogue));
  return { ...splitList(list), cardCount, diagnostics: reading?.diagnostics ?? [], changes };
}

export function changedList(list: string, changes: readonly CardChange[], catalogue: Catalogue): string {
  return changeOrRefuse(list, changes, catalogue).list;
}

function changeOrRefuse(...[list, changes, catalogue]: Parameters<typeof changeList>): ReturnType<typeof changeList> {
  try {
    const changed = changeList(list, changes, catalogue);
    refuseErrors(changed.errors);
    return changed;
  } catch (error) {
    throw error instanceof BadChange ? invalid([{ path: ["cards", String(error.at)], message: error.message }]) : error;
  }
}

export function prepareChanges(list: string, changes: readonly CardChange[], catalogue: Catalogue): PreparedList {
  const { list: changed, before, after } = changeOrRefuse(list, changes, catalogue);
  return {
    ...splitList(changed),
    cardCount: String(copiesIn(after.cube.sheets.flatMap(({ entries }) => entries))),
    diagnostics: after.diagnostics,
    changes: changed === list ? [] : describeCards(countChanges(entriesIn(before.lines), entriesIn(after.lines))),
  };
}

export function compareLists(before: string, after: string, catalogue: Catalogue): CountChange[] {
  const entriesOf = (list: string) => entriesIn(readLines(list, catalogue).lines);
  return countChanges(entriesOf(before), entriesOf(after));
}

function describeCards(changes: readonly CountChange[]): string[] {
  if (changes.length === 0) return ["Changed printings, tags or the list's text"];
  const named = changes.slice(0, CHANGES_NAMED).map(({ zone, name, before, after }) => {
    const place = zone === "main" ? "" : " (maybeboard)";
    return `${after > before ? "+" : ""}${after - before} ${tidyLine(name)
      .slice(0, 150)
      .replace(/\p{Cs}/gu, "")}${place}`;
  });
  return changes.length > named.length ? [...named, `and ${changes.length - named.length} more`] : named;
}

export function cubeFile(list: string, name: string, formatId: string, catalogue: Catalogue): CubeFile {
  const { extension, mediaType, write } = CUBE_FORMATS.find(({ id }) => id === formatId) as CubeFormat;
  const lines = readLines(list, catalogue);
  refuseErrors(lines.diagnostics);
  const { value: content, diagnostics } = refuseOnFailure(() => write(lines, name, catalogue));
  return { filename: fileStem(name, "cube") + extension, mediaType, content, diagnostics };
}

/** Returns the ids of the list's cards that match a query. */
export function filterList(list: string, query: string, catalogue: Catalogue): string[] {
  const cards = entriesIn(readLines(list, catalogue).lines).map(({ card, tags }) => ({
    ...card,
    type: [card.type, ...card.subtypes].join(" "),
    tags,
  }));
  try {
    const matching = new Set(filterCards(cards, query, catalogue));
    return [...new Set(cards.filter((_, at) => matching.has(at)).map(({ id }) => id))];
  } catch (error) {
    throw error instanceof QueryError
      ? invalid([{ path: ["q"], message: error.message, column: error.column }])
      : error;
  }
}

export function figuresJson(
  { tally, closed }: { tally: Tally; closed: number },
  list: string,
  catalogue: Catalogue,
): Uint8Array {
  return replyJson({ ...figuresOf(tally, dealtNames(list, catalogue)), closed });
}

export function figuresFile(
  tally: Tally,
  { name, list }: { name: string; list: string },
  { by, table }: { by: Drafters; table: (typeof FIGURE_TABLES)[number] },
  catalogue: Catalogue,
): CubeFile {
  const content = figuresCsv(figuresOf(tally, dealtNames(list, catalogue)), table);
  return { filename: `${fileStem(name, "cube")}-${table}-${by}.csv`, mediaType: "text/csv", content, diagnostics: [] };
}

function dealtNames(list: string, catalogue: Catalogue): Set<string> {
  const entries = entriesIn(readLines(list, catalogue).lines);
  return new Set(entries.flatMap(({ card, sheet }) => (sheet === null ? [] : card.name)));
}
