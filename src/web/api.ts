import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ListVerdict } from "../budget/judge-list.ts";
import type { BudgetRules } from "../budget/rules.ts";
import { type ApiError, createApiClient } from "../client/api/index.ts";
import type { KeeperStatus } from "../services/catalogue-keeper.ts";
import type { Example } from "../services/examples.ts";

const api = createApiClient();

export function useCatalogueStatus(): UseQueryResult<KeeperStatus> {
  return useQuery({
    queryKey: ["catalogue"],
    queryFn: ({ signal }) => dataOf(api.GET("/catalogue", { signal })),
    refetchInterval: ({ state: { data } }) =>
      data?.sync.state === "syncing" ? 700 : data?.kind === "starter" ? 4000 : 60_000,
  });
}

export function useRules(): UseQueryResult<BudgetRules> {
  return useQuery({ queryKey: ["rules"], queryFn: ({ signal }) => dataOf(api.GET("/rules", { signal })) });
}

export function useExampleDecks(): UseQueryResult<Example[]> {
  return useQuery({ queryKey: ["examples"], queryFn: ({ signal }) => dataOf(api.GET("/examples/decks", { signal })) });
}

/** The verdict on a list. It is asked for again when a new catalogue is installed. */
export function useVerdict(list: string): UseQueryResult<ListVerdict> {
  const catalogue = useCatalogueStatus();
  return useQuery({
    queryKey: ["verdict", list, catalogue.data?.installedAt],
    queryFn: ({ signal }) => dataOf(api.POST("/verify", { body: { list }, signal })),
    enabled: list.trim() !== "" && !catalogue.isPending,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

async function dataOf<Data>(call: Promise<{ data?: { data: Data }; error?: ApiError }>): Promise<Data> {
  const reply = await call.catch(() => undefined);
  if (!reply?.data) throw new Error(reply?.error?.message ?? "The Deckwright server cannot be reached.");
  return reply.data.data;
}
