import createClient, { type Client } from "openapi-fetch";
import type { Paths } from "./paths.ts";

export type { ApiError, Paths as ApiPaths } from "./paths.ts";

export type ApiClient = Client<Paths>;

export interface ApiOptions {
  /** The server's address, such as "http://127.0.0.1:4060". Omit it in a page that the server itself serves. */
  url?: string;
  /** An API key, `mtgf_…`. */
  key?: string;
  fetch?: (request: Request) => Promise<Response>;
}

/**
 * Creates a client for /api/v1. Each call returns `{ data, error, response }`; `data` or `error` is the response body.
 */
export function createApiClient({ url = "", key, fetch }: ApiOptions = {}): ApiClient {
  const headers = key === undefined ? {} : { authorization: `Bearer ${key}` };
  return createClient<Paths>({ baseUrl: `${url.replace(/\/+$/, "")}/api/v1`, headers, fetch });
}
