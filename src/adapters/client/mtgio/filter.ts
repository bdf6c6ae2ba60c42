import type { Query, RequestOptions } from "./request.ts";

interface Pages<Item> extends AsyncIterable<Item> {
  /** Every match, from every page. */
  all(options?: RequestOptions): Promise<Item[]>;
  /** One page, counted from 1. Past the end it is empty. */
  page(number: number, options?: RequestOptions): Promise<Item[]>;
  /** The matches one by one, each page fetched when it is reached. `for await` on the filter itself does the same. */
  stream(options?: RequestOptions): AsyncGenerator<Item>;
}

/** Each setter gives a new filter, and leaves the one that it was called on as it was. */
export type Filter<Item, Setters extends Record<string, unknown[]>> = Pages<Item> & {
  readonly [Name in keyof Setters]: (...values: Setters[Name]) => Filter<Item, Setters>;
};

/** `total` is undefined where the server does not say. */
export type FetchPage<Item> = (
  query: Query,
  options?: RequestOptions,
) => Promise<{ items: Item[]; total: number | undefined }>;

export function filterOf<Item, Setters extends Record<string, unknown[]>>(
  names: readonly (keyof Setters & string)[],
  fetchPage: FetchPage<Item>,
  query: Query = {},
): Filter<Item, Setters> {
  async function* stream(options?: RequestOptions): AsyncGenerator<Item> {
    for (let page = 1, seen = 0; ; page++) {
      const { items, total } = await fetchPage({ ...query, page: String(page) }, options);
      for (const item of items) {
        options?.signal?.throwIfAborted();
        yield item;
      }
      seen += items.length;
      // Each page of a random query is a new draw, so there is no end to reach.
      if (items.length === 0 || seen >= (total ?? Number.POSITIVE_INFINITY) || query.random === "true") return;
    }
  }

  const pages: Pages<Item> = {
    stream,
    [Symbol.asyncIterator]: () => stream(),
    page: async (number, options) => (await fetchPage({ ...query, page: String(number) }, options)).items,
    async all(options) {
      const items: Item[] = [];
      for await (const item of stream(options)) items.push(item);
      return items;
    },
  };

  const setters = names.map((name) => [
    name,
    (value: unknown) => filterOf(names, fetchPage, { ...query, [name]: String(value ?? (name === "random" || "")) }),
  ]);
  return Object.freeze({ ...pages, ...Object.fromEntries(setters) });
}
