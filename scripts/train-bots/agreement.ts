// Measures how often a bot does what a person did. None of these lines is trained on.
import type { CubeCard } from "../../src/core/cube/cube.ts";
import type { Build } from "../../src/core/draft/bots/build.ts";
import { traitsOf } from "../../src/core/draft/bots/traits.ts";
import type { Copy } from "../../src/core/draft/draft.ts";
import { type CardFinder, type DeckLine, isValidation, type PickLine, readLines } from "./data.ts";

/** Scores each card of a pack for a pool. */
export type Scorer = (pack: readonly CubeCard[], pool: readonly CubeCard[]) => number[];

/** People's picks, by the name of the group that they are reported in. */
export function heldOutPicks(folder: string): Map<string, PickLine[]> {
  const groups = new Map<string, PickLine[]>();
  for (const line of readLines<PickLine>(folder, "picks-17lands", isValidation)) {
    const name = `${line.env} validation`;
    if (!groups.get(name)?.push(line)) groups.set(name, [line]);
  }
  groups.set("test sets", [...readLines<PickLine>(folder, "picks-test-sets")]);
  return groups.set("test cubes", [...readLines<PickLine>(folder, "picks-test-cubes")]);
}

/** The percentage of picks at which the scorer, given the person's pool so far, likes the person's card best. */
export function pickAgreement(lines: readonly PickLine[], find: CardFinder, scorer: Scorer): number {
  let [agreed, all] = [0, 0];
  for (const { env, picks } of lines) {
    const pool: CubeCard[] = [];
    for (const { pack, pick } of picks) {
      const cards = pack.map((name) => find(env, name));
      const scores = scorer(cards, pool);
      agreed += Number(pack[scores.indexOf(Math.max(...scores))] === pick);
      all++;
      pool.push(find(env, pick));
    }
  }
  return (100 * agreed) / all;
}

/** What `pickAgreement` comes to, on average, for a random picker. */
export function chanceAgreement(lines: readonly PickLine[]): number {
  const picks = lines.flatMap(({ picks }) => picks);
  const chances = picks.map(({ pack, pick }) => pack.filter((name) => name === pick).length / pack.length);
  return (100 * chances.reduce((sum, chance) => sum + chance, 0)) / picks.length;
}

/** The percentage of the spells that a builder plays which are in the person's deck too. */
export function deckAgreement(
  lines: readonly DeckLine[],
  find: CardFinder,
  build: (pool: readonly Copy[]) => Pick<Build, "main">,
): number {
  let [agreed, all] = [0, 0];
  for (const { env, pool, deck } of lines) {
    const copies = pool.map((name, id) => ({ id, card: find(env, name), dealt: { card: id }, marks: null }) as Copy);
    const unmatched = [...deck];
    for (const id of build(copies).main) {
      const { card } = copies[id] as Copy;
      if (traitsOf(card).kind === "land") continue;
      const at = unmatched.indexOf(card.name);
      if (at >= 0) unmatched.splice(at, 1);
      agreed += Number(at >= 0);
      all++;
    }
  }
  return (100 * agreed) / all;
}
