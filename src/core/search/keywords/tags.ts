// otag: and art:, which search the tags that Scryfall's volunteers give to cards and to artworks.
import { howToInstall } from "../../cards/data-sources.ts";
import { directTags, type TagFile, type TagKind, tagFamily, tagFileOf } from "../../cards/side-files/tags.ts";
import { quoted } from "../../text/words.ts";
import { type CardIndex, columnReader, type Derived, derived, type Field, field } from "../engine/card-index.ts";
import { type Filter, some, where } from "../engine/filter.ts";
import type { Term } from "../parse.ts";
import { didYouMean } from "../query-error.ts";
import { type Context, type Keyword, needsSideFile, wordOf } from "./keyword.ts";

function tagField(
  kind: TagKind,
  level: "card" | "printing",
  ids: Derived<(row: number) => string | null>,
): Field<number> {
  return field<number>(level, (index) => {
    const [file, idOf] = [tagFileOf(index.catalogue, kind) as TagFile, ids(index)];
    return (row) => directTags(file, idOf(row) ?? "");
  });
}

const TAGGED = {
  tags: tagField("tags", "card", ({ tables }) => columnReader(tables.cards.oracleId)),
  art: tagField("art", "printing", ({ tables }) => columnReader(tables.printings.illustrationId)),
};

/** The slugs, with the most used first. */
function slugsOf(kind: TagKind): Derived<string[]> {
  return derived(({ catalogue }: CardIndex) => {
    const tags = tagFileOf(catalogue, kind)?.tables.tags;
    if (!tags) return [];
    const rows = Array.from(tags.slug.codes, (_, row) => row);
    return rows.sort((a, b) => tags.cards.at(b) - tags.cards.at(a)).map((row) => tags.slug.at(row));
  });
}

const SLUGS = { tags: slugsOf("tags"), art: slugsOf("art") };

export const TAG_KEYWORDS: Keyword[] = [
  {
    names: ["otag", "oracletag", "oracle_tag", "function"],
    values: SLUGS.tags,
    compile(term, context) {
      if (!tagFileOf(context.index.catalogue)) throw needsSideFile(term, `${term.keyword}:`, "tags");
      return tagFilter("tags", term, context);
    },
  },
  {
    names: ["art", "atag", "arttag", "art_tag"],
    values: SLUGS.art,
    compile: (term, context) => tagFilter("art", term, context),
  },
];

// Tags are often renamed, so an unknown one gets a warning and not an error.
function tagFilter(kind: TagKind, term: Term, { index, warnings }: Context): Filter {
  const word = wordOf(term);
  const file = tagFileOf(index.catalogue, kind);
  const family = file && tagFamily(file, word);
  if (family) return where(TAGGED[kind], (tag) => family.has(tag));
  const advice = file ? didYouMean(word, SLUGS[kind](index)) : ` ${howToInstall(kind)}`;
  warnings.push({
    column: term.valueColumn,
    message: `No tag ${quoted(word)} is known, so it matches nothing.${advice}`,
  });
  return some([]);
}
