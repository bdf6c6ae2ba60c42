import { COLOR_KEYWORDS } from "./colors.ts";
import { HISTORY_KEYWORDS } from "./history.ts";
import { IS_KEYWORDS } from "./is.ts";
import { type Keyword, unsupported } from "./keyword.ts";
import { LABEL_KEYWORDS } from "./labels.ts";
import { MANA_KEYWORDS } from "./mana.ts";
import { NUMBER_KEYWORDS } from "./numbers.ts";
import { TEXT_KEYWORDS } from "./text.ts";

function unsupportedKeyword(names: string, needs: string, instead: string): Keyword {
  return {
    names: names.split(" "),
    compile(term) {
      const error = unsupported(term, `${term.keyword}:`, needs);
      error.message += ` ${instead}`;
      throw error;
    },
  };
}

const ALL: Keyword[] = [
  ...TEXT_KEYWORDS,
  ...COLOR_KEYWORDS,
  ...MANA_KEYWORDS,
  ...NUMBER_KEYWORDS,
  ...LABEL_KEYWORDS,
  ...HISTORY_KEYWORDS,
  ...IS_KEYWORDS,
  unsupportedKeyword("b block g group", "the grouping of sets", "Name the sets instead: (e:rtr or e:gtc)."),
  unsupportedKeyword("otag oracletag function", "Scryfall's own tags", "Search the rules text with o: instead."),
  unsupportedKeyword("atag arttag art", "Scryfall's own tags", "Search by artist with a: instead."),
  unsupportedKeyword("cube", "Scryfall's cube lists", "Name the cards instead."),
];

export const KEYWORD_BY_NAME: ReadonlyMap<string, Keyword> = new Map(
  ALL.flatMap((keyword) => keyword.names.map((name) => [name, keyword] as const)),
);
