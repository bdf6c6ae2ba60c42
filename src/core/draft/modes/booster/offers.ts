// The effects that a seat may use with a pick. A pool can offer thousands, so they are listed lazily.
import type { DraftEffect } from "../../../cube/cube.ts";
import type { Copy, Offer, PickPrompt } from "../../draft.ts";
import { EFFECTS } from "./effects/registry.ts";
import { boosterSeatOf, type Move } from "./play.ts";
import { findInPool } from "./pool.ts";

type EffectType = DraftEffect["type"];
type AtSeat = Pick<Move, "draft" | "seat">;
type Turn = Omit<PickPrompt, "offers">;

/** The cards of a pool that can use one effect now, in the pool's order. */
interface Usable {
  effect: EffectType;
  cards: readonly Copy[];
}

/** A pool with up to this many offers has them listed eagerly. */
const FEW_OFFERS = 64;

/** Maps each prompt with lazy offers to the function that lists them. */
const listers = new WeakMap<PickPrompt, (unwanted: ReadonlySet<EffectType>) => Iterable<Offer>>();

/** Adds the offers to a prompt. They may be lazy, so read them before the draft is changed in place. */
export function withOffers(at: AtSeat, turn: Turn): PickPrompt {
  const usable = usableAt(at, turn);
  if (usable.length === 0) return Object.assign(turn, { offers: packOffers(turn.pack) });
  function* list(unwanted: ReadonlySet<EffectType> = new Set()): Generator<Offer> {
    yield* poolOffers(usable, at.draft.play.arrivals, unwanted);
    yield* packOffers(turn.pack);
  }
  if (usable.reduce((sum, { cards }) => sum + cards.length, 0) <= FEW_OFFERS) return { ...turn, offers: [...list()] };
  let offers: Offer[] | undefined;
  const prompt: PickPrompt = {
    ...turn,
    get offers() {
      offers ??= [...list()];
      return offers;
    },
  };
  listers.set(prompt, list);
  return prompt;
}

/** Yields a prompt's offers in order, skipping the effects in `unwanted`. The caller may add to that set meanwhile. */
export function* offersIn(prompt: PickPrompt, unwanted: ReadonlySet<EffectType>): Generator<Offer> {
  for (const offer of listers.get(prompt)?.(unwanted) ?? prompt.offers) if (!unwanted.has(offer.effect)) yield offer;
}

export function hasOffers(prompt: PickPrompt): boolean {
  return listers.has(prompt) || prompt.offers.length > 0;
}

export function findOffer(at: AtSeat, turn: Turn, id: number, effect: EffectType): Offer | undefined {
  const inPool = findInPool(at, id);
  const copy = inPool ?? turn.pack.find((each) => each.id === id);
  if (!copy?.card.effects.some(({ type }) => type === effect)) return undefined;
  const { usable, optional } = EFFECTS[effect];
  if (!inPool) return optional && offerOf(id, effect, "pack");
  const facing = copy.marks?.facing;
  const isReady = usable?.once ? facing === "up" : facing !== "down";
  return isReady && suitsTurn(effect, turn) ? offerOf(id, effect, "pool") : undefined;
}

function suitsTurn(effect: EffectType, { pack, picks }: Turn): boolean {
  const { usable } = EFFECTS[effect];
  return usable !== undefined && (usable.extraPicks ?? 0) <= pack.length - picks;
}

function usableAt(at: AtSeat, turn: Turn): Usable[] {
  const { byEffect } = boosterSeatOf(at);
  const usable: Usable[] = [];
  for (const effect of Object.keys(byEffect) as EffectType[]) {
    const cards = byEffect[effect]?.[EFFECTS[effect].usable?.once ? "faceUp" : "notFaceDown"];
    if (cards?.length && suitsTurn(effect, turn)) usable.push({ effect, cards });
  }
  return usable;
}

/** Merges the effects' lists into the pool's order. One card's offers come in the order of its effects. */
function* poolOffers(
  usable: readonly Usable[],
  arrivals: readonly number[],
  unwanted: ReadonlySet<EffectType>,
): Generator<Offer> {
  const cursors = usable.map(({ effect, cards }) => ({ effect, cards, at: 0 }));
  for (;;) {
    let first: Copy | undefined;
    for (const { effect, cards, at } of cursors) {
      const copy = unwanted.has(effect) ? undefined : cards[at];
      if (copy && (!first || (arrivals[copy.id] as number) < (arrivals[first.id] as number))) first = copy;
    }
    if (!first) return;
    for (const { type } of first.card.effects) {
      const cursor = cursors.find(({ effect }) => effect === type);
      if (cursor?.cards[cursor.at]?.id !== first.id) continue;
      cursor.at++;
      yield offerOf(first.id, type, "pool");
    }
  }
}

function packOffers(pack: readonly Copy[]): Offer[] {
  const offers: Offer[] = [];
  for (const { id, card } of pack) {
    for (const { type } of card.effects) {
      if (!EFFECTS[type].optional) continue;
      const isRepeat = offers.findLast(({ card, effect }) => card !== id || effect === type)?.card === id;
      if (!isRepeat) offers.push(offerOf(id, type, "pack"));
    }
  }
  return offers;
}

function offerOf(card: number, effect: EffectType, from: Offer["from"]): Offer {
  const terms: Partial<Offer> = EFFECTS[effect][from === "pool" ? "usable" : "optional"] ?? {};
  const { label = "", extraPicks = 0, takesPack = false, needsCreature = false, removesPicks = false } = terms;
  return { card, effect, label, from, extraPicks, takesPack, needsCreature, removesPicks };
}
