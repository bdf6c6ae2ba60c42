import { BLOCK_KEYWORDS } from "./blocks.ts";
import { COLOR_KEYWORDS } from "./colors.ts";
import { HISTORY_KEYWORDS } from "./history.ts";
import { IS_KEYWORDS } from "./is.ts";
import { type Keyword, unsupported } from "./keyword.ts";
import { LABEL_KEYWORDS } from "./labels.ts";
import { LANGUAGE_KEYWORDS } from "./languages.ts";
import { MANA_KEYWORDS } from "./mana.ts";
import { NUMBER_KEYWORDS } from "./numbers.ts";
import { TAG_KEYWORDS } from "./tags.ts";
import { TEXT_KEYWORDS } from "./text.ts";
import { TYPE_KEYWORDS } from "./types.ts";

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
  ...TYPE_KEYWORDS,
  ...COLOR_KEYWORDS,
  ...MANA_KEYWORDS,
  ...NUMBER_KEYWORDS,
  ...LABEL_KEYWORDS,
  ...HISTORY_KEYWORDS,
  ...IS_KEYWORDS,
  ...TAG_KEYWORDS,
  ...BLOCK_KEYWORDS,
  ...LANGUAGE_KEYWORDS,
  unsupportedKeyword("spellbook", "Arena's spellbooks", "Name the cards instead."),
  unsupportedKeyword("cube", "Scryfall's cube lists", "Name the cards instead."),
];

export const KEYWORD_BY_NAME: ReadonlyMap<string, Keyword> = new Map(
  ALL.flatMap((keyword) => keyword.names.map((name) => [name, keyword] as const)),
);
