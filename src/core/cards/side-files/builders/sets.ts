import { z } from "zod";
import { storeTable } from "../../table-writer.ts";
import type { SetGrouping } from "../sets.ts";
import { checked, type SideBuilder } from "./builder.ts";

const code = z.string().min(1).max(20).toLowerCase();
const set = z.object({
  object: z.literal("set").optional(),
  code,
  set_type: z.string(),
  block_code: code.nullish(),
  block: z.string().max(200).nullish(),
  parent_set_code: code.nullish(),
});

export function setsBuilder(): SideBuilder {
  const rows: SetGrouping[] = [];
  return {
    add: checked(set, ({ code, block_code: blockCode = null, block = null, parent_set_code: parent = null }) => {
      rows.push({ code, blockCode, block, parent });
      return undefined;
    }),
    finish: () => ({ sets: storeTable(rows) }),
  };
}
