// Keywords whose value is one of the words in the data: sets, formats, layouts, frames and so on.

import type { Printing } from "../../cards/card.ts";
import { nameKey } from "../../cards/names.ts";
import { isOtherCode } from "../../cards/set-codes.ts";
import { quoted } from "../../text/words.ts";
import { type CardIndex, columnReader, derived, type Field, field, mappedReader } from "../engine/card-index.ts";
import { anyPrinting, equal, every, type Filter, some, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { didYouMean } from "../query-error.ts";
import { setsByCode } from "../sets.ts";
import {
  aliasMap,
  type Context,
  comparison,
  type Keyword,
  lookUpChoice,
  type QueryWarning,
  wordOf,
} from "./keyword.ts";
import { LANGUAGE_CODES, printedIn } from "./languages.ts";

export const RARITIES = ["common", "uncommon", "rare", "special", "mythic", "bonus"];

const RARITY_BY_NAME = new Map(
  RARITIES.flatMap(
    (rarity, rank) =>
      [
        [rarity, rank],
        [rarity.charAt(0), rank],
      ] as const,
  ),
);
const FORMAT_NICKNAMES = aliasMap({
  "edh cedh cmdr": "commander",
  "pdh pauperedh": "paupercommander",
  "duelcommander 1v1": "duel",
  "pd pennydreadful": "penny",
  historicbrawl: "brawl",
  futurestandard: "future",
  "tinyleaders tinyleadersreborn": "tlr",
});

type Labels = {
  [Name in keyof Printing]-?: Printing[Name] extends string | null | readonly string[] ? Name : never;
}[keyof Printing];

export function printingField(name: Labels): Field<string> {
  return field<string>("printing", ({ tables }) =>
    columnReader<string | null | readonly string[]>(tables.printings[name]),
  );
}

export const SET = printingField("set");
export const SET_TYPE = printingField("setType");
export const RARITY = printingField("rarity");
export const FRAME = printingField("frame");
export const FRAME_EFFECTS = printingField("frameEffects");
export const WATERMARK = printingField("watermark");
export const LAYOUT = field<string>("card", ({ tables }) => columnReader(tables.cards.layout));
export const KEYWORDS = field<string>("card", ({ tables }) =>
  mappedReader(tables.cards.keywords, (words) => words.map((word) => word.toLowerCase())),
);
export const IS_REVERSIBLE = equal(
  field<boolean>("printing", ({ tables }) => columnReader(tables.printings.reversible)),
  true,
);
export const IS_BOOSTER = equal(
  field<boolean>("printing", ({ tables }) => columnReader(tables.printings.booster)),
  true,
);
export const GAMES = printingField("games");
export const PROMO_TYPES = printingField("promoTypes");
export const FINISHES = printingField("finishes");
export const BORDER = printingField("border");
export const STAMP = printingField("securityStamp");
const ORACLE_ID = field<string>("card", ({ tables }) => columnReader(tables.cards.oracleId));
const SETS_WITH_EXTRAS = derived(({ tables, size }) => {
  const [set, extra] = [columnReader(tables.printings.set), columnReader(tables.printings.extra)];
  const sets = new Set<string>();
  for (let row = 0; row < size.printing; row++) if (extra(row)) sets.add(set(row));
  return sets;
});

/** For each format in the catalogue, a field that holds each card's legality in it. */
export const formatsOf = derived(({ tables: { cards } }) => {
  const formats = new Set(cards.legalities.values().flatMap((legalities) => Object.keys(legalities)));
  const legalityField = (format: string): Field<string> =>
    field("card", () => mappedReader(cards.legalities, (legalities) => legalities[format] ?? null));
  return new Map([...formats].map((format) => [format, legalityField(format)]));
});

export function withStatus(index: CardIndex, format: string, status: string): Filter {
  const legalityField = formatsOf(index).get(format);
  return legalityField ? equal(legalityField, status) : some([]);
}

export const LABEL_KEYWORDS: Keyword[] = [
  {
    names: ["e", "s", "set", "edition"],
    values: (index) => setsByCode(index).keys(),
    compile(term, context) {
      const word = wordOf(term);
      const codes = (/^\w+(,\w+)+$/.test(word) ? word.split(",") : [word]).map((each) =>
        setCodeOf(each, context.index),
      );
      if (codes.some((code) => SETS_WITH_EXTRAS(context.index).has(code))) context.shows.extras = true;
      return some(codes.map((value) => labelFilter([SET], { ...term, value }, context)));
    },
  },
  label(["st", "settype", "set_type"], [SET_TYPE], (type) =>
    /^(token|memorabilia|vanguard|planechase|archenemy|minigame)$/.test(type),
  ),
  label(["kw", "keyword", "keywords"], [KEYWORDS]),
  label(["wm", "watermark"], [WATERMARK], () => true),
  label(["border"], [BORDER], (border) => border === "silver"),
  label(["frame"], [FRAME, FRAME_EFFECTS]),
  label(["stamp"], [STAMP]),
  label(["game"], [GAMES]),
  label(["finish"], [FINISHES]),
  label(["promo", "promotype"], [PROMO_TYPES]),
  idKeyword(["illustrationid", "illustration_id"], printingField("illustrationId")),
  idKeyword(["scryfallid", "scryfall_id"], printingField("id")),
  idKeyword(["oracleid", "oracle_id"], ORACLE_ID),
  {
    names: ["layout"],
    values: (index) => LAYOUT.facet(index).values,
    compile(term, context) {
      context.shows.extras = true;
      return wordOf(term) === "reversible_card" ? IS_REVERSIBLE : labelFilter([LAYOUT], term, context);
    },
  },
  {
    names: ["r", "rarity"],
    values: () => RARITIES,
    compares: true,
    compile(term) {
      const rank = lookUpChoice(term, RARITY_BY_NAME, term.value.toLowerCase());
      return where(RARITY, (rarity) => comparison(term.operator)(RARITIES.indexOf(rarity) - rank));
    },
  },
  {
    names: ["in"],
    compile(term, context) {
      const word = wordOf(term);
      const languages = LANGUAGE_CODES.get(word);
      if (languages && !SET.facet(context.index).has(word)) return printedIn(languages, term, context.index);
      const fields = [SET, SET_TYPE, RARITY, GAMES, FINISHES, FRAME];
      return anyPrinting(word === "booster" ? IS_BOOSTER : labelFilter(fields, term, context));
    },
  },
  legality(["f", "format", "legal"], ["legal", "restricted"]),
  legality(["banned"], ["banned"]),
  legality(["restricted"], ["restricted"]),
];

function label(
  names: string[],
  fields: Field<string>[],
  showsExtras?: (word: string, index: CardIndex) => boolean,
): Keyword {
  return {
    names,
    values: (index) => fields.flatMap(({ facet }) => facet(index).values).sort(),
    compile(term, context) {
      if (showsExtras?.(wordOf(term), context.index)) context.shows.extras = true;
      return labelFilter(fields, term, context);
    },
  };
}

function idKeyword(names: string[], ids: Field<string>): Keyword {
  return {
    names,
    compile(term, { index, shows, warnings }) {
      shows.extras = true;
      if (!ids.facet(index).has(wordOf(term))) warnings.push(nothingHas(term));
      return equal(ids, wordOf(term));
    },
  };
}

/** A set may also be given by its name, or by the code that Arena or Magic Online has for it. */
function setCodeOf(word: string, index: CardIndex): string {
  if (SET.facet(index).has(word)) return word;
  const key = nameKey(word);
  const sets = [...setsByCode(index).values()];
  return sets.find(({ code, name }) => nameKey(name) === key || isOtherCode(word, code))?.code ?? word;
}

export function nothingHas({ keyword, value, valueColumn }: Term, advice = ""): QueryWarning {
  return {
    column: valueColumn,
    message: `Nothing in the catalogue has ${keyword}:${quoted(value.toLowerCase())}.${advice}`,
  };
}

/** Returns the value of a field that `word` spells, with or without its underscores, spaces and hyphens. */
export function spelling({ facet }: Field<string>, word: string, index: CardIndex): string | undefined {
  const squeezed = (text: string): string => text.replace(/[ _-]/g, "");
  return facet(index).has(word) ? word : facet(index).values.find((value) => squeezed(value) === squeezed(word));
}

// An unknown word gets a warning and not an error, because a more complete catalogue may have it.
function labelFilter(fields: Field<string>[], term: Term, { index, warnings }: Context): Filter {
  const word = wordOf(term);
  const isExact = fields.some(({ facet }) => facet(index).has(word));
  const filters = fields.flatMap((each) => {
    const value = isExact ? each.facet(index).has(word) && word : spelling(each, word, index);
    return value ? equal(each, value) : [];
  });
  if (filters.length === 0) {
    const known = fields.flatMap(({ facet }) => facet(index).values);
    warnings.push(nothingHas(term, didYouMean(word, known)));
  }
  return some(filters);
}

function legality(names: string[], statuses: string[]): Keyword {
  return {
    names,
    values: (index) => formatsOf(index).keys(),
    compile(term, { index, shows }) {
      const word = wordOf(term).replace(/[ _-]/g, "");
      const format = FORMAT_NICKNAMES.get(word) ?? word;
      if (statuses[0] === "banned" || format === "premodern") shows.extras = true;
      const inFormat = (name: string): Filter =>
        where(lookUpChoice(term, formatsOf(index), name), (status) => statuses.includes(status));
      // Explorer was Pioneer as far as Arena had its cards, and Scryfall no longer lists it.
      if (format !== "explorer" || formatsOf(index).has(format)) return inFormat(format);
      return every([inFormat("pioneer"), anyPrinting(equal(GAMES, "arena"))]);
    },
  };
}
