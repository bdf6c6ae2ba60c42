// The one reader behind every format that is a card a line: plain, MTGO, Arena, Moxfield, Archidekt, TappedOut,
// deckstats, Magic Workstation, Apprentice, XMage and Markdown. Players mix these freely, so they are not told apart.
import { errorAt, type Reading } from "../../text/diagnostic.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import type { ListedDeck } from "../deck.ts";
import type { Names } from "../names.ts";
import { buildDeck, type ListOptions } from "./build-deck.ts";
import { kindOfLine, type PlacedLine } from "./line-kinds.ts";
import { FENCE, isTableRule } from "./markdown.ts";
import { linesOfTable } from "./table-rows.ts";

/** DeckLock's mark for the prose that follows a list. */
export const DESCRIPTION = /^[ \t]*-{2,} ?description\b/im;

export function readList(text: string, names: Names, options: ListOptions = {}): Reading<ListedDeck> {
  const rawLines = splitLines(text);
  const end = rawLines.findIndex((line) => DESCRIPTION.test(line));
  const lines = classify(rawLines.slice(0, end < 0 ? undefined : end), names, options);
  if (!options.isCube && !isDeckList(lines, names)) {
    const message = 'This is not a deck list. Write one card a line, such as "4 Lightning Bolt".';
    return { value: { entries: [] }, diagnostics: [errorAt(0, message)] };
  }
  countByOrdinals(lines, names);
  if (end >= 0) {
    const notes = rawLines.slice(end + 1).join("\n");
    lines.push({ kind: "detail", field: "notes", value: notes.trim(), line: end + 1 });
  }
  return buildDeck(lines, names, options);
}

function classify(rawLines: readonly string[], names: Names, options: ListOptions): PlacedLine[] {
  const lines: PlacedLine[] = [];
  const unfenced: PlacedLine[] = [];
  let isFenced = false;
  const add = (line: PlacedLine): unknown => lines.push(line) && (isFenced || unfenced.push(line));
  for (let at = 0; at < rawLines.length; at++) {
    const text = rawLines[at] as string;
    if (FENCE.test(text)) {
      isFenced = !isFenced;
      add({ kind: "blank", line: at + 1 });
    } else if (text.includes("|") && !isTableRule(text) && isTableRule(rawLines[at + 1] ?? "")) {
      let end = at;
      while (rawLines[end]?.includes("|")) end++;
      const rows = rawLines.slice(at, end).map((row, offset) => ({
        line: at + offset + 1,
        cells: row
          .trim()
          .replace(/^\||\|$/g, "")
          .split(/(?<!\\)\|/),
        isUnclosed: false,
      }));
      // A blank line before a table does not open a sideboard.
      add({ kind: "heading", text: "", level: Number.POSITIVE_INFINITY, section: "group", line: at + 1 });
      const cardRows = rows.filter(({ cells }) => !isTableRule(`|${cells.join("|")}`));
      for (const line of linesOfTable(cardRows, names, { ...options, isInPage: true })) add(line);
      at = end - 1;
    } else {
      add({ ...kindOfLine(tidyLine(text), names), line: at + 1 });
    }
  }
  // If code fences hold the list, the rest of the page is about it.
  const cardsIn = (some: PlacedLine[]): number =>
    some.filter((line) => "card" in line && (line.kind === "card" || names.isPlayable(line.card.name))).length;
  if (
    unfenced.length < lines.length &&
    cardsIn(unfenced) * 2 <= cardsIn(lines) + 1 &&
    cardsIn(unfenced) < cardsIn(lines)
  )
    for (const line of unfenced) line.isAside = true;
  return lines;
}

// A small catalogue may know none of a real list's cards, so it is enough that most lines have a count.
function isDeckList(lines: readonly PlacedLine[], names: Names): boolean {
  const cards = lines.flatMap((line) => ("card" in line ? [line.card] : []));
  const counted = cards.filter(({ count }) => count !== undefined);
  if (counted.length * 2 > cards.length || cards.length === 0) return true;
  if (counted.some(({ name }) => names.knows(name))) return true;
  return cards.filter(({ name }) => names.knows(name)).length * 10 >= cards.length;
}

// In "4. Opt" the number is a place in a numbered list, unless the list's numbers do not run in order.
function countByOrdinals(lines: PlacedLine[], names: Names): void {
  const numbered = lines.flatMap((line) =>
    line.kind === "words" && line.card.ordinal !== undefined && names.isPlayable(line.card.name) ? line : [],
  );
  const ordinals = numbered.map(({ card }) => card.ordinal as number);
  const inOrder = ordinals.filter((ordinal, at) => ordinal === 1 || ordinal === (ordinals[at - 1] ?? 0) + 1);
  if (!numbered[0] || inOrder.length * 2 >= ordinals.length) return;
  numbered[0].card.doubt =
    "These numbers do not run in order, so they were read as counts. Remove the marks after them.";
  for (const line of numbered) Object.assign(line, { kind: "card", card: { ...line.card, count: line.card.ordinal } });
}
