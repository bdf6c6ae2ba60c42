import { z } from "zod";
import { compareText } from "../../../text/order.ts";
import { TableWriter } from "../../table-writer.ts";
import type { RulingRows } from "../rulings.ts";
import { checked, type SideBuilder } from "./builder.ts";

const ruling = z.object({
  oracle_id: z.string().max(100),
  source: z.string().max(20).default("wotc"),
  published_at: z.string().max(30),
  comment: z.string().max(20_000),
});

export function rulingsBuilder(): SideBuilder {
  const rulings = new TableWriter<RulingRows["rulings"]>();
  const sortKeys: { key: string; row: number }[] = [];
  return {
    add: checked(ruling, ({ oracle_id: oracleId, source, published_at, comment: text }) => {
      const date = published_at.slice(0, 10);
      sortKeys.push({ key: `${oracleId}\0${date}`, row: rulings.add({ oracleId, date, source, text }) });
      return undefined;
    }),
    finish: () => ({
      rulings: rulings.finish(sortKeys.sort((a, b) => compareText(a.key, b.key)).map(({ row }) => row)),
    }),
  };
}
