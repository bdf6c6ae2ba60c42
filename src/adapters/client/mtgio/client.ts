import type { MtgCard, MtgSet } from "../../../core/search/mtgio/shapes.ts";
import { type FetchPage, type Filter, filterOf } from "./filter.ts";
import { type Connection, get, type RequestOptions } from "./request.ts";

const TEXT_FILTERS = [
  "name",
  "layout",
  "colors",
  "colorIdentity",
  "type",
  "supertypes",
  "types",
  "subtypes",
  "rarity",
  "set",
  "setName",
  "text",
  "flavor",
  "artist",
  "language",
  "foreignName",
  "gameFormat",
  "id",
] as const;
/** These filters also accept a comparison, such as "gte3". */
const NUMBER_FILTERS = ["cmc", "power", "toughness", "loyalty", "number", "multiverseid"] as const;

type CardSetters = Record<(typeof TEXT_FILTERS)[number], [value: string]> &
  Record<(typeof NUMBER_FILTERS)[number], [value: number | string]> & {
    legality: [legality: "Legal" | "Banned" | "Restricted" | "legal" | "banned" | "restricted"];
    contains: [field: keyof MtgCard | `${keyof MtgCard},${string}`];
    orderBy: [field: keyof MtgCard];
    random: [random?: boolean];
    pageSize: [size: number];
  };

type SetSetters = Record<"name" | "block" | "type", [value: string]> & { pageSize: [size: number] };

/** A card query. Chain its setters, then read the matches with `all`, `page` or `for await`. */
export type CardFilter = Filter<MtgCard, CardSetters>;
/** A set query. Chain its setters, then read the matches with `all`, `page` or `for await`. */
export type SetFilter = Filter<MtgSet, SetSetters>;

/** The options of `createMtgClient`. */
export interface MtgClientOptions {
  /** A Deckwright server such as "http://127.0.0.1:4060", with or without "/v1". By default, api.magicthegathering.io. */
  baseUrl?: string;
  /** How many times to retry after a 429, a 5xx or a lost connection. The default is 3. */
  retries?: number;
  /** The longest wait before a retry. If the server asks for longer, the request fails. The default is one minute. */
  maxWaitMs?: number;
  fetch?: Connection["fetch"];
}

interface Words {
  all(options?: RequestOptions): Promise<string[]>;
}

/** A client for the cards, sets, types and formats of the magicthegathering.io API. */
export interface MtgClient extends Record<"types" | "subtypes" | "supertypes" | "formats", Words> {
  cards: {
    /** Finds a card by its id or multiverse id. */
    find(id: string | number, options?: RequestOptions): Promise<MtgCard>;
    all(options?: RequestOptions): Promise<MtgCard[]>;
    filter(): CardFilter;
  };
  sets: {
    find(code: string, options?: RequestOptions): Promise<MtgSet>;
    all(options?: RequestOptions): Promise<MtgSet[]>;
    filter(): SetFilter;
    /** Opens a random booster pack of a set. */
    booster(code: string, options?: RequestOptions): Promise<MtgCard[]>;
  };
}

const COLOR_LETTERS = new Map(Object.entries({ White: "W", Blue: "U", Black: "B", Red: "R", Green: "G" }));

/** Creates a client for api.magicthegathering.io, or for a server with the same API. */
export function createMtgClient(options: MtgClientOptions = {}): MtgClient {
  const { baseUrl = "https://api.magicthegathering.io", retries = 3, maxWaitMs = 60_000 } = options;
  const url = `${baseUrl.replace(/(\/v1)?\/*$/, "")}/v1`;
  const connection: Connection = { url, retries, maxWaitMs, fetch: options.fetch ?? ((to, init) => fetch(to, init)) };

  const getOne = async <Value>(path: string, key: string, request?: RequestOptions): Promise<Value> =>
    (await get(connection, path, {}, key, request)).value as Value;
  const pages =
    <Item>(key: string, normalize: (item: Item) => Item = (item) => item): FetchPage<Item> =>
    async (query, request) => {
      const { value, headers } = await get(connection, `/${key}`, query, key, request);
      return { items: (value as Item[]).map(normalize), total: Number(headers.get("total-count")) || undefined };
    };
  const words = (key: string): Words => ({ all: (request) => getOne(`/${key}`, key, request) });

  const everyCard = filterOf<MtgCard, CardSetters>(
    [...TEXT_FILTERS, ...NUMBER_FILTERS, "legality", "contains", "orderBy", "random", "pageSize"],
    pages("cards", normalizeCard),
  );
  const everySet = filterOf<MtgSet, SetSetters>(["name", "block", "type", "pageSize"], pages<MtgSet>("sets"));
  return {
    cards: {
      find: async (id, request) => normalizeCard(await getOne(`/cards/${encodeURIComponent(id)}`, "card", request)),
      all: everyCard.all,
      filter: () => everyCard,
    },
    sets: {
      find: (code, request) => getOne(`/sets/${encodeURIComponent(code)}`, "set", request),
      all: everySet.all,
      filter: () => everySet,
      booster: async (code, request) =>
        (await getOne<MtgCard[]>(`/sets/${encodeURIComponent(code)}/booster`, "cards", request)).map(normalizeCard),
    },
    types: words("types"),
    subtypes: words("subtypes"),
    supertypes: words("supertypes"),
    formats: words("formats"),
  };
}

// Until 2019 the API sent colours as words, some string fields as numbers, and no cmc for lands.
function normalizeCard(card: MtgCard): MtgCard {
  const texts = (["multiverseid", "loyalty", "hand", "life"] as const)
    .filter((key) => card[key] != null)
    .map((key) => [key, String(card[key])]);
  const colors = card.colors?.map((color) => COLOR_LETTERS.get(color) ?? color);
  return { ...card, cmc: card.cmc ?? 0, ...(colors && { colors }), ...Object.fromEntries(texts) };
}
