import type { CubeReport } from "../cube/check.ts";
import { type CubeSettings, shownName } from "../cube/cube.ts";
import { CUBE_LIMITS } from "../cube/limits.ts";
import type { Odds } from "../cube/odds/odds.ts";
import type { Pack } from "../cube/packs/make-packs.ts";
import type { CubeStats } from "../cube/stats.ts";
import type { Supply } from "../cube/supply.ts";
import { counted, formatCount, listed } from "../text/words.ts";
import { columns, type Line } from "./terminal.ts";

const BAR_WIDTH = 24;
const COLOR_GROUPS: Record<keyof CubeStats["colors"], string> = {
  W: "White",
  U: "Blue",
  B: "Black",
  R: "Red",
  G: "Green",
  multicolor: "Multicolour",
  colorless: "Colourless",
  land: "Land",
};

const tableOf = (players: number, packs: number): string => `${counted(players, "player")} × ${counted(packs, "pack")}`;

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
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const warnings = diagnostics.length - errors;
  const tally = [errors > 0 && counted(errors, "error"), warnings > 0 && counted(warnings, "warning")].filter(
    (each) => each !== false,
  );
  const verdict = `${name ?? "The list"} ${tally.length > 0 ? `${valid ? "is valid, with" : "has"} ${listed(tally)}` : "is valid"}`;
  const heading: Line = valid ? { style: "green", text: `✔ ${verdict}` } : { style: "red", text: `✘ ${verdict}` };
  if (!supply) return [heading];
  const facts = [
    ...Object.entries(sheets).map(([sheet, copies]) => [`Sheet ${sheet}`, counted(copies, "card")]),
    ...(customCards > 0 ? [["Custom cards", formatCount(customCards)]] : []),
    ...(layouts.length > 0 ? [["Layouts", layouts.join(", ")]] : []),
    ["Cards a pack", listed(packSizes.map(String), "or")],
  ];
  return [heading, ...columns(facts, "ll").map((row) => `  ${row}`), supplyLine(supply)];
}

function supplyLine({ players, packs, enough, maxPlayers, shortages }: Supply): string {
  const most = maxPlayers === CUBE_LIMITS.players ? "a table of any size" : `at most ${counted(maxPlayers, "player")}`;
  if (enough) return `It supplies ${tableOf(players, packs)}, and ${most}.`;
  const isSure = shortages.some(({ least, has }) => least > has);
  const short = listed(shortages.map(({ sheet, short }) => `${sheet} by ${formatCount(short)}`));
  const safe = maxPlayers > 0 ? ` It is enough for ${counted(maxPlayers, "player")}.` : "";
  return `It ${isSure ? "is" : "may be"} short for ${tableOf(players, packs)}: ${short}.${safe}`;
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
      Object.entries(COLOR_GROUPS).map(([group, label]) => [label, colors[group as keyof typeof colors]]),
    ),
    ...chart("Mana curve", Object.entries(curve)),
    ...chart("Types", present(types)),
    ...chart("Rarities", present(rarities)),
  ];
}

export function oddsLines({ method, simulatedPacks, players, packs, cards }: Odds): Line[] {
  const oneIn = (perPack: number): string =>
    perPack === 0 ? "never" : perPack < 0.5 ? `1 in ${formatCount(Math.round(1 / perPack))}` : "";
  const rows = cards.map(({ name, perPack, exact }) => [
    `${exact ? "" : "≈ "}${perPack.toFixed(4)}`,
    oneIn(perPack),
    name,
  ]);
  const basis = method === "exact" ? "exact" : `≈ is simulated over ${counted(simulatedPacks, "pack")}`;
  return block(`Expected copies a pack, for ${tableOf(players, packs)} (${basis})`, rows, "rll");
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
