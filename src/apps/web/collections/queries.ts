import {
  type DefaultError,
  type QueryClient,
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import type { Collection, Paths } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, fetchAllPages } from "../api.ts";

export type CollectionLink = Pick<Collection, "id" | "owner" | "shows">;

export type CardChange = NonNullable<
  Paths["/collections/{id}/cards/batch"]["post"]["requestBody"]
>["content"]["application/json"]["cards"][number];

const fetchLinks = (): Promise<CollectionLink[]> =>
  fetchAllPages((query) => api.GET("/collections", { params: { query } }));

/** The player's own collection, if there is one yet, and those that are shown to the player. */
export function useCollectionLinks({ enabled = true } = {}): UseQueryResult<CollectionLink[]> {
  return useQuery({ queryKey: ["collection", "links"], queryFn: fetchLinks, enabled });
}

export function useCollection(id: string | undefined): UseQueryResult<Collection | null> {
  return useQuery({
    queryKey: ["collection", id],
    queryFn: ({ signal }) =>
      id === undefined ? null : dataOf(api.GET("/collections/{id}", { params: { path: { id } }, signal })),
    // The page stays as it is, with any open dialog, while the first change creates the collection.
    placeholderData: (earlier) => (earlier === null ? null : undefined),
  });
}

/** The path parameters of the player's collection, which is created when it is first needed. */
async function ownCollection(): Promise<{ path: { id: string } }> {
  const own = (await fetchLinks()).find(({ shows }) => shows === "own");
  return { path: { id: (own ?? (await dataOf(api.POST("/collections")))).id } };
}

/** Reloads all that depends on the collection, which includes searches with `is:owned`. */
async function refreshCollection(queries: QueryClient): Promise<void> {
  await Promise.all(["collection", "cards"].map((key) => queries.invalidateQueries({ queryKey: [key] })));
}

/** A change to the player's collection. `send` is given the collection's path parameters. */
export function useCollectionChange<Input, Result>(
  send: (input: Input, params: { path: { id: string } }) => Promise<Result>,
): UseMutationResult<Result, DefaultError, Input> {
  const queries = useQueryClient();
  return useMutation({
    mutationFn: async (input: Input) => send(input, await ownCollection()),
    onSettled: () => refreshCollection(queries),
  });
}

export function useCardChanges(): UseMutationResult<Collection, DefaultError, CardChange[]> {
  return useCollectionChange((cards: CardChange[], params) =>
    dataOf(api.POST("/collections/{id}/cards/batch", { params, body: { cards } })),
  );
}

export function useRestore(): UseMutationResult<Collection, DefaultError, number> {
  return useCollectionChange((version: number, { path }) =>
    dataOf(api.POST("/collections/{id}/versions/{version}/restore", { params: { path: { ...path, version } } })),
  );
}
