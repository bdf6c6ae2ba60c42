// The mana: and devotion: keywords, which compare costs regardless of the order of their symbols.

import { columnReader, derived, type Field, field, readerPerCard, textField } from "../engine/card-index.ts";
import { type Filter, not, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { badValue, type Context, comparison, type Keyword } from "./keyword.ts";
import { ofFaces, textFilter } from "./text.ts";

/** A parsed mana cost. `symbols` is sorted, as are the parts of each hybrid symbol, so that costs can be compared. */
interface Cost {
  generic: number;
  symbols: string[];
}

const SYMBOL = /\{([^{}]+)\}|(\d+|[a-z])/gi;
const KNOWN_SYMBOL = /^(\d+|[wubrgcsxyzpl½∞]|h[wubrg]|[wubrgcp2](\/[wubrgcp2]){1,2})$/i;

export const PERMANENT = /Artifact|Battle|Creature|Enchantment|Land|Planeswalker/;

const COST_TEXT = textField("card", (index) => ({
  reader: ofFaces(index, "manaCost"),
  refine: (cost) => cost.toLowerCase(),
}));
const COSTS = costField(() => true);
const PERMANENT_COSTS = costField((typeLine) => PERMANENT.test(typeLine));

export const MANA_KEYWORDS: Keyword[] = [
  {
    names: ["m", "mana", "manacost"],
    compares: true,
    takesRegex: true,
    compile(term, context) {
      if (term.form === "regex") {
        const matches = textFilter(COST_TEXT, term, context);
        return term.operator === "!=" ? not(matches) : matches;
      }
      const wanted = costIn(term);
      const holds = comparison(term.operator, ">=");
      return COSTS(context, (cost) => {
        const more = contains(cost, wanted);
        const less = contains(wanted, cost);
        return holds(more && less ? 0 : more ? 1 : less ? -1 : Number.NaN);
      });
    },
  },
  {
    names: ["devotion"],
    compares: true,
    compile(term, context) {
      const { generic, symbols } = costIn(term);
      const [symbol = ""] = symbols;
      if (generic > 0 || !/^[WUBRG](\/[WUBRG])?$/.test(symbol) || symbols.some((other) => other !== symbol)) {
        throw badValue(term, "Repeat one coloured or hybrid symbol, as in {R}{R} or {U/B}{U/B}.");
      }
      const colors = symbol.split("/");
      const holds = comparison(term.operator, ">=");
      return PERMANENT_COSTS(context, (cost) =>
        holds(cost.symbols.filter((own) => colors.some((color) => own.includes(color))).length - symbols.length),
      );
    },
  },
];

function costField(
  counts: (typeLine: string) => boolean,
): (context: Context, passes: (cost: Cost) => boolean) => Filter {
  const costs: Field<string> = field("card", (index) => {
    const [cost, typeLine] = [columnReader(index.tables.faces.manaCost), columnReader(index.tables.faces.typeLine)];
    return readerPerCard(index, "face", (face) => (counts(typeLine(face)) && cost(face)) || null);
  });
  const parsed = derived((index) => costs.facet(index).values.map(parseCost));
  return ({ index }, passes) => {
    const each = parsed(index);
    return where(costs, (_, at) => passes(each[at] as Cost));
  };
}

function symbolsIn(text: string): string[] {
  return [...text.matchAll(SYMBOL)].map(([, braced, bare]) => (braced ?? bare ?? "").toUpperCase());
}

function parseCost(text: string): Cost {
  const cost: Cost = { generic: 0, symbols: [] };
  for (const symbol of symbolsIn(text)) {
    if (/^\d+$/.test(symbol)) cost.generic += Number(symbol);
    else cost.symbols.push(symbol.split("/").sort().join("/"));
  }
  cost.symbols.sort();
  return cost;
}

function costIn(term: Term): Cost {
  if (term.value.replace(SYMBOL, "") === "" && symbolsIn(term.value).every((symbol) => KNOWN_SYMBOL.test(symbol)))
    return parseCost(term.value);
  throw badValue(term, "Write a cost such as 2WW, with braces around a split symbol: {R/P}.");
}

function contains(whole: Cost, part: Cost): boolean {
  if (whole.generic < part.generic || whole.symbols.length < part.symbols.length) return false;
  let found = 0;
  for (const symbol of whole.symbols) if (symbol === part.symbols[found]) found++;
  return found === part.symbols.length;
}
