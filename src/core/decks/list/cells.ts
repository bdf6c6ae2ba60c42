// Reads single cells of a table.
import type { Names } from "../names.ts";
import { type CardLine, parseCardLine } from "./card-line.ts";
import { MAX_CARD_LINE } from "./line-kinds.ts";
import { withoutMarkdown } from "./markdown.ts";

/**
 * Matches a cell that a spreadsheet would treat as a formula. Leading apostrophes match too, so that escaping can be
 * undone exactly.
 */
export const FORMULA = /^'*\s*[=+\-@]|^[\t\r]/;

export function unescapeFormula(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell.replace(/^="(.*)"$/, "$1");
}

/** The card that a cell names, if it is one that can be in a deck. The cell may have all that a list's line has. */
export function cardInCell(cell: string, names: Names): CardLine | undefined {
  if (cell.length > MAX_CARD_LINE || !/[\p{L}_]/u.test(cell)) return undefined;
  if (names.isPlayable(cell)) return { name: cell };
  const card = parseCardLine(withoutMarkdown(cell), names);
  return names.isPlayable(card.name) ? card : undefined;
}

/** The number in a cell such as "4", "4x" or "4,0", or else NaN. */
export function countInCell(cell: string): number {
  const digits = cell
    .slice(0, MAX_CARD_LINE)
    .normalize("NFKC")
    .replace(/^'?[x×]? ?| ?[x×]$|,0{1,2}$/gi, "");
  return /^[+-]?\d+(?:\.\d*)?$/.test(digits) ? Number(digits) : Number.NaN;
}
