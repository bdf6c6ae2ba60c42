import { isDeckCard } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";

/** A suggestion compares a name with every card's, so a file of nonsense is given only so many. */
const MAX_SUGGESTIONS = 40;

/** The catalogue as a deck reader sees it: a way to tell a card's name from the other words on a line. */
export interface Names {
  /** Whether anything in the catalogue, even a token, answers to the name. */
  knows(name: string): boolean;
  isPlayable(name: string): boolean;
  find: Catalogue["find"];
  suggest: Catalogue["suggest"];
}

export function namesOf(catalogue: Catalogue): Names {
  const suggestions = new Map<string, string | undefined>();
  return {
    knows: (name) => catalogue.find(name) !== undefined,
    isPlayable(name) {
      const card = catalogue.find(name);
      return card !== undefined && isDeckCard(card);
    },
    find: catalogue.find,
    suggest(name) {
      if (!suggestions.has(name) && suggestions.size < MAX_SUGGESTIONS) suggestions.set(name, catalogue.suggest(name));
      return suggestions.get(name);
    },
  };
}
