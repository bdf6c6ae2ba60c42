// The tokens that a card makes, and the other cards that it is tied to by name.
import type { Card } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { cardsNamed } from "../cards/name-index.ts";
import { groupBy } from "../text/order.ts";
import { type CardIndex, derived, indexOf } from "./engine/card-index.ts";
import { equal, matching, withMatches } from "./engine/filter.ts";
import { RowSet } from "./engine/row-set.ts";
import { type Hit, hitAt, printingChooser } from "./hits.ts";
import { LAYOUT } from "./keywords/labels.ts";
import { ORACLE } from "./keywords/text.ts";

const MAX_SHOWN = 24;
const MAX_NAME_WORDS = 8;
const COLOR_WORDS = { W: "white", U: "blue", B: "black", R: "red", G: "green" };
/** The type of a token, its name, or the name of a legendary one, as the text after "create" gives them. */
const TOKEN_NAME =
  /((?:\p{Lu}[\p{L}'-]+ )+)(?:(?:snow|enchantment|artifact|land|creature) )*tokens?\b(?: named (\p{Lu}[^,.]*?)(?= with|[,.]|$))?|^(\p{Lu}[^.]*?), a legendary/gu;

const tokensByName = derived((index) =>
  groupBy(
    withMatches(index, equal(LAYOUT, "token"), (cards) => cards.rows()),
    (row) => index.tables.cards.name.at(row),
  ),
);
const allPrintings = derived(({ size }) => RowSet.full(size.printing));

export function relatedCards(catalogue: Catalogue, card: Card): Record<"tokens" | "related", Hit[]> {
  const index = indexOf(catalogue);
  const text = card.faces.map(({ text }) => text).join("\n");
  const choose = printingChooser(index, allPrintings(index));
  const hitsOf = (rows: number[]): Hit[] =>
    [...new Set(rows)]
      .filter((row) => index.tables.cards.oracleId.at(row) !== card.oracleId)
      .slice(0, MAX_SHOWN)
      .map((row) => hitAt(index)(choose(row)));
  const melds = card.related.flatMap(({ component, name }) =>
    component.startsWith("meld") ? cardsNamed(index.tables.names, name).slice(0, 1) : [],
  );
  const emblem = /\bemblem\b/.test(text) ? cardsNamed(index.tables.names, `${card.faces[0].name} Emblem`) : [];
  return {
    tokens: hitsOf([...tokensMadeBy(index, card, text), ...emblem]),
    related: hitsOf([...melds, ...namedIn(index, text), ...naming(index, card)]),
  };
}

// Scryfall's list of a card's tokens gives only their names, and many tokens share a name. The text tells them apart.
function tokensMadeBy(index: CardIndex, { related }: Card, text: string): number[] {
  const described = [...text.matchAll(/\bcreates? ([^.\n]*)/gi)].flatMap(([, clause = ""]) => {
    const matches = [...clause.matchAll(TOKEN_NAME)];
    // Each token is described by the words since the previous one.
    const endOf = (at: number): number => (matches[at]?.index ?? 0) + (matches[at]?.[0].length ?? 0);
    return matches.map(([, type = "", name, legend], at) => ({
      name: legend ?? name ?? type.trim(),
      words: clause.slice(endOf(at - 1), at + 1 < matches.length ? endOf(at) : undefined),
    }));
  });
  const listed = related
    .filter(({ component, name }) => component === "token" && !described.some((each) => each.name === name))
    .map(({ name }) => ({ name, words: text }));
  return [...described, ...listed].flatMap(({ name, words }) => {
    const fits = (tokensByName(index).get(name) ?? []).map((row) => ({ row, fit: fitOf(index.cardAt(row), words) }));
    const [best] = fits.sort((a, b) => b.fit - a.fit);
    return best && best.fit > Number.NEGATIVE_INFINITY ? best.row : [];
  });
}

/** How well a token fits its description. One of the wrong size or colour does not fit at all. */
function fitOf({ faces: [{ power, toughness, text }], colors }: Card, words: string): number {
  const hasSize = /\b\d+\/\d+ /.test(words.replace(/[+-]\d+\/[+-]\d+/g, ""));
  const isWrong =
    hasSize &&
    power !== null &&
    (!words.includes(`${power}/${toughness}`) ||
      colors.some((color) => !words.includes(COLOR_WORDS[color]) && !words.includes("all colors")) ||
      (colors.length === 0 && !words.includes("colorless")));
  if (isWrong) return Number.NEGATIVE_INFINITY;
  const abilities =
    text
      .replace(/\(.*?\)/g, "")
      .toLowerCase()
      .match(/[a-z]{4,}/g) ?? [];
  // The card that names a Jumpstart theme has a token's layout, and may have its name too.
  const start = text.startsWith("(Theme") ? -100 : colors.length;
  return abilities.reduce((fit, word) => fit + (words.toLowerCase().includes(word) ? 1 : -1), start);
}

function namedIn({ tables }: CardIndex, text: string): number[] {
  return [...text.matchAll(/\b(?:named|Partner with|meld them into) (?=([^.\n(]+))/g)].flatMap(([, rest = ""]) => {
    const words = rest.trim().split(" ");
    // The name ends where no longer run of words is a card's name.
    for (let count = Math.min(words.length, MAX_NAME_WORDS); count > 0; count--) {
      const [row] = cardsNamed(tables.names, words.slice(0, count).join(" "));
      if (row !== undefined) return /token|art_series/.test(tables.cards.layout.at(row)) ? [] : [row];
    }
    return [];
  });
}

function naming(index: CardIndex, card: Card): number[] {
  const name = card.faces[0].name.toLowerCase();
  const mentions = matching(ORACLE.plain, {
    literals: [name],
    passes: (text) => text.includes(` ${name}`) && /named|partner with|meld/.test(text),
  });
  return withMatches(index, mentions, (cards) => cards.rows(MAX_SHOWN * 4)).filter((row) => {
    const text = index
      .cardAt(row)
      .faces.map((face) => face.text)
      .join("\n");
    return namedIn(index, text).some((named) => index.tables.cards.oracleId.at(named) === card.oracleId);
  });
}
