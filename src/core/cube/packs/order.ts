import type { Rng } from "../../cards/random.ts";
import { Failure } from "../../text/failure.ts";
import { formatCount, quoted } from "../../text/words.ts";
import type { Cube, CubeSettings, Weighted } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { type Choice, choiceOf, type Fill, recipeOf, type Shape } from "./recipe.ts";
import type { Urn } from "./urn.ts";

/** The settings of a list that a host can override. */
export interface Overrides {
  withReplacement?: boolean;
  duplicateProtection?: boolean;
  colorBalance?: boolean;
  /** Applies only to a list that has neither sized headers nor layouts. */
  packSize?: number;
}

/** A number of packs to be made from a cube, with every default filled in. */
export interface Order {
  cube: Cube;
  settings: CubeSettings;
  count: number;
  players: number;
  rounds: readonly Choice<Shape>[];
}

export interface OrderOptions extends Overrides {
  count: number;
  /** The number of packs in each round. By default, `count` packs make one whole draft. */
  players?: number;
  /** Draw every pack's layout from these instead, as the AddBooster effect does. */
  layouts?: readonly Weighted[];
}

export function orderFor(listed: Cube, options: OrderOptions): Order {
  const { count, packSize, layouts = [] } = options;
  const { players = Math.max(1, Math.ceil(count / listed.settings.boostersPerPlayer)) } = options;
  requireWhole("The number of packs", count, 0);
  requireWhole("The number of players", players, 1);
  const cube = packSize === undefined ? listed : resized(listed, packSize);
  const {
    withReplacement = cube.settings.withReplacement,
    duplicateProtection = cube.settings.duplicateProtection,
    colorBalance = cube.settings.colorBalance,
  } = options;
  const { shapes, rounds } = recipeOf(cube);
  return {
    cube,
    settings: { ...cube.settings, withReplacement, duplicateProtection, colorBalance },
    count,
    players,
    rounds: layouts.length > 0 ? [choiceOf(layouts, shapes)] : rounds,
  };
}

/** How many of an order's packs draw their layout from each entry of its `rounds`. */
export function packsByRound({ count, players, rounds }: Order): number[] {
  const cycle = players * rounds.length;
  const clamp = (packs: number): number => Math.max(0, Math.min(players, packs));
  return rounds.map((_, round) => Math.floor(count / cycle) * players + clamp((count % cycle) - round * players));
}

/** Returns a function that draws the layout and the sheets for the order's next pack each time it is called. */
export function planner({ rounds, players, settings }: Order, rng: Rng): () => Fill[] {
  const bags: (Urn | undefined)[] = [];
  const choose = <T>({ options, weights }: Choice<T>): T => options[options.length > 1 ? weights.pick(rng) : 0] as T;
  let pack = 0;
  return () => {
    const round = Math.floor(pack++ / players) % rounds.length;
    const layouts = rounds[round] as Choice<Shape>;
    if (settings.layoutWithReplacement) return choose(layouts).map(choose);
    const bag = bags[round]?.total ? bags[round] : layouts.weights.copy();
    bags[round] = bag;
    return (layouts.options[bag.take(rng)] as Shape).map(choose);
  };
}

function resized(cube: Cube, count: number): Cube {
  requireWhole("The size of a pack", count, 1, CUBE_LIMITS.packCards);
  if (cube.layoutSource !== "none") {
    throw new Failure("This list sets the size of its packs itself. Change its slots instead.");
  }
  const layouts = cube.layouts.map((layout) => ({
    ...layout,
    slots: layout.slots.map((slot) => ({ ...slot, count })),
  }));
  return { ...cube, layouts };
}

export function requireWhole(what: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${formatCount(most)}`;
  throw new Failure(`${what} must be a whole number ${range}, not ${quoted(String(value))}.`);
}
