import { z } from "zod";
import { storeTable, TableWriter } from "../../table-writer.ts";
import type { ComboRows } from "../combos.ts";
import { checked, type SideBuilder, sortedByKey } from "./builder.ts";

const text = z.string().max(400);
const variant = z.object({
  id: text,
  uses: z
    .array(
      z.object({
        card: z.object({ name: text, oracleId: text }),
        quantity: z.int().positive().default(1),
        zoneLocations: z.array(z.string().max(1)).max(10).default([]),
        mustBeCommander: z.boolean().default(false),
      }),
    )
    .min(1)
    .max(100),
  requires: z
    .array(z.object({ template: z.object({ name: text, scryfallQuery: z.string().max(2000).nullish() }) }))
    .max(100)
    .default([]),
  produces: z.array(z.object({ feature: z.object({ name: text, status: text.default("") }) })).max(200),
  bracketTag: text.nullish(),
  manaValueNeeded: z.number().nullish(),
  popularity: z.number().nullish(),
});

export function combosBuilder(): SideBuilder {
  const combos = new TableWriter<ComboRows["combos"]>();
  const cards = new Map<string, ComboRows["cards"] & { row: number }>();
  const results = new Map<string, ComboRows["results"] & { row: number }>();
  const order: number[] = [];

  function useCard({ oracleId, name }: { oracleId: string; name: string }): number {
    const card = cards.get(oracleId) ?? { oracleId, name, combos: [], row: cards.size };
    cards.set(oracleId, card);
    if (card.combos.at(-1) !== order.length) card.combos.push(order.length);
    return card.row;
  }

  function resultRow(feature: ComboRows["results"]): number {
    const result = results.get(feature.name) ?? { ...feature, row: results.size };
    results.set(feature.name, result);
    return result.row;
  }

  return {
    add: checked(variant, ({ id, uses, requires, produces, bracketTag, manaValueNeeded, popularity }) => {
      const row = combos.add({
        id,
        size: new Set(uses.map(({ card }) => card.oracleId)).size,
        uses: uses.map((use) => [
          useCard(use.card),
          use.quantity,
          use.mustBeCommander ? 1 : 0,
          use.zoneLocations.join(""),
        ]),
        templates: requires.map(({ template }) => ({ name: template.name, query: template.scryfallQuery ?? null })),
        results: produces.map(({ feature }) => resultRow(feature)),
        bracketTag: bracketTag ?? "",
        manaValueNeeded: manaValueNeeded ?? 0,
        popularity: popularity ?? 0,
      });
      order.push(row);
      return undefined;
    }),
    finish: () => ({
      combos: combos.finish(order),
      cards: storeTable<ComboRows["cards"]>([...cards.values()].map(({ row, ...card }) => card)),
      ids: storeTable<ComboRows["ids"]>(sortedByKey(cards).map(([oracleId, { row }]) => ({ oracleId, card: row }))),
      results: storeTable<ComboRows["results"]>([...results.values()].map(({ name, status }) => ({ name, status }))),
    }),
  };
}
