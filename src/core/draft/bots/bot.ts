// A bot decides from its seat's private view alone, and always gives the same action for the same view.

import type { Seed } from "../../cards/random.ts";
import type { Action, Copy, Offer, PickAction, PickPrompt } from "../draft.ts";
import { hasOffers, offersIn } from "../modes/booster/offers.ts";
import { isCreature } from "../modes/booster/selection.ts";
import { modeNamed } from "../modes/registry.ts";
import { type Needs, needsOf } from "../needs.ts";
import type { PrivateView } from "../view.ts";
import { bonusAt, type Drafter } from "./scores.ts";
import { newDrafter, wantsOf } from "./wants.ts";

/** Answers the first prompt of a seat's view, if it has any. */
export type Bot = (privateView: PrivateView) => Action | undefined;

/**
 * Thresholds in rating points: a GOOD card is worth spending an effect on, and a USELESS one will not make the deck.
 */
const GOOD = 2.75;
const USELESS = 1;

/**
 * Creates a bot, which can play any number of seats and drafts. With a seed, each seat leans a little towards colours
 * of its own. Without one, every seat picks exactly as `rankPack` ranks.
 */
export function newBot(seed?: Seed): Bot {
  const drafters: Drafter[] = [];
  return ({ seat, pool, prompts: [prompt], board }) => {
    if (!prompt || seat === null) return undefined;
    drafters[seat] ??= newDrafter(seed, seat);
    const score = (cards: readonly Copy[]): number[] => wantsOf(cards, pool, drafters[seat]);
    if (prompt.type === "pick") return pick(seat, prompt, pool, score(prompt.pack));
    const answer = board && modeNamed(board.mode).bot?.({ seat, pool, prompt, board, score });
    return { type: "choice", seat, prompt: prompt.id, ...answer };
  };
}

function pick(seat: number, prompt: PickPrompt, pool: readonly Copy[], wants: readonly number[]): PickAction {
  const { pack } = prompt;
  if (!hasOffers(prompt) && prompt.picks === 1 && prompt.burns === 0 && prompt.blind === 0) {
    const best = pack[wants.indexOf(Math.max(...wants))] as Copy;
    return { type: "pick", seat, prompt: prompt.id, picks: [best.id] };
  }

  const bonus = bonusAt(pool);
  const ranked = pack.map((copy, at) => ({ copy, worth: (wants[at] as number) - bonus }));
  ranked.sort((a, b) => b.worth - a.worth);
  const { used, needs } = chooseOffers(prompt, ranked);
  // The best of what is left is burned, so that no rival gets it.
  const ids = ranked.map(({ copy }) => copy.id);
  const picks = ids.slice(0, needs.takesPack ? 1 : needs.picks);
  const burns = ids.slice(needs.picks, needs.picks + needs.burns);
  return {
    type: "pick",
    seat,
    prompt: prompt.id,
    picks,
    burns,
    use: used.map(({ card, effect }) => ({ card, effect })),
  };
}

/** A pack's cards, best first. */
type Ranked = readonly { copy: Copy; worth: number }[];

function chooseOffers(prompt: PickPrompt, ranked: Ranked): { used: Offer[]; needs: Needs } {
  const used: Offer[] = [];
  const changingNeeds: Offer[] = [];
  // Each offer taken leaves less to gain, so an effect that was turned down once need not be considered again.
  const unwanted = new Set<Offer["effect"]>();
  let needs = needsOf(prompt, used) as Needs;
  for (const offer of offersIn(prompt, unwanted)) {
    // A card can be used only once a turn. All offers of one card are adjacent, so only the last one needs checking.
    if (offer.from === "pool" && used.at(-1)?.card === offer.card) continue;
    const changesNeeds = offer.extraPicks > 0 || offer.takesPack || offer.removesPicks;
    const then = changesNeeds ? needsOf(prompt, [...changingNeeds, offer]) : needs;
    if (typeof then === "string" || !isWorthUsing(offer, ranked, needs)) {
      unwanted.add(offer.effect);
      continue;
    }
    used.push(offer);
    if (changesNeeds) changingNeeds.push(offer);
    needs = then;
  }
  return { used, needs };
}

function isWorthUsing(offer: Offer, ranked: Ranked, needs: Needs): boolean {
  const [best] = ranked;
  if (offer.from === "pack") return true;
  if (!best || needs.blindPicks > 0 || needs.takesPack) return false;
  if (offer.extraPicks > 0) {
    const extra = ranked[needs.picks];
    // Spending one Librarian to take another gains nothing, and a pool of them could do so at every pick.
    return !!extra && extra.worth >= GOOD && !extra.copy.card.effects.some(({ type }) => type === offer.effect);
  }
  // The seat gives up about as many picks as the pack has cards, and a third of those would have been good.
  if (offer.takesPack) return ranked.filter(({ worth }) => worth >= GOOD - 0.5).length > 1 + ranked.length / 3;
  if (offer.removesPicks) return best.worth < USELESS;
  return best.worth >= GOOD - 0.5 && (!offer.needsCreature || isCreature(best.copy));
}
