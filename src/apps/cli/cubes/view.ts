import { COLOR_GROUP_NAMES } from "../../../core/cards/classify.ts";
import type { CubeReport } from "../../../core/cube/check.ts";
import { type CubeSettings, shownName } from "../../../core/cube/cube.ts";
import type { Odds } from "../../../core/cube/odds/odds.ts";
import type { Pack } from "../../../core/cube/packs/make-packs.ts";
import type { CubeStats } from "../../../core/cube/stats.ts";
import { describeOdds, describeSupply, howOften, tallyOf } from "../../../core/cube/wording.ts";
import { counted, formatCount, listed } from "../../../core/text/words.ts";
import { columns, type Line } from "../terminal.ts";

const BAR_WIDTH = 24;

function block(title: string, rows: string[][], align: string): Line[] {
  return [{ style: "bold", text: title }, ...columns(rows, align).map((row) => `  ${row}`)];
}

export function reportLines({
  valid,
  name,
  sheets,
  customCards,
  layouts,
  packSizes,
  supply,
  diagnostics,
}: CubeReport): Line[] {
  const tally = tallyOf(diagnostics);
  const verdict = `${name ?? "The list"} ${tally ? `${valid ? "is valid, with" : "has"} ${tally}` : "is valid"}`;
  const heading: Line = valid ? { style: "green", text: `✔ ${verdict}` } : { style: "red", text: `✘ ${verdict}` };
  if (!supply) return [heading];
  const facts = [
    ...Object.entries(sheets).map(([sheet, copies]) => [`Sheet ${sheet}`, counted(copies, "card")]),
    ...(customCards > 0 ? [["Custom cards", formatCount(customCards)]] : []),
    ...(layouts.length > 0 ? [["Layouts", layouts.join(", ")]] : []),
    ["Cards a pack", listed(packSizes.map(String), "or")],
  ];
  return [heading, ...columns(facts, "ll").map((row) => `  ${row}`), describeSupply(supply)];
}

export function statsLines({ copies, names, unknown, colors, curve, types, rarities }: CubeStats): Line[] {
  const chart = (title: string, counts: [string, number][]): Line[] => {
    const most = Math.max(1, ...counts.map(([, count]) => count));
    const rows = counts.map(([label, count]) => [
      label,
      formatCount(count),
      "█".repeat(Math.round((count / most) * BAR_WIDTH)),
    ]);
    return ["", ...block(title, rows, "lrl")];
  };
  const present = (counts: Record<string, number>): [string, number][] =>
    Object.entries(counts).filter(([, count]) => count > 0);
  const summary = `${counted(copies, "card")} of ${counted(names, "name")}`;
  return [
    unknown > 0 ? `${summary}; the figures leave out ${formatCount(unknown)} that the catalogue lacks` : summary,
    ...chart(
      "Colours",
      Object.entries(COLOR_GROUP_NAMES).map(([group, label]) => [label, colors[group as keyof typeof colors]]),
    ),
    ...chart("Mana curve", Object.entries(curve)),
    ...chart("Types", present(types)),
    ...chart("Rarities", present(rarities)),
  ];
}

export function oddsLines(odds: Odds): Line[] {
  const rows = odds.cards.map(({ name, perPack, exact }) => [
    `${exact ? "" : "≈ "}${perPack.toFixed(4)}`,
    howOften(perPack),
    name,
  ]);
  return block(describeOdds(odds), rows, "rll");
}

export function packLines(pack: Pack, number: number, { showSlots, showSheets }: CubeSettings): Line[] {
  const rows = pack.map(({ name, foil, colors, slot, sheet }) => [
    foil ? `${name} (foil)` : name,
    colors.join(""),
    ...(showSlots ? [slot] : []),
    ...(showSheets ? [shownName(sheet)] : []),
  ]);
  return [...(number > 1 ? [""] : []), ...block(`Pack ${number}`, rows, "llll")];
}
