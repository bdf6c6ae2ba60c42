// The typed API client, and helpers that turn its replies into a query's data or error. A query looks like this:
//
//   useQuery({ queryKey: ["rules"], queryFn: ({ signal }) => dataOf(api.GET("/rules", { signal })) });
import { type ApiError, createApiClient } from "../../adapters/client/api/index.ts";

export const api = createApiClient();

/** A failed API call. Its message is suitable for showing to the user. */
export class RequestError extends Error {
  /** The HTTP status, or 0 if the server could not be reached. */
  readonly status: number;
  readonly issues: NonNullable<ApiError["data"]>["issues"];

  constructor(refusal?: ApiError) {
    super(refusal?.message ?? "The Deckwright server cannot be reached.");
    this.status = refusal?.statusCode ?? 0;
    this.issues = refusal?.data?.issues ?? [];
  }
}

declare module "@tanstack/react-query" {
  interface Register {
    defaultError: Error & Partial<RequestError>;
  }
}

/** Returns the whole reply, `{ data, meta }`, or throws a `RequestError`. */
export async function replyOf<Reply>(call: Promise<{ data?: Reply; error?: ApiError }>): Promise<Reply> {
  const reply = await call.catch(() => undefined);
  if (reply?.data === undefined) throw new RequestError(reply?.error);
  return reply.data;
}

export async function dataOf<Data>(call: Promise<{ data?: { data: Data }; error?: ApiError }>): Promise<Data> {
  return (await replyOf(call)).data;
}

/** Fetches every page of a list route and returns all the items. */
export async function fetchAllPages<Item>(
  fetchPage: (paging: { limit: number; offset: number }) => Promise<{
    data?: { data: Item[]; meta: { hasMore: boolean } };
    error?: ApiError;
  }>,
): Promise<Item[]> {
  const items: Item[] = [];
  for (;;) {
    const { data, meta } = await replyOf(fetchPage({ limit: 100, offset: items.length }));
    items.push(...data);
    if (!meta.hasMore) return items;
  }
}
