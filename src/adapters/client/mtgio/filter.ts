import type { Query, RequestOptions } from "./request.ts";

interface Pages<Item> extends AsyncIterable<Item> {
  /** Fetches every match, from every page. */
  all(options?: RequestOptions): Promise<Item[]>;
  /** Fetches one page, counted from 1. A page past the end is empty. */
  page(number: number, options?: RequestOptions): Promise<Item[]>;
  /** Yields the matches one by one, fetching each page when it is reached. `for await` on the filter does the same. */
  stream(options?: RequestOptions): AsyncGenerator<Item>;
}

/** An immutable query: each setter returns a new filter. */
export type Filter<Item, Setters extends Record<string, unknown[]>> = Pages<Item> & {
  readonly [Name in keyof Setters]: (...values: Setters[Name]) => Filter<Item, Setters>;
};

/** Fetches one page of results. `total` is undefined if the server does not report it. */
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
      // Each page of a random query is a new draw, so only the first page is read.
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
