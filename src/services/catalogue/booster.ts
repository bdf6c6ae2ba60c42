import { randomUUID } from "node:crypto";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { cubeFromSet } from "../../core/cube/from-set.ts";
import { makePacks } from "../../core/cube/packs/make-packs.ts";
import { readCube } from "../../core/cube/read.ts";
import { findCards } from "../../core/search/mtgio/find.ts";
import type { MtgCard } from "../../core/search/mtgio/shapes.ts";

/**
 * Opens a random pack of a set, as `cube from-set` would deal it. Throws a `Failure` if the set has no cards to deal.
 */
export function openBooster(set: string, catalogue: Catalogue): MtgCard[] {
  const { value: cube } = readCube(cubeFromSet(set, catalogue), catalogue);
  const [pack = []] = makePacks(cube, { count: 1, seed: randomUUID() });
  return pack.flatMap(
    ({ name, card }) => findCards(catalogue, { set, name: `"${name}"`, number: cube.cards[card]?.number }, 0, 1).items,
  );
}
