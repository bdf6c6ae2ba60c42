// A three-way merge of two edits of one cube list, by lines.
import { diffArrays } from "diff";

/** Beyond this many moved lines the diff would take seconds, so the part that differs is treated as rewritten. */
const MAX_EDITS = 3000;

/** A place that both sides changed. `mine` and `theirs` are the lines that each wrote there. */
export interface Overlap {
  /** Where the place starts in the merged list, from 1. */
  line: number;
  mine: string[];
  theirs: string[];
}

export interface MergedList {
  list: string;
  overlaps: Overlap[];
}

/** One side replaced the base's lines from `start` up to `end` with `lines`. */
interface Hunk {
  side: "mine" | "theirs";
  start: number;
  end: number;
  lines: string[];
}

interface Region {
  start: number;
  end: number;
  hunks: Hunk[];
}

/** Makes both sides' changes to `base`. Where they overlap, every line that either wrote is kept. Lines end in "\n". */
export function mergeLists(base: string, { mine, theirs }: Record<Hunk["side"], string>): MergedList {
  const original = linesOf(base);
  const hunks = [...hunksOf(original, linesOf(mine), "mine"), ...hunksOf(original, linesOf(theirs), "theirs")];
  const merged: string[] = [];
  const overlaps: Overlap[] = [];
  let next = 0;
  for (const region of regionsOf(hunks)) {
    append(merged, original.slice(next, region.start));
    const { lines, overlap } = mergeRegion(original, region);
    if (overlap) overlaps.push({ line: merged.length + 1, ...overlap });
    append(merged, lines);
    next = region.end;
  }
  append(merged, original.slice(next));
  const endsInLineFeed = (mine.endsWith("\n") === base.endsWith("\n") ? theirs : mine).endsWith("\n");
  return { list: merged.join("\n") + (endsInLineFeed ? "\n" : ""), overlaps };
}

function linesOf(text: string): string[] {
  return text === "" ? [] : text.replace(/\n$/, "").split("\n");
}

function hunksOf(base: string[], edited: string[], side: Hunk["side"]): Hunk[] {
  const hunks: Hunk[] = [];
  let [start, from] = [0, 0];
  for (const [end, to] of [...unchangedLines(base, edited), [base.length, edited.length] as const]) {
    if (end > start || to > from) hunks.push({ side, start, end, lines: edited.slice(from, to) });
    [start, from] = [end + 1, to + 1];
  }
  return hunks;
}

/** Each unchanged line's position in both lists. */
function unchangedLines(base: string[], edited: string[]): (readonly [number, number])[] {
  // A line that only one list has cannot match. Leaving those out keeps even a very large edit quick to compare.
  const [a, b] = [sharedLines(base, edited), sharedLines(edited, base)];
  const changes = diffArrays(a.lines, b.lines, { maxEditLength: MAX_EDITS }) ?? [];
  const pairs: [number, number][] = [];
  let [inA, inB] = [0, 0];
  for (const { added, removed, count } of changes) {
    for (let at = 0; at < count && !added && !removed; at++)
      pairs.push([a.positions[inA + at] as number, b.positions[inB + at] as number]);
    if (!added) inA += count;
    if (!removed) inB += count;
  }
  return pairs;
}

function sharedLines(list: string[], other: string[]): { lines: string[]; positions: number[] } {
  const inOther = new Set(other);
  const positions = list.flatMap((line, at) => (inOther.has(line) ? at : []));
  return { lines: list.filter((line) => inOther.has(line)), positions };
}

/** Hunks share a region if they cover a common line, or both only add lines at one place. */
function regionsOf(hunks: Hunk[]): Region[] {
  const regions: Region[] = [];
  for (const hunk of hunks.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    const last = regions.at(-1);
    if (last && (hunk.start < last.end || hunk.end === last.start)) {
      last.end = Math.max(last.end, hunk.end);
      last.hunks.push(hunk);
    } else regions.push({ start: hunk.start, end: hunk.end, hunks: [hunk] });
  }
  return regions;
}

function mergeRegion(base: string[], region: Region): { lines: string[]; overlap?: Omit<Overlap, "line"> } {
  if (region.hunks.length === 1) return region.hunks[0] as Hunk;
  const was = base.slice(region.start, region.end);
  const [mine, theirs] = [editedBy("mine", base, region), editedBy("theirs", base, region)];
  if (mine.join("\n") === theirs.join("\n") && mine.length === theirs.length) return { lines: mine };

  // The side that rewrote more sets the order. Lines after a new heading would join its sheet, so that side goes last.
  const weight = (side: Hunk["side"], lines: string[]): number =>
    region.hunks.reduce((sum, hunk) => sum + (hunk.side === side ? hunk.end - hunk.start : 0), 0) -
    (hasHeading(lines) ? 0.5 : 0);
  const [first, second] = weight("mine", mine) > weight("theirs", theirs) ? [mine, theirs] : [theirs, mine];
  const removed = without(without(was, second), without(was, first));
  // A card that both added is added once. Headings and lines of JSON rightly repeat.
  const added = without(without(second, was), hasHeading(second) ? [] : without(first, was).filter(isCardLine));
  const lines = [...without(first, removed), ...added];
  const onlyAddsCards = was.length === 0 && lines.every((line) => line === "" || isCardLine(line));
  return onlyAddsCards ? { lines } : { lines, overlap: { mine: without(mine, was), theirs: without(theirs, was) } };
}

function editedBy(side: Hunk["side"], base: string[], { start, end, hunks }: Region): string[] {
  const lines: string[] = [];
  let next = start;
  for (const hunk of hunks.filter((each) => each.side === side)) {
    append(lines, base.slice(next, hunk.start));
    append(lines, hunk.lines);
    next = hunk.end;
  }
  return lines.concat(base.slice(next, end));
}

const isCardLine = (line: string): boolean => /^[\p{L}\p{N}]/u.test(line);
const hasHeading = (lines: string[]): boolean => lines.some((line) => line.startsWith("["));

/** Returns `lines` with one copy removed for each line in `others`. */
function without(lines: string[], others: string[]): string[] {
  const left = new Map<string, number>();
  for (const line of others) left.set(line, (left.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const copies = left.get(line) ?? 0;
    if (copies > 0) left.set(line, copies - 1);
    return copies === 0;
  });
}

// Spreading this many arguments into `push` would overflow the stack.
function append(lines: string[], more: string[]): void {
  for (const line of more) lines.push(line);
}
