// How the modes' bots weigh several cards against several others.
import type { BotView } from "./mode.ts";

/** The score of a card that is just good enough to play. */
export const PLAYABLE = 2.5;

/** Worth can be added up. A playable card is worth 1, and one that scores twice as much is worth four of them. */
export function worthOf(score: number): number {
  return (Math.max(0, score) / PLAYABLE) ** 2;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, each) => total + each, 0);
}

export function indexOfMost(numbers: readonly number[]): number {
  return numbers.reduce((best, each, at) => (each > (numbers[best] as number) ? at : best), 0);
}

/** Chooses the option whose cards are worth the most. */
export function takeBestGroup({ prompt: { cards, takes = [] }, score }: BotView): { option: number } {
  const worths = new Map(score(cards).map((each, at) => [cards[at]?.id, worthOf(each)]));
  return { option: indexOfMost(takes.map((ids) => sum(ids.map((id) => worths.get(id) ?? 0)))) };
}
