// Finds the zones that only a blank line marks: a sideboard after the main deck, and a commander after the sideboard.
import { canBeCommander, isBackground } from "../../cards/commanders.ts";
import { type Diagnostic, warningAt } from "../../text/diagnostic.ts";
import { countCopies, type ListedEntry } from "../deck.ts";
import type { Names } from "../names.ts";

/** An entry, with what lies between it and the previous one. */
export interface Spaced {
  entry: ListedEntry;
  blanksBefore: number;
  /** "unknown" is a heading or a remark that was not understood. */
  headingBefore?: "known" | "unknown";
}

const SMALLEST_DECK = 40;
const USUAL_DECK = 60;
const COMMANDER_DECK = 100;
const LARGEST_SIDEBOARD = 15;

const STAYS_IN_MAIN =
  'The cards from here on were read as main deck. If they are not, put a "Sideboard" line above them.';
const MOVED = "The cards from here on were read as the sideboard. If they are not, remove the blank line above them.";

/**
 * If blank lines split the main deck into two blocks, moves the second to the sideboard. Three or more blocks all stay
 * in the main deck. In a table a blank row means less, so there the sizes must be those of a deck and its sideboard.
 */
export function splitAtBlankLine(main: readonly Spaced[], isTable: boolean, names: Names): Diagnostic[] {
  const openers = blockOpeners(main);
  const opener = openers.at(-1);
  if (!opener) return [];
  const entries = main.map(({ entry }) => entry);
  const last = entries.splice(main.indexOf(opener));
  const [before, after] = [countCopies(entries), countCopies(last)];
  const at = (message: string): Diagnostic[] => [warningAt(opener.entry.line, message)];
  const hasUsualSizes = before >= USUAL_DECK && after <= LARGEST_SIDEBOARD;
  if (opener.headingBefore)
    return opener.headingBefore === "unknown" && hasUsualSizes && before === USUAL_DECK ? at(STAYS_IN_MAIN) : [];
  if (openers.length > 1 || (isTable && !hasUsualSizes)) return hasUsualSizes ? at(STAYS_IN_MAIN) : [];

  // Several tools keep the commander in the sideboard, so a short block that could lead the deck goes there.
  const isWholeCommanderDeck = before + after === COMMANDER_DECK && !couldLead(last, names);
  const isOneDeck = before < SMALLEST_DECK && after > LARGEST_SIDEBOARD && before + after >= USUAL_DECK;
  if (isWholeCommanderDeck || isOneDeck) return at(STAYS_IN_MAIN);
  for (const entry of last) entry.zone = "sideboard";
  return isTable || after > LARGEST_SIDEBOARD ? at(MOVED) : [];
}

/** Moxfield's export for Magic Online ends with the commander, alone after the sideboard and a blank line. */
export function findTrailingCommander(all: readonly Spaced[], names: Names): Diagnostic[] {
  const opener = blockOpeners(all).at(-1);
  if (!opener || opener.headingBefore) return [];
  const entries = all.map(({ entry }) => entry);
  const last = entries.splice(all.indexOf(opener));
  const size = countCopies([...entries.filter(({ zone }) => zone === "main"), ...last]);
  const isAfterSideboard = entries.at(-1)?.zone === "sideboard" && last.every(({ zone }) => zone === "sideboard");
  if (!isAfterSideboard || ![USUAL_DECK, COMMANDER_DECK].includes(size) || !couldLead(last, names)) return [];
  if (entries.some(({ zone }) => zone === "commander")) return [];
  for (const entry of last) entry.zone = "commander";
  const message = 'This stands alone after the sideboard, so it was read as the commander. Put "Commander" above it.';
  return [warningAt(opener.entry.line, message)];
}

function blockOpeners(entries: readonly Spaced[]): Spaced[] {
  const gaps = entries.slice(1).map(({ blanksBefore }) => blanksBefore);
  // A list copied from a web page can have a blank line after every card.
  const spacing = gaps.length > 2 ? gaps.reduce((a, b) => Math.min(a, b)) : 0;
  return entries.filter(({ blanksBefore }, at) => at > 0 && blanksBefore > spacing);
}

function couldLead(entries: readonly ListedEntry[], names: Names): boolean {
  const mayLead = ({ name }: ListedEntry): boolean => {
    const front = names.find(name)?.faces[0];
    return !front || canBeCommander(front) || isBackground(front) || front.typeLine.includes("Planeswalker");
  };
  return countCopies(entries) <= 2 && entries.every(mayLead);
}
