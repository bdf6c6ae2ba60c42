// The type: keyword. A value that is a type matches that whole word, and any other value matches part of the type line.
import { type CardIndex, derived, field, mappedReader, readerPerCard } from "../engine/card-index.ts";
import { cardsAt, containing, equal, type Filter, matching, some, withMatches } from "../engine/filter.ts";
import { type Keyword, wordOf } from "./keyword.ts";
import { TYPE_LINE, textFilter } from "./text.ts";

const HIDDEN_TYPES = /^(token|emblem|plane|phenomenon|scheme|vanguard|card|stickers|dungeon)$/;
const PARTY_TYPES = /^(cleric|rogue|warrior|wizard)$/;
/** Whether a word is a type is judged by this many of the cards that have it. */
const CARDS_TO_JUDGE_BY = 100;

const TYPE_WORDS = field<string>("card", (index) => {
  const each = readerPerCard(
    index,
    "face",
    mappedReader(index.tables.faces.typeLine, (line) => line.toLowerCase().split(" ")),
  );
  return (card) => {
    const faces = each(card);
    return faces.length === 1 ? (faces[0] as string[]) : faces.flat();
  };
});

/** The few cards whose text gives them every type of a party. */
export const IS_WHOLE_PARTY = cardsAt(
  derived(({ tables: { faces }, snapshot: { firstFace } }) => {
    const texts = faces.text.textsWith(/is also a Cleric, Rogue, Warrior, and Wizard/);
    const { codes } = faces.text;
    return [...firstFace.subarray(0, -1).keys()].filter((card) =>
      texts.has(codes[firstFace[card] as number] as number),
    );
  }),
);

const knownTypes = derived(() => new Set<string>());

export const TYPE_KEYWORDS: Keyword[] = [
  {
    names: ["t", "type"],
    takesRegex: true,
    values: (index) =>
      TYPE_WORDS.facet(index)
        .values.filter((word) => /^[a-z]/.test(word))
        .sort((a, b) => a.length - b.length),
    compile(term, context) {
      const { index, shows } = context;
      const words = wordOf(term);
      if (words.split(" ").some((word) => HIDDEN_TYPES.test(word))) shows.extras = true;
      if (term.form === "regex") return textFilter(TYPE_LINE, term, context);
      if (/\s/.test(words)) return textFilter(TYPE_LINE, { ...term, value: words.replace(" - ", " — ") }, context);
      // Tribal is the old name of Kindred.
      if (words === "tribal") return some([wholeWord(words, index), wholeWord("kindred", index)]);
      if (PARTY_TYPES.test(words)) return some([wholeWord(words, index), IS_WHOLE_PARTY]);
      if (isType(words, index)) return wholeWord(words, index);
      return index.once ? textFilter(TYPE_LINE, term, context) : containing(TYPE_WORDS, words);
    },
  },
];

function wholeWord(word: string, { once }: CardIndex): Filter {
  if (!once) return equal(TYPE_WORDS, word);
  return matching(TYPE_LINE, { literals: [word], passes: (line) => line.split(/[ \0]/).includes(word) });
}

// The words of planes and joke cards, as in "Summon Legend", are not types.
function isType(word: string, index: CardIndex): boolean {
  if (HIDDEN_TYPES.test(word) || knownTypes(index).has(word)) return true;
  const { layout, legalities } = index.tables.cards;
  const isFound = withMatches(index, wholeWord(word, index), (cards) => cards.rows(CARDS_TO_JUDGE_BY)).some(
    (row) => layout.at(row) === "token" || Object.values(legalities.at(row)).some((status) => status !== "not_legal"),
  );
  if (isFound) knownTypes(index).add(word);
  return isFound;
}
