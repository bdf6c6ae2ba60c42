// Sentences about a cube, shared by the command line and the web app.
import type { Diagnostic } from "../text/diagnostic.ts";
import { counted, formatCount, listed } from "../text/words.ts";
import { CUBE_LIMITS } from "./limits.ts";
import type { Odds } from "./odds/odds.ts";
import type { Supply } from "./supply.ts";

const tableOf = (players: number, packs: number): string => `${counted(players, "player")} × ${counted(packs, "pack")}`;

/** Counts diagnostics in words, such as "2 errors and 1 warning". Returns "" if there are none. */
export function tallyOf(diagnostics: readonly Diagnostic[]): string {
  return listed(
    ["error", "warning"].flatMap((kind) => {
      const { length } = diagnostics.filter(({ severity }) => severity === kind);
      return length > 0 ? counted(length, kind) : [];
    }),
  );
}

export function describeSupply({ players, packs, enough, maxPlayers, shortages }: Supply): string {
  const most = maxPlayers === CUBE_LIMITS.players ? "a table of any size" : `at most ${counted(maxPlayers, "player")}`;
  if (enough) return `It supplies ${tableOf(players, packs)}, and ${most}.`;
  const isSure = shortages.some(({ least, has }) => least > has);
  const short = listed(shortages.map(({ sheet, short }) => `${sheet} by ${formatCount(short)}`));
  const safe = maxPlayers > 0 ? ` It is enough for ${counted(maxPlayers, "player")}.` : "";
  return `It ${isSure ? "is" : "may be"} short for ${tableOf(players, packs)}: ${short}.${safe}`;
}

export function describeOdds({ method, simulatedPacks, players, packs }: Odds): string {
  const basis = method === "exact" ? "exact" : `≈ is simulated over ${counted(simulatedPacks, "pack")}`;
  return `Expected copies a pack, for ${tableOf(players, packs)} (${basis})`;
}

/** Words the odds of a card, such as "1 in 24". Returns "" for a card that is in half the packs or more. */
export function howOften(perPack: number): string {
  return perPack === 0 ? "never" : perPack < 0.5 ? `1 in ${formatCount(Math.round(1 / perPack))}` : "";
}
