// How much a bot wants each card of a pack, given its pool.
import type { Copy } from "../draft.ts";
import type { TraitsCache } from "./memory.ts";
import { tallyOf } from "./tally.ts";
import { CURVE, suits, type Traits } from "./traits.ts";

/** The number of picks after which a bot is fully committed to its colours. */
const SETTLED_AT = 16;
/** The rating points that a card gains from being in the bot's colours. */
const COLOR_BONUS = 3;
const CURVE_BONUS = 0.4;
const CREATURE_BONUS = 0.2;
const WANTED_CREATURES = 14;

export function wantsOf(pack: readonly Copy[], pool: readonly Copy[], memory: TraitsCache): number[] {
  const tally = tallyOf(pool, memory);
  const { strength } = tally;
  const first = strongest(strength, -1);
  const second = strongest(strength, first);
  const pair = (1 << first) | (1 << second);
  const { curve, creatures } = tally.spellsOf(pair);

  const settled = Math.min(1, pool.length / SETTLED_AT);
  /**
   * Scores how well a card fits the bot's two colours. A third colour scores by its strength relative to the second.
   */
  const fit = (traits: Traits): number => {
    if (suits(traits, pair)) return traits.colors === 0 ? 0.85 : 1;
    for (let color = 0; color < strength.length; color++) {
      if (!suits(traits, (1 << first) | (1 << color))) continue;
      return (0.8 * (strength[color] as number)) / ((strength[second] as number) || 1);
    }
    return 0;
  };
  return pack.map((copy) => {
    const traits = memory(copy);
    const { rating, kind, cost } = traits;
    if (kind === "unplayable") return rating / 2;
    if (kind === "land") return rating + (suits(traits, pair) ? 0.6 * settled * COLOR_BONUS : 0);
    const gap = Math.max(-1, 1 - (curve[cost] as number) / (CURVE[cost] as number));
    const body = kind === "creature" && creatures < WANTED_CREATURES ? CREATURE_BONUS : 0;
    return rating + settled * (COLOR_BONUS * fit(traits) + CURVE_BONUS * gap + body);
  });
}

/** The colour bonus that a card in the bot's colours has now. */
export function bonusAt(pool: readonly Copy[]): number {
  return Math.min(1, pool.length / SETTLED_AT) * COLOR_BONUS;
}

function strongest(strength: readonly number[], except: number): number {
  let best = except === 0 ? 1 : 0;
  for (let color = 0; color < strength.length; color++) {
    if (color !== except && (strength[color] as number) > (strength[best] as number)) best = color;
  }
  return best;
}
