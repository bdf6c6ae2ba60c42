// Writes cube lists that deal the boosters of real sets.
import type { Catalogue } from "../cards/catalogue.ts";
import { rngFrom, type Seed, shuffle } from "../cards/random.ts";
import { Failure } from "../text/failure.ts";
import { listed } from "../text/words.ts";
import type { SetBooster } from "./boosters/booster.ts";
import { boosterNamed, boostersOnOffer } from "./boosters/find.ts";
import { writeBoosterList } from "./boosters/write.ts";
import { packSizeOf } from "./cube.ts";

/** More sets than this could make a cube too large for a table. */
export const MAX_SETS = 12;
/** A chaos draft chooses only sets whose packs are of about the usual size. */
const USUAL_PACK = { least: 14, most: 16 };

export interface SetChoice {
  /** Each is a set's code or name, or a booster's code such as "dmu-jumpstart". Round by round, repeating. */
  sets?: readonly string[];
  /** Makes each pack from any of the sets. If none are given, the seed chooses some. */
  chaos?: boolean;
}

export interface SetList {
  name: string;
  list: string;
  /** How many packs make a deck, for boosters such as Jumpstart's that are not drafted. */
  packs?: number;
  /** What a player should know: which boosters are imitations, and which cards the catalogue lacks. */
  notes: string[];
}

/**
 * The text of a cube list for a set, given by its code or its name. It has the real booster's sheets if those are
 * installed, and is an imitation otherwise. Throws a `Failure` if there is no such set.
 */
export function cubeFromSet(set: string, catalogue: Catalogue): string {
  return cubeFromSets({ sets: [set] }, catalogue).list;
}

/** Like `cubeFromSet`, for a set in each round or for a chaos draft. */
export function cubeFromSets({ sets = [], chaos = false }: SetChoice, catalogue: Catalogue, seed: Seed = 0): SetList {
  if (sets.length > MAX_SETS) throw new Failure(`Name at most ${MAX_SETS} sets.`);
  if (sets.length === 0 && !chaos) throw new Failure("Name a set, or ask for chaos.");
  const known = new Map<string, SetBooster>();
  const chosen = sets.map((set) => {
    const booster = boosterNamed(set, catalogue);
    if (!known.has(booster.code)) known.set(booster.code, booster);
    return known.get(booster.code) as SetBooster;
  });
  const boosters = sets.length > 0 ? [...known.values()] : randomBoosters(catalogue, seed);
  const name = chaos
    ? `Chaos${boosters.every(({ isReal }) => isReal) ? "" : " (with imitations)"}`
    : listed(boosters.map(({ name, isReal }) => (isReal ? name : `${name} (imitation)`)));
  const rounds = chaos ? [boosters] : chosen.map((booster) => [booster]);
  const notes = [...new Set(boosters.flatMap((booster) => booster.notes))];
  return { name, notes, packs: boosters[0]?.packs, list: writeBoosterList(name, notes, boosters, rounds) };
}

function randomBoosters(catalogue: Catalogue, seed: Seed): SetBooster[] {
  const drafted = boostersOnOffer(catalogue).filter(({ kind }) => kind === "draft");
  const real = drafted.filter(({ isReal }) => isReal);
  const boosters: SetBooster[] = [];
  for (const { code } of shuffle(rngFrom(seed), real.length > 1 ? real : drafted)) {
    const booster = boosterNamed(code, catalogue);
    const sizes = booster.layouts.map(packSizeOf);
    if (sizes.every((size) => size >= USUAL_PACK.least && size <= USUAL_PACK.most)) boosters.push(booster);
    if (boosters.length === MAX_SETS) break;
  }
  if (boosters.length === 0) throw new Failure("The catalogue has no set to draft. Sync or import the full catalogue.");
  return boosters;
}
