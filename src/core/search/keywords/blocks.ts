// block: and group:, which search several related sets at once.
import { nameKey } from "../../cards/names.ts";
import { type SetGrouping, setGroupingsOf } from "../../cards/side-files/sets.ts";
import { quoted } from "../../text/words.ts";
import { derived } from "../engine/card-index.ts";
import { where } from "../engine/filter.ts";
import { type Keyword, needsSideFile, wordOf } from "./keyword.ts";
import { SET } from "./labels.ts";

type Groupings = ReadonlyMap<string, SetGrouping>;

/** No real set is nested this deep, so the limit only ends a circle. */
const MAX_DEPTH = 8;

export const groupingsOf = derived(({ catalogue }) => setGroupingsOf(catalogue) ?? null);

export const BLOCK_KEYWORDS: Keyword[] = [setsKeyword(["b", "block"], blockOf), setsKeyword(["g", "group"], groupOf)];

function setsKeyword(names: string[], select: (word: string, sets: Groupings) => SetGrouping[]): Keyword {
  return {
    names,
    compile(term, { index, warnings }) {
      const sets = groupingsOf(index);
      if (!sets) throw needsSideFile(term, `${term.keyword}:`, "sets");
      const codes = new Set(select(wordOf(term), sets).map(({ code }) => code));
      if (codes.size === 0)
        warnings.push({ column: term.valueColumn, message: `There is no set or block ${quoted(term.value)}.` });
      return where(SET, (code) => codes.has(code));
    },
  };
}

/** `word` is a set of the block, or the block's code or name. A set that is in no block gives its group. */
function blockOf(word: string, sets: Groupings): SetGrouping[] {
  const [wanted, key] = [sets.get(word)?.blockCode ?? word, nameKey(word)];
  const block = [...sets.values()].filter(
    ({ blockCode, block }) => blockCode === wanted || (block && nameKey(block) === key),
  );
  return block.length > 0 ? block : groupOf(word, sets);
}

/** The set's topmost parent, and every set under that. */
function groupOf(code: string, sets: Groupings): SetGrouping[] {
  const rootOf = (code: string, depth = 0): string => {
    const parent = sets.get(code)?.parent;
    return parent && depth < MAX_DEPTH ? rootOf(parent, depth + 1) : code;
  };
  const root = rootOf(code);
  return [...sets.values()].filter((set) => rootOf(set.code) === root);
}
