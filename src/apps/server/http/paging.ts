// A list route takes `querystring: pagedQuery(...)`, declares `response: successPage(...)` and returns `page(...)`.
import { z } from "zod";
import { formatCount } from "../../../core/text/words.ts";

const WINDOW = 10_000;

export interface Paging {
  limit: number;
  offset: number;
}

type NumberField = z.ZodDefault<z.ZodCoercedNumber<number>>;

const meta = z.object({ total: z.int(), limit: z.int(), offset: z.int(), hasMore: z.boolean() });

/**
 * The schema of a query with `fields`, `limit` and `offset`. The sum of `limit` and `offset` may not exceed `WINDOW`.
 */
export function pagedQuery<Fields extends z.ZodRawShape>(
  fields: Fields,
  { defaultLimit, maxLimit }: { defaultLimit: number; maxLimit: number },
): z.ZodObject<Fields & Record<keyof Paging, NumberField>> {
  const limit = z.coerce
    .number<number>()
    .int()
    .min(1)
    .max(maxLimit)
    .default(defaultLimit)
    .describe("How many to return.");
  const offset = z.coerce.number<number>().int().min(0).max(WINDOW).default(0).describe("How many to skip.");
  return z.object({ ...fields, limit, offset }).refine((query) => isWithinWindow(query as Paging), {
    path: ["offset"],
    message: `offset + limit may be at most ${formatCount(WINDOW)}. Narrow the search to see the rest.`,
  });
}

function isWithinWindow({ limit, offset }: Paging): boolean {
  return offset + limit <= WINDOW;
}

/** The response schema of a list route. `more` adds fields to `meta`. */
export function successPage<Item extends z.ZodType, More extends z.ZodRawShape = Record<never, never>>(
  item: Item,
  more: More = {} as More,
): { 200: z.ZodObject<{ data: z.ZodArray<Item>; meta: z.ZodObject<typeof meta.shape & More> }> } {
  return { 200: z.object({ data: z.array(item), meta: z.object({ ...meta.shape, ...more }) }) };
}

export function page<Item>(
  { items, total }: { items: Item[]; total: number },
  { limit, offset }: Paging,
): { data: Item[]; meta: z.infer<typeof meta> } {
  return { data: items, meta: { total, limit, offset, hasMore: offset + items.length < total } };
}

/** Cuts a page from a list that is all in memory. */
export function pageOf<Item>(all: Item[], paging: Paging): ReturnType<typeof page<Item>> {
  return page({ items: all.slice(paging.offset, paging.offset + paging.limit), total: all.length }, paging);
}
