// Schemas shared by the stamp routes and the league entry routes.
import { z } from "zod";
import { stampSchema } from "../../../core/budget/stamp.ts";
import { pricesSchema } from "../../../core/budget/verdict-schema.ts";
import type { StampView } from "../../../services/stamps/stamps.ts";
import { zone } from "../decks/schemas.ts";

export const changesField = z.array(
  z
    .object({
      zone,
      name: z.string(),
      before: z.int().describe("Copies on the stamp."),
      after: z.int().describe("Copies in the list."),
    })
    .meta({ id: "CardChange" }),
);

export const caveatField = z.string().nullable().describe("Set if the stamp's prices were samples or too old.");

export const stampView = z
  .object({
    id: z.string(),
    stamp: stampSchema,
    caveat: caveatField,
    now: z.object({
      mainCents: z.int(),
      sideboardCents: z.int(),
      unitCents: z.array(z.int().nullable()).describe("Today's price of each of the stamp's items, in order."),
      prices: pricesSchema,
    }),
    mine: z.boolean(),
  })
  .meta({ id: "StampView" }) satisfies z.ZodType<StampView>;
