import { z } from "zod";
import { Failure } from "../../../text/failure.ts";
import { storeTable } from "../../table-writer.ts";
import { reachable, type TagRows, tagKey } from "../tags.ts";
import { addTo, checked, type SideBuilder, sortedByKey } from "./builder.ts";

const name = z.string().max(200);
const names = z.array(name).nullish();
const tag = z.object({
  id: name,
  slug: name.min(1),
  label: name.nullish(),
  parent_ids: names,
  child_ids: names,
  aliases: names,
  taggings: z.array(z.object({ oracle_id: name.nullish(), illustration_id: name.nullish() })),
});

/** `idField` is the field of a tagging that says what is tagged. */
export function tagsBuilder(idField: "oracle_id" | "illustration_id"): SideBuilder {
  const tags: Omit<z.infer<typeof tag>, "taggings">[] = [];
  const tagsByCard = new Map<string, number[]>();
  return {
    add: checked(tag, ({ taggings, ...rest }) => {
      for (const { [idField]: id } of taggings) if (id) addTo(tagsByCard, id, tags.length);
      tags.push(rest);
      return undefined;
    }),
    finish() {
      if (tagsByCard.size === 0) throw new Failure(`none of its taggings has an ${idField}`);
      const rowOf = new Map(tags.map(({ id }, row) => [id, row]));
      const rowsOf = (ids?: string[] | null): number[] => (ids ?? []).flatMap((id) => rowOf.get(id) ?? []);
      // A link counts if either of its ends lists it.
      const children = tags.map(({ child_ids }) => new Set(rowsOf(child_ids)));
      for (const [row, { parent_ids }] of tags.entries())
        for (const parent of rowsOf(parent_ids)) children[parent]?.add(row);
      const parents = new Map<number, number[]>();
      for (const [row, own] of children.entries()) for (const child of own) addTo(parents, child, row);

      const counts = new Uint32Array(tags.length);
      for (const own of tagsByCard.values())
        for (const row of reachable(own, (each) => parents.get(each) ?? [])) (counts[row] as number)++;

      // A later entry replaces an earlier one, so a slug wins over another tag's alias.
      const keys = new Map([
        ...tags.flatMap(({ label, aliases }, row) =>
          [label ?? "", ...(aliases ?? [])].map((each) => [tagKey(each), row] as const),
        ),
        ...tags.map(({ slug }, row) => [tagKey(slug), row] as const),
      ]);
      keys.delete("");
      return {
        tags: storeTable<TagRows["tags"]>(
          tags.map(({ slug }, row) => ({
            slug,
            children: [...(children[row] ?? [])],
            parents: parents.get(row) ?? [],
            cards: counts[row] as number,
          })),
        ),
        keys: storeTable<TagRows["keys"]>(sortedByKey(keys).map(([key, tag]) => ({ key, tag }))),
        cards: storeTable<TagRows["cards"]>(sortedByKey(tagsByCard).map(([oracleId, tags]) => ({ oracleId, tags }))),
      };
    },
  };
}
