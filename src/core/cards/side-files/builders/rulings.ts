import { z } from "zod";
import { compareText } from "../../../text/order.ts";
import { storeTable } from "../../table-writer.ts";
import type { Ruling, RulingRows } from "../rulings.ts";
import { addTo, checked, type SideBuilder, sortedByKey } from "./builder.ts";

const ruling = z.object({
  oracle_id: z.string().max(100),
  source: z.string().max(20).default("wotc"),
  published_at: z.string().max(30),
  comment: z.string().max(20_000),
});

export function rulingsBuilder(): SideBuilder {
  const byCard = new Map<string, Ruling[]>();
  return {
    add: checked(ruling, ({ oracle_id, source, published_at, comment }) => {
      addTo(byCard, oracle_id, { date: published_at.slice(0, 10), source, text: comment });
      return undefined;
    }),
    finish: () => ({
      cards: storeTable<RulingRows["cards"]>(
        sortedByKey(byCard).map(([oracleId, rulings]) => ({
          oracleId,
          rulings: rulings.sort((a, b) => compareText(a.date, b.date)),
        })),
      ),
    }),
  };
}
