import Papa from "papaparse";
import type { CubeFigures, Estimate } from "./figures.ts";

export const FIGURE_TABLES = ["cards", "pairs"] as const;

const COLUMNS = {
  cards: {
    counts: {
      name: "Card",
      inCube: "In the cube",
      seen: "Seen",
      picked: "Picked",
      wheeled: "Wheeled",
      pooled: "Pools",
      played: "Played",
    },
    estimates: { averagePick: "Average pick", pickRate: "Pick rate", playRate: "Play rate", winRate: "Win rate" },
  },
  pairs: { counts: { colors: "Colours", decks: "Decks" }, estimates: { share: "Share", winRate: "Win rate" } },
};

/** Writes the cards' or the colour pairs' figures for a spreadsheet. */
export function figuresCsv(figures: CubeFigures, table: (typeof FIGURE_TABLES)[number]): string {
  const counts = Object.entries({ ...COLUMNS[table].counts, wins: "Wins", losses: "Losses", draws: "Draws" });
  const estimates = Object.entries(COLUMNS[table].estimates);
  const headings = [
    ...counts.map(([, label]) => label),
    ...estimates.flatMap(([, label]) => [label, `${label} low`, `${label} high`, `${label} drafts`]),
  ];
  const rows = figures[table].map((row) => [
    ...counts.map(([field]) => Reflect.get(row, field)),
    ...estimates.flatMap(([field]) => cellsOf(Reflect.get(row, field))),
  ]);
  return `${Papa.unparse([headings, ...rows], { escapeFormulae: true })}\r\n`;
}

function cellsOf(estimate: Estimate | null): (number | string)[] {
  if (!estimate) return ["", "", "", 0];
  return [...[estimate.value, estimate.low, estimate.high].map((figure) => Number(figure.toFixed(4))), estimate.drafts];
}
