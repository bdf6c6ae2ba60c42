// @ts-expect-error The package has no types.
import untypedBlossom from "edmonds-blossom-fixed";

/** Edmonds' maximum-weight matching. It gives each vertex's partner, or -1. */
const blossom: (edges: [from: number, to: number, weight: number][], pairsAllItCan: boolean) => number[] =
  untypedBlossom;

/**
 * Makes as many pairs as possible, at the least total cost. `costOf` gives a whole number, or undefined for two items
 * that may not be paired. It is called with the earlier item first, which is also the order within each pair.
 */
export function cheapestPairs<Item>(
  items: readonly Item[],
  costOf: (one: Item, other: Item) => number | undefined,
): [Item, Item][] {
  const edges: Parameters<typeof blossom>[0] = [];
  let highest = 0;
  for (let from = 0; from < items.length; from++) {
    for (let to = from + 1; to < items.length; to++) {
      const cost = costOf(items[from] as Item, items[to] as Item);
      if (cost === undefined) continue;
      edges.push([from, to, cost]);
      highest = Math.max(highest, cost);
    }
  }
  // The algorithm halves differences of weights, so even weights keep its arithmetic whole.
  for (const edge of edges) edge[2] = 2 * (highest + 1 - edge[2]);
  return blossom(edges, true).flatMap((to, from): [Item, Item][] =>
    to > from ? [[items[from] as Item, items[to] as Item]] : [],
  );
}
