// Names, rules text, flavour text and artists.

import { nameKey } from "../../cards/names.ts";
import {
  type CardIndex,
  columnReader,
  field,
  mappedReader,
  readerPerCard,
  type TextField,
  textField,
} from "../engine/card-index.ts";
import { cardsAt, containing, type Filter, matching, some } from "../engine/filter.ts";
import type { TextSource } from "../engine/text-index.ts";
import type { Term } from "../parse.ts";
import { QueryError } from "../query-error.ts";
import { matcherFor } from "../regex/matcher.ts";
import { PatternError, parsePattern, requiredLiterals } from "../regex/parse.ts";
import { badValue, type Context, type Keyword, wordOf } from "./keyword.ts";
import { withForeignName } from "./languages.ts";

/** Separates the texts of a card's faces, so that a match cannot span two faces. */
const FACE_BREAK = "\0";
/** Looking for a plain string is about this many times quicker than a regular expression. */
const SUBSTRING_SPEED = 8;
/** What it costs to look through one card's foreign names, in characters read. */
const FOREIGN_NAMES_WORK = 80;
const THIS_CARD =
  /\bthis (?:creature|spell|land|artifact|enchantment|card|aura|token|equipment|vehicle|permanent|saga|siege|class|spacecraft|case|contraption|attraction)\b/g;

const lowerCase = (text: string): string => text.toLowerCase();

export function withoutReminders(text: string): string {
  return text.includes("(") ? text.replace(/ ?\([^)]*\)/g, "") : text;
}

/** A face's text in lower case, with "~" wherever the card refers to itself. */
function withTildes(text: string, name: string, typeLine: string): string {
  const full = name.toLowerCase();
  const short = typeLine.includes("Legendary") ? full.split(/,| the | of /)[0] : undefined;
  const named = text.toLowerCase().replaceAll(full, "~").replace(THIS_CARD, "~");
  if (!short || short === full || !named.includes(short)) return named;
  return named.replaceAll(short, (found, at: number) =>
    /\p{L}/u.test((named[at - 1] ?? "") + (named[at + found.length] ?? "")) ? found : "~",
  );
}

export function ofFaces(index: CardIndex, name: "text" | "typeLine" | "manaCost"): TextSource["reader"] {
  const column = index.tables.faces[name];
  const { firstFace } = index.snapshot;
  return (word) => {
    const [texts, codes] = [word && column.textsWith(word), column.codes];
    const read = texts ? (face: number): string => texts.get(codes[face] as number) ?? "" : columnReader(column);
    const each = readerPerCard(index, "face", read);
    return (card) =>
      (firstFace[card + 1] as number) - (firstFace[card] as number) > 1
        ? each(card).join(FACE_BREAK)
        : read(firstFace[card] as number);
  };
}

function rulesText(trim: (text: string) => string): Record<"plain" | "tildes", TextField> {
  return {
    plain: textField("card", (index) => ({ reader: ofFaces(index, "text"), refine: (raw) => trim(raw).toLowerCase() })),
    tildes: textField("card", (index) => {
      const { text, name, typeLine } = index.tables.faces;
      const each = readerPerCard(index, "face", (face) =>
        withTildes(trim(text.at(face)), name.at(face), typeLine.at(face)),
      );
      return { reader: ofFaces(index, "text"), refine: (_, card) => each(card).join(FACE_BREAK) };
    }),
  };
}

export const NAME_KEY = textField("card", ({ tables }) => ({
  reader: () => mappedReader(tables.cards.name, nameKey),
  refine: (key) => key,
}));
export const NAME = textField("card", ({ tables }) => ({
  reader: () => columnReader(tables.cards.name),
  refine: lowerCase,
}));
export const TYPE_LINE = textField("card", (index) => ({ reader: ofFaces(index, "typeLine"), refine: lowerCase }));
export const ORACLE = rulesText(withoutReminders);
const FULL_ORACLE = rulesText((text) => text);
export const FLAVOR = textField("printing", ({ tables }) => ({
  reader(word) {
    const column = tables.printings.flavorTexts;
    const [found, codes] = [word && column.textsWith(word), column.codes];
    return (printing) => (found ? found.get(codes[printing] as number) : column.at(printing))?.join(FACE_BREAK) ?? "";
  },
  refine: lowerCase,
}));
const ARTIST = field<string>("printing", ({ tables }) => mappedReader(tables.printings.artist, nameKey));

