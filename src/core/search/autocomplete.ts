import { isDeckCard } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { nameKey } from "../cards/names.ts";
import { columnReader, derived, field, indexOf, mappedReader } from "./engine/card-index.ts";
import { equal, every, matching, withMatches } from "./engine/filter.ts";
import { NAME_KEY } from "./keywords/text.ts";

const SHORTEST = 2;
const SHORTEST_WITH_TYPO = 4;
const SHORTEST_WITH_TWO = 9;

const IS_PLAYABLE = equal(
  field<boolean>(
    "card",
    ({ tables: { cards } }) =>
      (card) =>
        isDeckCard({ layout: cards.layout.at(card), typeLine: cards.typeLine.at(card) }),
  ),
  true,
);

const namesOf = derived(({ tables: { cards } }) => ({
  name: columnReader(cards.name),
  key: mappedReader(cards.name, nameKey),
  rank: columnReader(cards.edhrecRank),
}));

/**
 * Suggests names of playable cards: first names that start with the typed text, then names that contain it, then names
 * that start with it apart from a typo. Within each group, the most played cards come first.
 */
export function autocomplete(catalogue: Catalogue, typed: string, limit = 20): string[] {
  const key = nameKey(typed.slice(0, 200));
  if (key.length < SHORTEST) return [];
  const index = indexOf(catalogue);
  const { name, key: keyOf, rank } = namesOf(index);
  const holds = matching(NAME_KEY, { literals: [key], passes: (text) => text.includes(key) });
  const found = withMatches(index, every([IS_PLAYABLE, holds]), (cards) => cards.rows()).map((card) => ({
    card,
    penalty: keyOf(card) === key ? 0 : keyOf(card).startsWith(key) ? 1 : 2,
  }));

  if (key.length >= SHORTEST_WITH_TYPO && !found.some(({ penalty }) => penalty < 2)) {
    const allowed = key.length >= SHORTEST_WITH_TWO ? 2 : 1;
    for (const card of withMatches(index, IS_PLAYABLE, (cards) => cards.rows())) {
      const typos = typosFromStart(key, keyOf(card), allowed);
      if (typos <= allowed) found.push({ card, penalty: 2 + typos });
    }
  }
  found.sort((a, b) => a.penalty - b.penalty || (rank(a.card) ?? 1e9) - (rank(b.card) ?? 1e9) || a.card - b.card);
  return [...new Set(found.map(({ card }) => name(card)))].slice(0, limit);
}

/** Counts the typos that separate `typed` from the start of `key`. Counting stops once the result exceeds `allowed`. */
function typosFromStart(typed: string, key: string, allowed: number): number {
  let same = 0;
  while (same < typed.length && typed[same] === key[same]) same++;
  if (same === typed.length) return 0;
  if (allowed === 0) return 1;
  const after = (inTyped: number, inKey: number): number =>
    1 + typosFromStart(typed.slice(same + inTyped), key.slice(same + inKey), allowed - 1);
  const isSwap = typed[same] === key[same + 1] && typed[same + 1] === key[same];
  return Math.min(after(1, 1), after(1, 0), after(0, 1), isSwap ? after(2, 2) : allowed + 1);
}
