// The cards and effects that a player has marked in a pack, before sending them.
import type { PickPrompt } from "../../../adapters/client/api/paths.ts";
import { type Needs, needsOf } from "../../../core/draft/needs.ts";
import type { Answer, Marks } from "./connection.ts";
import type { TableProps } from "./use-table.ts";

type Offer = PickPrompt["offers"][number];

export interface Selection {
  needs: Needs;
  picks: readonly number[];
  burns: readonly number[];
  /** The answer to send, or undefined until enough cards are marked. */
  answer: Answer | undefined;
  /** The answer that picks just this card, with the effects that are marked. */
  answerWith(id: number): Answer;
  mark(id: number): void;
  isUsed(offer: Offer): boolean;
  canUse(offer: Offer): boolean;
  toggle(offer: Offer): void;
}

/** Tracks the marked cards. The server stores them, so the timer can use them and they survive a reload. */
export function useSelection({ live, table }: TableProps, prompt: PickPrompt): Selection {
  const marks = [live.unsavedMarks, table.selection].find((each) => each?.prompt === prompt.id);
  const { picks = [], burns = [], use = [] } = marks ?? {};
  const marked = [...picks, ...burns];
  const isUsed = (offer: Offer): boolean =>
    use.some(({ card, effect }) => card === offer.card && effect === offer.effect);
  const used = prompt.offers.filter(isUsed);
  const needs = needsOf(prompt, used) as Needs;
  const room = needs.takesPack ? 1 : needs.picks + needs.burns;

  // The cards marked first are the picks, and the remaining cards are the burns.
  function marksOf(ids: readonly number[], offers: readonly Offer[]): Marks {
    const { takesPack, picks, burns } = needsOf(prompt, offers) as Needs;
    const taken = takesPack ? 1 : picks;
    const use = offers.map(({ card, effect }) => ({ card, effect }));
    return { prompt: prompt.id, picks: ids.slice(0, taken), burns: ids.slice(taken, taken + burns), use };
  }

  return {
    needs,
    picks,
    burns,
    answer: needs.takesPack || marked.length >= room ? { type: "pick", ...marksOf(marked, used) } : undefined,
    answerWith: (id) => ({ type: "pick", ...marksOf([id], used) }),
    mark(id) {
      const ids = marked.includes(id)
        ? marked.filter((each) => each !== id)
        : [...marked.slice(0, Math.max(0, room - 1)), id];
      live.select(marksOf(ids, used));
    },
    isUsed,
    canUse: (offer) => isUsed(offer) || typeof needsOf(prompt, [...used, offer]) !== "string",
    toggle: (offer) =>
      live.select(marksOf(marked, isUsed(offer) ? used.filter((each) => each !== offer) : [...used, offer])),
  };
}
