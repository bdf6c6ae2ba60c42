import type { Seed } from "../cards/random.ts";
import { type Cube, packSizeOf } from "../cube/cube.ts";
import { CUBE_LIMITS } from "../cube/limits.ts";
import { makePacks } from "../cube/packs/make-packs.ts";
import { requireWhole } from "../cube/packs/order.ts";
import { Failure } from "../text/failure.ts";
import { counted, formatCount } from "../text/words.ts";
import { type Deal, DRAFT_LIMITS, type DraftOptions } from "./draft.ts";
import { modeNamed } from "./modes/registry.ts";

/** Makes every pack of a draft. Throws a `Failure` if the options are out of range or the list cannot supply them. */
export function dealFor(cube: Cube, options: DraftOptions & { seed: Seed }): Deal {
  const { mode = "booster", seats, packs = modeNamed(mode).usualPacks(cube), boosterSettings } = options;
  requireWhole("The number of seats", seats, modeNamed(mode).leastSeats, DRAFT_LIMITS.seats);
  requireWhole("The number of packs for each seat", packs, 1, CUBE_LIMITS.rounds);
  if (boosterSettings) checkTurns(boosterSettings);
  const { withReplacement, duplicateProtection, colorBalance, packSize } = options;
  const most = seats * packs * (packSize ?? Math.max(...cube.layouts.map(packSizeOf)));
  if (most > DRAFT_LIMITS.cards) {
    const limit = `A draft may hold at most ${counted(DRAFT_LIMITS.cards, "card")}`;
    throw new Failure(`${limit}, and this one could have ${formatCount(most)}. Use fewer seats or packs.`);
  }
  const seed = String(options.seed);
  const rules = { withReplacement, duplicateProtection, colorBalance, packSize };
  const boosters = makePacks(cube, { ...rules, seed, players: seats, count: seats * packs });
  return { mode, seats, packs, boosterSettings, ...rules, seed, boosters };
}

function checkTurns(rounds: NonNullable<DraftOptions["boosterSettings"]>): void {
  if (rounds.length === 0 || rounds.some(({ picks, burns }) => picks.length === 0 || burns.length === 0)) {
    throw new Failure("Each round of boosterSettings needs at least one number of picks and one of burns.");
  }
  for (const { picks, burns } of rounds) {
    for (const count of picks) requireWhole("The number of picks", count, 1, CUBE_LIMITS.packCards);
    for (const count of burns) requireWhole("The number of burns", count, 0, CUBE_LIMITS.packCards);
  }
}
