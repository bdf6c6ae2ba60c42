import { splitLines } from "../../../core/text/lines.ts";

export type ListKind = "deck" | "cube";

/** Matches Cube Cobra's exports, a section that only cubes have, or a sheet with a size or a collation. */
const ONLY_A_CUBE =
  /^"?name"?,"?cmc\b|^# mainboard\s+^\p{L}|^ *\[ *(settings|customcards|layouts) *\]|^ *\[\p{L}[^\]\n]*(\w\(\d+\) *\]|\{)/imu;

/** Matches XML, JSON, a zone's heading, or a line in the style of Magic Workstation or XMage. */
const ONLY_A_DECK = /^[<{]|^[^\w\n]*(sideboard|commander|companion|metadata)[^\w\n]*$|^ *(SB:|\d+ \[)/im;

/** Even a Commander deck with tokens and a sideboard has fewer lines than this. */
const MAX_DECK_LINES = 130;

/** Guesses from the text whether a list is a deck or a cube. The user can overrule the guess. */
export function kindOfList(text: string): ListKind {
  if (ONLY_A_CUBE.test(text)) return "cube";
  if (ONLY_A_DECK.test(text)) return "deck";
  const cardLines = splitLines(text).filter((line) => /^\s*["\p{L}\p{N}]/u.test(line));
  return cardLines.length > MAX_DECK_LINES ? "cube" : "deck";
}
