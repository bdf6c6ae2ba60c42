import { z } from "zod";
import { storeTable } from "../../table-writer.ts";
import type { BoosterRows } from "../boosters.ts";
import { checked, type SideBuilder, sortedByKey } from "./builder.ts";

const name = z.string().min(1).max(200);
const flag = z.boolean().default(false);
const booster = z.object({
  name,
  code: name.toLowerCase(),
  set_code: name.toLowerCase(),
  boosters: z.array(z.object({ sheets: z.record(name, z.int().nonnegative()), weight: z.number().positive() })).min(1),
  sheets: z.record(
    name,
    z.object({
      balance_colors: flag,
      allow_duplicates: flag,
      fixed: flag,
      cards: z.record(name, z.number().positive()),
    }),
  ),
});

export function boostersBuilder(): SideBuilder {
  const byCode = new Map<string, BoosterRows["boosters"]>();
  return {
    add: checked(booster, ({ name, code, set_code: set, boosters, sheets }) => {
      const layouts = boosters.map(({ weight, sheets }) => ({ weight, counts: Object.entries(sheets) }));
      const unknown = layouts.flatMap(({ counts }) => counts).find(([sheet]) => !Object.hasOwn(sheets, sheet));
      if (unknown) return `sheets: ${unknown[0]} is missing`;
      const content = {
        layouts,
        sheets: Object.entries(sheets).map(([name, sheet]) => ({
          name,
          balanceColors: sheet.balance_colors,
          allowDuplicates: sheet.allow_duplicates,
          fixed: sheet.fixed,
          cards: Object.entries(sheet.cards),
        })),
      };
      byCode.set(code, { code, name, set, content });
      return undefined;
    }),
    finish: () => ({ boosters: storeTable(sortedByKey(byCode).map(([, row]) => row)) }),
  };
}
