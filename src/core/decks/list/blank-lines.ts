// Finds the sideboard of a list in which only a blank line separates it from the main deck.
import { type Diagnostic, warningAt } from "../../text/diagnostic.ts";
import { countCopies, type ListedEntry } from "../deck.ts";

/**
 * An entry that is in the main deck by default, with the blank lines and headings between it and the previous entry.
 */
export interface Unmarked {
  entry: ListedEntry;
  blanksBefore: number;
  headingBefore: boolean;
}

const SMALLEST_DECK = 40;
const USUAL_DECK = 60;
const LARGEST_SIDEBOARD = 15;

/**
 * If blank lines split the list into two blocks, moves the second to the sideboard. Three or more blocks all stay in
 * the main deck.
 */
export function splitAtBlankLine(unmarked: readonly Unmarked[]): Diagnostic[] {
  const gaps = unmarked.slice(1).map(({ blanksBefore }) => blanksBefore);
  // A list copied from a web page can have a blank line after every card.
  const spacing = gaps.length > 2 ? gaps.reduce((a, b) => Math.min(a, b)) : 0;
  const openers = unmarked.filter(({ blanksBefore }, at) => at > 0 && blanksBefore > spacing);
  const opener = openers.at(-1);
  if (!opener || opener.headingBefore) return [];

  const entries = unmarked.map(({ entry }) => entry);
  const last = entries.splice(unmarked.indexOf(opener));
  const [before, after] = [countCopies(entries), countCopies(last)];
  const isGrouping =
    openers.length > 1 || (before < SMALLEST_DECK && after > LARGEST_SIDEBOARD && before + after >= USUAL_DECK);
  if (!isGrouping) {
    for (const entry of last) entry.zone = "sideboard";
    return [];
  }
  const couldBeSideboard = openers.length === 1 || (before >= USUAL_DECK && after <= LARGEST_SIDEBOARD);
  const advice = 'The cards from here on were read as main deck. If they are not, put a "Sideboard" line above them.';
  return couldBeSideboard ? [warningAt(opener.entry.line, advice)] : [];
}
