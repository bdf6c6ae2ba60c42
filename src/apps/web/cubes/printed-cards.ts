import type { CubeContents } from "../../../services/cubes/reports.ts";
import { cubeSidesOf } from "../cards/face.ts";
import type { PrintedCard } from "../print/print-button.tsx";
import { columnsOf, rowsOf } from "./arrange.ts";

/** The cards that a cube deals, by colour, for the print page. */
export function printedCards(contents: CubeContents): PrintedCard[] {
  const dealt = rowsOf(contents).filter(({ sheet }) => sheet !== null);
  return columnsOf(dealt, "color")
    .flatMap(({ rows }) => rows)
    .map(({ card, copies }) => ({ name: card.name, count: copies, sides: cubeSidesOf(card) }));
}
