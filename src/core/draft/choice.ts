// Checks the answer to a choice against its prompt. These are the rules that do not depend on the mode.
import { randomBelow } from "../cards/random.ts";
import { counted, formatCount } from "../text/words.ts";
import { type ChoiceAction, type ChoicePrompt, IllegalAction, type RecordedRandom } from "./draft.ts";

type Answer = Pick<ChoiceAction, "option" | "cards" | "bids">;

export function checkChoice(answer: Answer, prompt: ChoicePrompt): void {
  const message = findChoiceError(answer, prompt);
  if (message) throw new IllegalAction(message);
}

/** Says what is wrong with an answer, if anything. With `isPartial`, a swap may name only one of its cards. */
export function findChoiceError(answer: Answer, prompt: ChoicePrompt, isPartial = false): string | undefined {
  const { option, cards, bids } = answer;
  const { options, input } = prompt;
  if ([option, cards, bids].filter((part) => part !== undefined).length > 1) {
    return "Give only one of option, cards and bids.";
  }
  if (option !== undefined && !(Number.isInteger(option) && options[option])) {
    return `Choose an option from 0 to ${options.length - 1}.`;
  }
  if (bids !== undefined) {
    return input?.type === "bid" ? findBidError(bids, prompt.cards.length, input.funds) : "This is not an auction.";
  }
  if (cards === undefined) return undefined;
  if (!input || input.type === "bid" || !Array.isArray(cards)) return "This question is not answered with cards.";
  const unnamed = new Set(prompt.cards.map(({ id }) => id));
  if (!cards.every((id) => unnamed.delete(id))) return "That card is not on offer, or is named twice.";
  if (input.type === "claim" && cards.length === 0) return "Name a card to claim or release.";
  if (input.type !== "swap") return undefined;
  const counts = [input.give, input.take].map((ids) => cards.filter((id) => ids.includes(id)).length);
  const isSwap = counts.every((count) => count === 1 || (isPartial && count === 0));
  return isSwap ? undefined : "Name one card from your hand and one that lies face up.";
}

function findBidError(bids: readonly number[], cards: number, funds: number): string | undefined {
  if (!Array.isArray(bids) || bids.length !== cards) return `Give ${counted(cards, "bid")}, one for each card.`;
  if (![...bids].every((bid) => Number.isInteger(bid) && bid >= 0)) return "A bid is a whole number of 0 or more.";
  const sum = bids.reduce((sum, bid) => sum + bid, 0);
  return sum > funds ? `The bids add up to ${formatCount(sum)}, and you have ${formatCount(funds)}.` : undefined;
}

/** The option that was chosen, or a random one if the answer names none. */
export function optionOf({ option }: Answer, { options }: ChoicePrompt, recordedRandom: RecordedRandom): number {
  return option ?? recordedRandom((rng) => randomBelow(rng, options.length));
}
