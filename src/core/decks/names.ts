import { type Card, isDeckCard } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";

/** Each suggestion compares a name with every card's name, so one file gets at most this many. */
const MAX_SUGGESTIONS = 40;

/** Cached name look-ups, which deck readers use to tell a card's name from the other words on a line. */
export interface Names {
  /** Whether anything in the catalogue, even a token, has this name. */
  knows(name: string): boolean;
  isPlayable(name: string): boolean;
  find: Catalogue["find"];
  suggest: Catalogue["suggest"];
}

export function namesOf(catalogue: Catalogue): Names {
  const suggestions = new Map<string, string | undefined>();
  // A name is looked up several times while its line is parsed, and again when the deck is resolved.
  const found = new Map<string, Card | undefined>();
  const find: Names["find"] = (name, hint) => {
    const key = hint?.set ? `${name}\n${hint.set}\n${hint.number}` : name;
    if (!found.has(key)) found.set(key, catalogue.find(name, hint));
    return found.get(key);
  };
  return {
    knows: (name) => find(name) !== undefined,
    isPlayable(name) {
      const card = find(name);
      return card !== undefined && isDeckCard(card);
    },
    find,
    suggest(name) {
      if (!suggestions.has(name) && suggestions.size < MAX_SUGGESTIONS) suggestions.set(name, catalogue.suggest(name));
      return suggestions.get(name);
    },
  };
}
