// Colours, colour identity and produced mana, each a set of letters held as bits.
import { type Field, field, mappedReader, readerPerCard } from "../engine/card-index.ts";
import { equal, not, where } from "../engine/filter.ts";
import type { Operator } from "../parse.ts";
import { didYouMean } from "../query-error.ts";
import { aliasMap, badValue, comparison, type Keyword } from "./keyword.ts";

const LETTERS = "wubrgc";
const COLORLESS = 1 << LETTERS.indexOf("c");

const NICKNAMES = aliasMap({
  white: "w",
  blue: "u",
  black: "b",
  red: "r",
  green: "g",
  "colorless colourless": "c",
  azorius: "wu",
  dimir: "ub",
  rakdos: "br",
  gruul: "rg",
  selesnya: "gw",
  "orzhov silverquill": "wb",
  "izzet prismari": "ur",
  "golgari witherbloom": "bg",
  "boros lorehold": "rw",
  "simic quandrix": "gu",
  bant: "gwu",
  esper: "wub",
  grixis: "ubr",
  jund: "brg",
  naya: "rgw",
  abzan: "wbg",
  jeskai: "urw",
  sultai: "bgu",
  mardu: "rwb",
  temur: "gur",
  "artifice yore-tiller": "wubr",
  "chaos glint-eye": "ubrg",
  "aggression dune-brood": "brgw",
  "altruism ink-treader": "rgwu",
  "growth witch-maw": "gwub",
  "rainbow all": "wubrg",
});

export function maskOf(letters: Iterable<string>): number {
  let mask = 0;
  for (const letter of letters) {
    const bit = LETTERS.indexOf(letter.toLowerCase());
    if (bit >= 0) mask |= 1 << bit;
  }
  return mask;
}

export function countColors(mask: number): number {
  return mask === 0 ? 0 : 1 + countColors(mask & (mask - 1));
}

const COLORS = field<number>("card", (index) =>
  readerPerCard(index, "face", mappedReader(index.tables.faces.colors, maskOf)),
);
const IDENTITY = field<number>("card", ({ tables }) => mappedReader(tables.cards.colorIdentity, maskOf));
const PRODUCED = field<number>("card", ({ tables }) =>
  mappedReader(tables.cards.producedMana, (mana) => maskOf(mana) || null),
);

export const COLOR_KEYWORDS: Keyword[] = [
  colorKeyword(["c", "color", "colors", "colour", "colours"], COLORS, ">="),
  colorKeyword(["id", "identity", "ci", "commander", "coloridentity", "color_identity"], IDENTITY, "<="),
  colorKeyword(["produces"], PRODUCED, ">="),
];

function colorKeyword(names: string[], masks: Field<number>, colonMeans: Operator): Keyword {
  return {
    names,
    compares: true,
    values: () => NICKNAMES.keys(),
    compile(term) {
      const word = term.value.toLowerCase();
      if (masks === PRODUCED && word === "any") return where(masks, () => true);
      if (/^\d$/.test(word)) return where(masks, (mask) => comparison(term.operator)(countColors(mask) - Number(word)));
      if (/^(m|multi|multicolou?r(ed)?|gold)$/.test(word)) {
        return where(masks, (mask) => comparison(term.operator)(countColors(mask) > 1 ? 0 : -1));
      }
      const letters = NICKNAMES.get(word) ?? word.replace(/[{}]/g, "");
      // Colourless is a kind of mana, but no colour: as a colour it is the empty set.
      const isMana = masks === PRODUCED;
      if (!(isMana ? /^[wubrgc]+$/ : /^([wubrg]+|c)$/).test(letters)) {
        throw badValue(
          term,
          didYouMean(word, NICKNAMES.keys()) ||
            'Use the letters of "wubrg", "c" alone, "m", a number, or a name such as "esper".',
        );
      }
      const wanted = maskOf(letters) & (isMana ? -1 : ~COLORLESS);
      // A card that makes no mana has no value here, and yet it differs from any mana.
      if (isMana && term.operator === "!=") return not(equal(masks, wanted));
      const holds = comparison(term.operator, wanted === 0 ? "=" : colonMeans);
      return where(masks, (mask) =>
        holds(mask === wanted ? 0 : (mask & wanted) === wanted ? 1 : (mask & wanted) === mask ? -1 : Number.NaN),
      );
    },
  };
}
