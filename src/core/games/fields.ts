// Schemas for the fields of other people's card data, where a number may come as text and anything may be missing.
import { z } from "zod";

export const anyText = z
  .union([z.string(), z.number()])
  .transform((value) => String(value).trim())
  .catch("");

export const anyNumber = z.coerce.number().catch(0);

/** Only an address that a page can safely link to. */
export const webAddress = z
  .url({ protocol: /^https?$/ })
  .optional()
  .catch(undefined);

/** Parses each value of an array or object with a schema, and skips the values that do not match. */
export function parseValidItems<T>(schema: z.ZodType<T>, collection: unknown): T[] {
  const values = typeof collection === "object" && collection !== null ? Object.values(collection) : [];
  return values.flatMap((value) => schema.safeParse(value).data ?? []);
}

/** The entries of an object, or an empty list for any other value. */
export function fieldsOf(value: unknown): [string, unknown][] {
  return typeof value === "object" && value !== null ? Object.entries(value) : [];
}
