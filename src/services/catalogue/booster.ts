import { randomUUID } from "node:crypto";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import type { CubeCard } from "../../core/cube/cube.ts";
import { cubeFromSet, cubeFromSets, type SetChoice, type SetList } from "../../core/cube/from-set.ts";
import { makePacks } from "../../core/cube/packs/make-packs.ts";
import { readCube } from "../../core/cube/read.ts";
import { findCards } from "../../core/search/mtgio/find.ts";
import type { MtgCard } from "../../core/search/mtgio/shapes.ts";
import { Failure } from "../../core/text/failure.ts";
import { invalid } from "../refusal.ts";

const MAX_TABLE_NAME = 200;

/**
 * Opens a random pack of a set, as `cube from-set` would deal it. Throws a `Failure` if the set has no cards to deal.
 */
export function openBooster(set: string, catalogue: Catalogue): MtgCard[] {
  const { value: cube } = readCube(cubeFromSet(set, catalogue), catalogue);
  const [pack = []] = makePacks(cube, { count: 1, seed: randomUUID() });
  // A real booster may hold cards of other sets.
  return pack.flatMap(({ card }) => {
    const { set, number } = cube.cards[card] as CubeCard;
    return findCards(catalogue, { set, number }, 0, 1).items;
  });
}

/** Writes the list for a table that drafts real sets. A chaos draft with no sets named gets new ones each time. */
export function listOfSets(choice: SetChoice, catalogue: Catalogue): SetList {
  try {
    const made = cubeFromSets(choice, catalogue, randomUUID());
    return { ...made, name: made.name.slice(0, MAX_TABLE_NAME) };
  } catch (error) {
    throw error instanceof Failure ? invalid([{ path: ["boosters"], message: error.message }]) : error;
  }
}