export const TEXT_KEYWORDS: Keyword[] = [
  {
    names: ["name"],
    takesRegex: true,
    compile(term, context) {
      if (term.form === "regex") context.shows.extras = true;
      const key = term.form === "word" ? nameKey(wordOf(term)) : "";
      const english = key ? textFilter(NAME_KEY, { ...term, value: key }, context) : textFilter(NAME, term, context);
      return term.form === "regex" ? english : orInOtherLanguages(english, term, context);
    },
  },
  { names: ["!"], compile: ({ value }) => cardsAt((index) => index.rowsNamed(value)) },
  {
    names: ["lore"],
    takesRegex: true,
    compile: (term, context) =>
      some([NAME, TYPE_LINE, FULL_ORACLE.plain, FLAVOR].map((texts) => textFilter(texts, term, context))),
  },
  {
    names: ["o", "oracle", "text"],
    takesRegex: true,
    compile: (term, context) => textFilter(term.value.includes("~") ? ORACLE.tildes : ORACLE.plain, term, context),
  },
  {
    names: ["fo", "fulloracle"],
    takesRegex: true,
    compile: (term, context) =>
      textFilter(term.value.includes("~") ? FULL_ORACLE.tildes : FULL_ORACLE.plain, term, context),
  },
  {
    names: ["ft", "flavor", "flavour", "flavortext"],
    takesRegex: true,
    compile: (term, context) => textFilter(FLAVOR, term, context),
  },
  {
    names: ["a", "artist"],
    compile(term, context) {
      context.shows.extras = true;
      const key = nameKey(wordOf(term));
      if (key === "") throw badValue(term, "Give part of an artist's name.");
      return containing(ARTIST, key);
    },
  },
];

// The languages are read only when the filter runs, because lang: may come later in the query.
function orInOtherLanguages(english: Filter, term: Term, context: Context): Filter {
  const others = cardsAt((index) => {
    if (context.nameLanguages.size === 0 || !index.side("names")) return context.alsoNamed;
    spendOn(term, context, index.size.card * FOREIGN_NAMES_WORK);
    return [...context.alsoNamed, ...withForeignName(index, nameKey(term.value), context.nameLanguages)];
  });
  return {
    ...english,
    narrow: (set, index) =>
      (context.nameLanguages.size + context.alsoNamed.length > 0 ? some([english, others]) : english).narrow(
        set,
        index,
      ),
  };
}

function spendOn({ column }: Term, context: Context, work: number): void {
  context.workLeft -= work;
  if (context.workLeft < 0)
    throw new QueryError(column, "This query reads too much text. Narrow it, or use fewer text terms.");
}

export function textFilter(texts: TextField, term: Term, context: Context): Filter {
  const needle = wordOf(term);
  const spend = (work: number): void => spendOn(term, context, work);
  if (term.form !== "regex") {
    return matching(texts, {
      literals: [needle],
      passes(text) {
        spend(text.length / SUBSTRING_SPEED);
        return text.includes(needle);
      },
    });
  }

  const withQueryColumn = <T>(work: () => T): T => {
    try {
      return work();
    } catch (error) {
      throw error instanceof PatternError ? new QueryError(term.valueColumn + 1 + error.at, error.message) : error;
    }
  };
  const pattern = withQueryColumn(() => parsePattern(term.value));
  const matches = withQueryColumn(() => matcherFor(pattern, spend));
  const filter = matching(texts, {
    literals: requiredLiterals(pattern),
    passes: (text) => (text.includes(FACE_BREAK) ? text.split(FACE_BREAK).some(matches) : matches(text)),
  });
  return { ...filter, narrow: (set, index) => withQueryColumn(() => filter.narrow(set, index)) };
}
