// Scryfall's Oracle tags, which say what a card does: removal, ramp, sweeper and so on.
import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { nameKey } from "../names.ts";
import { lookUp, type SideFile } from "../side-file.ts";

export interface TagRows {
  /** `children` are rows of this table. `cards` counts the cards that have the tag or one of its descendants. */
  tags: { slug: string; children: number[]; parents: number[]; cards: number };
  /** The key of each slug, label and alias, sorted. */
  keys: { key: string; tag: number };
  /** Sorted by Oracle id. `tags` are the tags that were given to the card directly. */
  cards: { oracleId: string; tags: number[] };
}

export type TagFile = SideFile<TagRows>;

/** Art tags are stored in the same way, with illustration ids in place of Oracle ids. */
export type TagKind = "tags" | "art";

export function tagFileOf(catalogue: Catalogue, kind: TagKind = "tags"): TagFile | undefined {
  return sideFileOf<TagRows>(catalogue, kind);
}

export function tagKey(name: string): string {
  return nameKey(name).replaceAll("_", "");
}

/** The rows of a tag and all its descendants. It is undefined if no tag has this slug or alias. */
export function tagFamily({ tables: { keys, tags } }: TagFile, name: string): Set<number> | undefined {
  const tag = lookUp(keys.key, tagKey(name), keys.tag);
  return tag === undefined ? undefined : reachable([tag], (row) => tags.children.at(row));
}

/** Returns a test of whether a card has a tag or one of its descendants. It is undefined if there is no such tag. */
export function tagTest(file: TagFile, name: string): ((oracleId: string) => boolean) | undefined {
  const family = tagFamily(file, name);
  return family && ((oracleId) => directTags(file, oracleId).some((tag) => family.has(tag)));
}

export function directTags({ tables: { cards } }: TagFile, oracleId: string): number[] {
  return lookUp(cards.oracleId, oracleId, cards.tags) ?? [];
}

/** The slugs of a card's own tags, followed by those of their ancestors. */
export function tagsOfCard(file: TagFile, oracleId: string): string[] {
  const { slug, parents } = file.tables.tags;
  return [...reachable(directTags(file, oracleId), (row) => parents.at(row))].map((row) => slug.at(row));
}

/** `starts`, and all that can be reached from them. A circle does no harm. */
export function reachable(starts: readonly number[], next: (row: number) => readonly number[]): Set<number> {
  const found = new Set(starts);
  for (const row of found) for (const other of next(row)) found.add(other);
  return found;
}
