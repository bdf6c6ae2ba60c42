// Schemas for a deck that is sent to be judged, shared by the budget, stamp and league routes.
import { z } from "zod";
import { isWithinSizeLimit } from "../../../core/decks/limits.ts";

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
