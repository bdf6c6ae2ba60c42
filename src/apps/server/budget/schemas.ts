// Schemas for a deck that is sent to be judged, shared by the budget, stamp and league routes.
import { z } from "zod";
import { stampSchema } from "../../../core/budget/stamp.ts";
import { pricesSchema } from "../../../core/budget/verdict-schema.ts";
import { isWithinSizeLimit } from "../../../core/decks/limits.ts";
import type { StampView } from "../../../services/stamps/stamps.ts";
import { zone } from "../decks/schemas.ts";

export const listField = z
  .string()
  .min(1)
  .refine(isWithinSizeLimit, "A deck list may be at most 1 MB.")
  .describe("A deck list in any format, or a link to one.");

const deckFields = {
  list: listField.optional(),
  deckId: z.string().optional().describe("A saved deck, in place of a list."),
};

/** The schema of a body with `fields` and either `list` or `deckId`. Read the deck with `deckListOf`. */
export function withDeck<Fields extends z.ZodRawShape>(
  fields: Fields,
): z.ZodObject<typeof deckFields & Fields, z.core.$strict> {
  const givesOne = (body: object): boolean => "list" in body !== "deckId" in body;
  return z
    .strictObject({ ...deckFields, ...fields })
    .refine(givesOne, { path: ["list"], message: "Give either list or deckId." });
}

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
