// Keywords whose value is one of the words in the data: sets, formats, layouts, frames and so on.
import type { Printing } from "../../cards/card.ts";
import { quoted } from "../../text/words.ts";
import { type CardIndex, columnReader, derived, type Field, field, mappedReader } from "../engine/card-index.ts";
import { anyPrinting, equal, every, type Filter, some, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { didYouMean } from "../query-error.ts";
import { aliasMap, type Context, comparison, type Keyword, lookUpChoice, unsupported, wordOf } from "./keyword.ts";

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
const LANGUAGES =
  /^(es|spanish|fr|french|de|german|it|italian|pt|portuguese|ja|jp|japanese|ko|korean|ru|russian|zh[st]|chinese|ph|phyrexian)$/;
const FORMAT_NICKNAMES = aliasMap({
  edh: "commander",
  pdh: "paupercommander",
  duelcommander: "duel",
  pennydreadful: "penny",
  historicbrawl: "brawl",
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
const GAMES = printingField("games");
const LANGUAGE = printingField("lang");
const BORDER = printingField("border");
const STAMP = printingField("securityStamp");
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
  label(["e", "s", "set", "edition"], [SET], (code, index) => SETS_WITH_EXTRAS(index).has(code)),
  label(["st", "settype", "set_type"], [SET_TYPE], (type) =>
    /^(token|memorabilia|vanguard|planechase|archenemy|minigame)$/.test(type),
  ),
  label(["kw", "keyword"], [KEYWORDS]),
  label(["wm", "watermark"], [WATERMARK], () => true),
  label(["border"], [BORDER], (border) => border === "silver"),
  label(["frame"], [FRAME, FRAME_EFFECTS]),
  label(["stamp"], [STAMP]),
  label(["game"], [GAMES]),
  label(["oracleid", "oracle_id"], [ORACLE_ID], () => true),
  {
    names: ["layout"],
    compile(term, context) {
      context.shows.extras = true;
      return wordOf(term) === "reversible_card" ? IS_REVERSIBLE : labelFilter([LAYOUT], term, context);
    },
  },
  {
    names: ["r", "rarity"],
    compares: true,
    compile(term) {
      const rank = lookUpChoice(term, RARITY_BY_NAME, term.value.toLowerCase());
      return where(RARITY, (rarity) => comparison(term.operator)(RARITIES.indexOf(rarity) - rank));
    },
  },
  {
    names: ["lang", "language"],
    compile(term) {
      if (wordOf(term) === "any") return every([]);
      if (/^en(glish)?$/.test(wordOf(term))) return equal(LANGUAGE, "en");
      throw unsupported(term, `lang:${term.value}`, "printings in other languages");
    },
  },
  {
    names: ["in"],
    compile(term, context) {
      const word = wordOf(term);
      if (LANGUAGES.test(word)) throw unsupported(term, `in:${word}`, "printings in other languages");
      const printed =
        word === "booster"
          ? IS_BOOSTER
          : /^en(glish)?$/.test(word)
            ? equal(LANGUAGE, "en")
            : labelFilter([SET, SET_TYPE, RARITY, GAMES], term, context);
      return anyPrinting(printed);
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
    compile(term, context) {
      if (showsExtras?.(wordOf(term), context.index)) context.shows.extras = true;
      return labelFilter(fields, term, context);
    },
  };
}

// An unknown word gets a warning and not an error, because a more complete catalogue may have it.
function labelFilter(fields: Field<string>[], term: Term, { index, warnings }: Context): Filter {
  const word = wordOf(term);
  const holders = fields.filter(({ facet }) => facet(index).has(word));
  if (holders.length === 0) {
    const guess = didYouMean(
      word,
      fields.flatMap(({ facet }) => facet(index).values),
    );
    warnings.push({
      column: term.valueColumn,
      message: `Nothing in the catalogue has ${term.keyword}:${quoted(word)}.${guess}`,
    });
  }
  return some(holders.map((holder) => equal(holder, word)));
}

function legality(names: string[], statuses: string[]): Keyword {
  return {
    names,
    compile(term, { index, shows }) {
      const word = wordOf(term).replace(/[ _-]/g, "");
      const format = FORMAT_NICKNAMES.get(word) ?? word;
      if (statuses[0] === "banned" || format === "premodern") shows.extras = true;
      return where(lookUpChoice(term, formatsOf(index), format), (status) => statuses.includes(status));
    },
  };
}
