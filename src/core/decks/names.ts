import { type Card, isDeckCard, type Printing } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { cardsNamed } from "../cards/name-index.ts";

/** Each suggestion compares a name with every card's name, so one file gets at most this many. */
const MAX_SUGGESTIONS = 40;
/** How much prose is searched for names, in one file and in one line. */
const MAX_SEARCHED_WORDS = 20_000;
const MAX_WORDS_IN_A_LINE = 60;
const MAX_NAME_WORDS = 5;

/** Cached name look-ups, which deck readers use to tell a card's name from the other words on a line. */
export interface Names {
  /** Whether anything in the catalogue, even a token, has this name. */
  knows(name: string): boolean;
  isPlayable(name: string): boolean;
  /** Whether a token or an emblem has this name, even if a card has it too. */
  isToken(name: string): boolean;
  /** The first card that a sentence names with a capital letter. */
  mentionedIn(text: string): Card | undefined;
  /** Whether the catalogue lacks most cards, so that an unknown name is no sign of a mistake. */
  isPartial: boolean;
  printings(card: Card): readonly Printing[];
  find: Catalogue["find"];
  suggest: Catalogue["suggest"];
}

export function namesOf(catalogue: Catalogue): Names {
  const suggestions = new Map<string, string | undefined>();
  // A name is looked up several times while its line is parsed, and again when the deck is resolved.
  const found = new Map<string, Card | undefined>();
  const find: Names["find"] = (name, hint) => {
    const key = hint?.set ? `${name}\n${hint.set}\n${hint.number}` : name;
    if (!found.has(key)) found.set(key, catalogue.find(name, hint) ?? findByParts(name, catalogue));
    return found.get(key);
  };
  const isPlayable = (name: string): boolean => {
    const card = find(name);
    return card !== undefined && isDeckCard(card);
  };
  let searchedWords = 0;
  const printings = new Map<Card, readonly Printing[]>();
  return {
    knows: (name) => find(name) !== undefined,
    isPlayable,
    isToken(name) {
      const { snapshot, cardAt } = rowsOf(catalogue);
      return cardsNamed(snapshot.tables.names, name).some((row) => /\b(?:Token|Emblem)\b/.test(cardAt(row).typeLine));
    },
    mentionedIn(text) {
      const words = searchedWords > MAX_SEARCHED_WORDS ? [] : text.split(" ", MAX_WORDS_IN_A_LINE);
      searchedWords += words.length;
      for (const [at, word] of words.entries()) {
        for (let length = MAX_NAME_WORDS; length > 0 && /^[^\p{L}]*\p{Lu}/u.test(word); length--) {
          // These look-ups are not cached, since prose has many phrases and repeats few.
          const card = at + length <= words.length && catalogue.find(words.slice(at, at + length).join(" "));
          if (card && isDeckCard(card)) return card;
        }
      }
      return undefined;
    },
    isPartial: catalogue.origin.kind === "starter",
    printings(card) {
      if (!printings.has(card)) printings.set(card, catalogue.printings(card));
      return printings.get(card) as readonly Printing[];
    },
    find,
    suggest(name) {
      if (!suggestions.has(name) && suggestions.size < MAX_SUGGESTIONS) suggestions.set(name, catalogue.suggest(name));
      return suggestions.get(name);
    },
  };
}

// Some tools join two names of one card: a printing's own title and the real name, or both sides of a reversible card.
function findByParts(name: string, catalogue: Catalogue): Card | undefined {
  const parts = name.includes("/") ? name.split(/\/+/, 5) : [];
  const [card, ...others] = parts.map((part) => catalogue.find(part));
  return card && isDeckCard(card) && others.every((other) => other === card) ? card : undefined;
}
