// The "booster" collation. Each slot is drawn by weight from the whole sheet, whatever the rest of the pack holds.
import { type Rng, shuffle } from "../../cards/random.ts";
import { groupBy } from "../../text/order.ts";
import { type Collation, type Copies, type CubeCard, copiesIn } from "../cube.ts";
import { GROUPS, groupOf, MIN_BALANCED_SLOT, sum } from "./balance.ts";
import { Urn } from "./urn.ts";

/** Cards to draw from: first a name, and then one of its printings. */
interface Names {
  weights: number[];
  urn: Urn;
  printings: { entries: Copies[]; urn: Urn }[];
}

export function boosterSheet(
  { colorBalance, allowDuplicates }: Extract<Collation, { type: "booster" }>,
  entries: readonly Copies[],
  cards: readonly CubeCard[],
): { deal(rng: Rng, count: number): number[]; odds(count: number): number[] | undefined } {
  const cardOf = ({ card }: Copies): CubeCard => cards[card] as CubeCard;
  const namesOf = (some: readonly Copies[]): Names => {
    const byName = [...groupBy(some, (entry) => cardOf(entry).name).values()];
    const weights = byName.map(copiesIn);
    const printings = byName.map((entries) => ({ entries, urn: Urn.of(entries.map(({ copies }) => copies)) }));
    return { weights, urn: Urn.of(weights), printings };
  };
  const present = entries.filter(({ copies }) => copies > 0);
  const [all, total] = [namesOf(present), copiesIn(present)];
  const groups = Array.from({ length: colorBalance ? GROUPS : 0 }, (_, group) =>
    namesOf(present.filter((entry) => groupOf(cardOf(entry).colors) === group)),
  );

  /**
   * After one card of each colour, the rest of a slot comes from the groups by these weights, which leave every card's
   * odds as they were. It is undefined if some colour is too scarce for that.
   */
  function restWeights(count: number): number[] | undefined {
    if (!colorBalance || count <= MIN_BALANCED_SLOT) return undefined;
    const weights = groups.map(({ weights }, group) => count * sum(weights) - (group < MIN_BALANCED_SLOT ? total : 0));
    return weights.every((weight) => weight >= 0) ? weights : undefined;
  }

  function sourcesFor(rng: Rng, count: number): Names[] {
    const weights = restWeights(count);
    if (!weights) return new Array<Names>(count).fill(all);
    const rest = Urn.of(weights);
    const chosen = Array.from({ length: count }, (_, at) => (at < MIN_BALANCED_SLOT ? at : rest.pick(rng)));
    return shuffle(rng, chosen).map((group) => groups[group] as Names);
  }

  return {
    deal(rng, count) {
      const taken: { urn: Urn; name: number; weight: number }[] = [];
      const putBack = (): void => {
        for (const { urn, name, weight } of taken.splice(0)) urn.add(name, weight);
      };
      const dealt = sourcesFor(rng, count).map(({ urn, weights, printings }) => {
        // A slot that is larger than its sheet has to repeat a name.
        if (urn.total === 0) putBack();
        const name = urn.pick(rng);
        const weight = weights[name] as number;
        if (!allowDuplicates) {
          urn.add(name, -weight);
          taken.push({ urn, name, weight });
        }
        const own = printings[name] as Names["printings"][number];
        return (own.entries[own.urn.pick(rng)] as Copies).card;
      });
      putBack();
      return dealt;
    },
    odds(count) {
      // Keeping a name from coming twice favours the rarer names, unless all are equally likely.
      const isProportional = allowDuplicates || count === 1 || new Set(all.weights).size === 1;
      return isProportional ? entries.map(({ copies }) => (count * copies) / total) : undefined;
    },
  };
}
