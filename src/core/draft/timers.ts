// How long a player has for a pick, and for the review between packs.
import type { Draft, Prompt } from "./draft.ts";
import { modeNamed } from "./modes/registry.ts";

export const TIMER_STYLES = ["flat", "falling", "tournament"] as const;

export type TimerStyle = (typeof TIMER_STYLES)[number];

/** The seconds for a pick at a tournament, by the number of cards left in the pack. The last holds for any more. */
const TOURNAMENT = [5, 5, 5, 5, 5, 10, 10, 15, 20, 20, 25, 25, 30, 35, 40];

/** The time for a prompt. Only picks from a booster pack depend on the style; anything else gets `seconds`. */
export function secondsFor({ deal }: Draft, prompt: Prompt, seconds: number, style: TimerStyle = "flat"): number {
  if (style === "flat" || prompt.type !== "pick" || !modeNamed(deal.mode).passesPacks) return seconds;
  const left = prompt.pack.length;
  if (style === "tournament") return TOURNAMENT[Math.min(left, TOURNAMENT.length - 1)] as number;
  const full = Math.max(left, deal.boosters[0]?.length ?? 0);
  return full === 1 ? seconds : Math.max(1, seconds * (0.1 + (0.9 * (left - 1)) / (full - 1)));
}

/** Pools grow, so the second review is half as long again as the first, and later ones are twice as long. */
export function reviewSecondsBefore(round: number, seconds: number): number {
  return seconds * Math.min(2, (round + 1) / 2);
}
