import { listed } from "../text/words.ts";
import { type Result, winnerOf } from "./tournament.ts";

/** Such as "2–1", or "2–1–1" with a draw. */
export function describeRecord({ wins, losses, draws }: { wins: number; losses: number; draws: number }): string {
  return [wins, losses, ...(draws > 0 ? [draws] : [])].join("–");
}

/** Such as "Ann won 2–1" or "Draw 1–1". `names` are those of the match's players, in order. */
export function describeResult(names: readonly string[], result: Result): string {
  const winner = winnerOf({ players: names, wins: result.wins });
  const outcome = winner ? `${winner} won` : "Draw";
  const [wins = 0, losses = 0] = result.wins.toSorted((a, b) => b - a);
  return names.length > 2 ? outcome : `${outcome} ${describeRecord({ wins, losses, draws: result.draws ?? 0 })}`;
}

export function describeWinners(names: readonly string[]): string {
  if (names.length > 4) return `${names.length} players share the win`;
  return `${listed(names)} ${names.length > 1 ? "win" : "wins"}`;
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}
