// Scores a draft's copies for one seat, which may have tastes of its own.
import { COLORS } from "../../cards/card.ts";
import { randomBelow, rngFrom, type Seed } from "../../cards/random.ts";
import type { CubeCard } from "../../cube/cube.ts";
import type { Copy, Draft } from "../draft.ts";
import { shippedModel } from "./model/shipped.ts";
import { type Drafter, isFromCube, newMemory, REMEMBERED_PICKS, scoresOf } from "./scores.ts";
import { ALL_COLORS, countOf } from "./traits.ts";

/** Small enough that tastes never outweigh a third of a rating point. */
const STRONGEST_TASTE = 0.15;

/** Without a seed, the drafter favours nothing. */
export function newDrafter(seed: Seed | undefined, seat: number): Drafter {
  const rng = seed === undefined ? undefined : rngFrom(`${seed} tastes ${seat}`);
  const byColor = COLORS.map(() => (rng ? STRONGEST_TASTE * (randomBelow(rng, 201) / 100 - 1) : 0));
  const tastes: number[] = [];
  for (let colors = 0; colors <= ALL_COLORS; colors++)
    tastes.push(byColor.reduce((sum, taste, at) => ((colors >> at) & 1 ? sum + taste / countOf(colors) : sum), 0));
  return { tastes, memory: newMemory() };
}

export function wantsOf(pack: readonly Copy[], pool: readonly Copy[], drafter?: Drafter): number[] {
  const cards = pack.map(({ card }) => card);
  const latest = pool.slice(-REMEMBERED_PICKS).map(({ card }) => card);
  return scoresOf(shippedModel(), cards, latest, drafter);
}

const studied = new WeakSet<Draft["deal"]>();

/**
 * Has the model read a draft's cards one at a time, so that a server can handle other requests between them. Bots need
 * no preparation, but without it one pick from hundreds of unread cards is a long step.
 */
export function* studySteps({ cube, deal }: Draft): Generator<void, void> {
  if (studied.has(deal)) return;
  const cards = [...new Set(deal.boosters.flat().map(({ card }) => cube.cards[card] as CubeCard))];
  const [model, isCube] = [shippedModel(), isFromCube(cards)];
  for (const card of cards) {
    yield;
    model.profileOf(card, isCube);
  }
  studied.add(deal);
}
