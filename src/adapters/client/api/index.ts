import createClient, { type Client } from "openapi-fetch";
import type { Paths } from "./paths.ts";

export type { ApiError, Paths as ApiPaths } from "./paths.ts";

export type ApiClient = Client<Paths>;

export interface ApiOptions {
  /** The address of the site, such as "http://127.0.0.1:4060". In one of the site's own pages, leave it out. */
  url?: string;
  /** An API key, `mtgf_…`. */
  key?: string;
  fetch?: (request: Request) => Promise<Response>;
}

/** A client of /api/v1. Each call gives `{ data, error, response }`, where `data` or `error` is the reply's envelope. */
export function createApiClient({ url = "", key, fetch }: ApiOptions = {}): ApiClient {
  const headers = key === undefined ? {} : { authorization: `Bearer ${key}` };
  return createClient<Paths>({ baseUrl: `${url.replace(/\/+$/, "")}/api/v1`, headers, fetch });
}
