import type { Seed } from "../cards/random.ts";
import type { Cube } from "../cube/cube.ts";
import { CUBE_LIMITS } from "../cube/limits.ts";
import { requireWhole } from "../cube/packs/order.ts";
import { supplyOf } from "../cube/supply.ts";
import { Failure } from "../text/failure.ts";
import { counted, formatCount } from "../text/words.ts";
import { dealSupply, mostCardsIn } from "./dealer.ts";
import { type Deal, DRAFT_LIMITS, type DraftOptions } from "./draft.ts";
import { type Mode, type Setup, seatCountsOf, seatsInWords } from "./modes/mode.ts";
import { modeNamed } from "./modes/registry.ts";
import { settingsFor } from "./modes/settings.ts";

/** Makes every pack of a draft. Throws a `Failure` if the options are out of range or the list cannot supply them. */
export function dealFor(cube: Cube, options: DraftOptions & { seed: Seed }): Deal {
  const { mode: id = "booster", withReplacement, duplicateProtection, colorBalance, packSize } = options;
  const mode = modeNamed(id);
  const setup = setupFor(cube, mode, options);
  const { seats, packs, settings } = setup;
  const { boosterSettings = mode.presetTurns } = options;
  if (boosterSettings) checkTurns(boosterSettings);
  const supply = mode.supply(setup);
  const most = mostCardsIn(cube, supply, packSize);
  if (most > DRAFT_LIMITS.cards) {
    const limit = `A draft may hold at most ${counted(DRAFT_LIMITS.cards, "card")}`;
    const fewer = supply.from === "packs" ? "packs" : `${mode.roundName.toLowerCase()}s`;
    throw new Failure(`${limit}, and this one could have ${formatCount(most)}. Use fewer seats or ${fewer}.`);
  }
  const seed = String(options.seed);
  const rules = { withReplacement, duplicateProtection, colorBalance, packSize };
  const boosters = dealSupply(cube, supply, { ...rules, seed, players: seats }, `${mode.name} for ${seats}`);
  const own = Object.keys(settings).length > 0 && { modeSettings: settings };
  return { mode: id, seats, packs, boosterSettings, ...own, ...rules, seed, boosters };
}

/** The most cards that dealing with these options could handle. */
export function dealSizeOf(cube: Cube, options: DraftOptions & { mode: string }): number {
  const mode = modeNamed(options.mode);
  return mostCardsIn(cube, mode.supply(setupFor(cube, mode, options)), options.packSize);
}

export function usualPacksOf(cube: Cube, mode: Mode): number {
  return mode.usualPacks?.(cube) ?? cube.settings.boostersPerPlayer;
}

/** The mode's usual number of seats, or fewer if the cube has too few cards, but enough for `players` if it can be. */
export function usualSeatsOf(cube: Cube, options: Partial<DraftOptions> & { mode: string }, players = 1): number {
  const mode = modeNamed(options.mode);
  const { packs = usualPacksOf(cube, mode) } = options;
  const settings = settingsFor(mode.name, mode.settings, options.modeSettings);
  function isSupplied(seats: number): boolean {
    const supply = mode.supply({ seats, packs, settings });
    if (supply.from === "list") return supply.least <= cube.cards.length;
    return supply.from === "cards" || supply.count <= maxPlayers * packs;
  }
  const { maxPlayers } = supplyOf(cube, { ...options, packs });
  const counts = seatCountsOf(mode).filter((count) => count >= players);
  return counts.findLast((count) => count <= mode.seats.usual && isSupplied(count)) ?? counts[0] ?? mode.seats.most;
}

function setupFor(cube: Cube, mode: Mode, options: DraftOptions): Setup {
  const { seats, packs = usualPacksOf(cube, mode) } = options;
  const isLimited = mode.seats.most < DRAFT_LIMITS.seats || mode.seats.step;
  if (isLimited && !seatCountsOf(mode).includes(seats)) {
    throw new Failure(`${mode.name} is for ${seatsInWords(mode)}, not ${seats}.`);
  }
  requireWhole("The number of seats", seats, mode.seats.least, mode.seats.most);
  requireWhole("The number of packs for each seat", packs, 1, CUBE_LIMITS.rounds);
  return { seats, packs, settings: settingsFor(mode.name, mode.settings, options.modeSettings) };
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
