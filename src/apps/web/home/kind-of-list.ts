import { splitLines } from "../../../core/text/lines.ts";

export type ListKind = "deck" | "cube";

/** Cube Cobra's CSV, a section that only a cube has, or a sheet with a size or a collation. */
const ONLY_A_CUBE =
  /^"?name"?,"?cmc\b|^ *\[ *(settings|customcards|layouts) *\]|^ *\[\p{L}[^\]\n]*(\w\(\d+\) *\]|\{)/imu;

/** XML, JSON, a zone's heading, or a line as MWS or XMage writes it. */
const ONLY_A_DECK = /^[<{]|^[^\w\n]*(sideboard|commander|companion|metadata)[^\w\n]*$|^ *(SB:|\d+ \[)/im;

/** More than a Commander deck with its tokens and sideboard. */
const MOST_LINES_OF_A_DECK = 130;

/** A guess from the text alone, which the user can overrule. */
export function kindOfList(text: string): ListKind {
  if (ONLY_A_CUBE.test(text)) return "cube";
  if (ONLY_A_DECK.test(text)) return "deck";
  const cardLines = splitLines(text).filter((line) => /^\s*["\p{L}\p{N}]/u.test(line));
  return cardLines.length > MOST_LINES_OF_A_DECK ? "cube" : "deck";
}
