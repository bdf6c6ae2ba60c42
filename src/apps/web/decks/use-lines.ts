import type { DeckCard, ListReport } from "../../../adapters/client/api/paths.ts";
import { useKnownCards } from "../catalogue/known-cards.ts";
import type { Line } from "./arrange.ts";

/** Gives each entry its card, its price and its roles. An entry is left out until its card has been looked up. */
export function useLines(
  cards: readonly DeckCard[],
  report: ListReport | undefined,
): { lines: Line[]; known: ReturnType<typeof useKnownCards> } {
  const known = useKnownCards(cards);
  const priced = report?.legality ? report.budget?.items : undefined;
  const free = new Set(priced?.filter(({ unitCents }) => unitCents === 0).map(({ name }) => name));
  const lines = cards.flatMap((entry): Line[] => {
    const found = known.find(entry);
    if (found === undefined) return [];
    const roles = report?.roles?.filter(({ cards }) => cards.includes(entry.name)).map(({ role }) => role);
    return [{ ...entry, roles, card: found?.card, cents: free.has(entry.name) ? 0 : (found?.cheapestCents ?? null) }];
  });
  return { lines, known };
}
