import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { ListVerdict } from "../budget/judge-list.ts";
import type { BudgetRules } from "../budget/rules.ts";
import type { KeeperStatus } from "../services/catalogue-keeper.ts";
import type { ExampleDeck } from "../services/examples.ts";

export function useCatalogueStatus(): UseQueryResult<KeeperStatus> {
  return useQuery({
    queryKey: ["catalogue"],
    queryFn: ({ signal }) => call<KeeperStatus>("/catalogue", signal),
    refetchInterval: ({ state: { data } }) =>
      data?.sync.state === "syncing" ? 700 : data?.kind === "starter" ? 4000 : 60_000,
  });
}

export function useRules(): UseQueryResult<BudgetRules> {
  return useQuery({ queryKey: ["rules"], queryFn: ({ signal }) => call<BudgetRules>("/rules", signal) });
}

export function useExampleDecks(): UseQueryResult<ExampleDeck[]> {
  return useQuery({ queryKey: ["examples"], queryFn: ({ signal }) => call<ExampleDeck[]>("/examples/decks", signal) });
}

/** The verdict on a list. It is asked for again when a new catalogue is installed. */
export function useVerdict(list: string): UseQueryResult<ListVerdict> {
  const catalogue = useCatalogueStatus();
  return useQuery({
    queryKey: ["verdict", list, catalogue.data?.installedAt],
    queryFn: ({ signal }) => call<ListVerdict>("/verify", signal, { list }),
    enabled: list.trim() !== "" && !catalogue.isPending,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

async function call<Data>(path: string, signal: AbortSignal, body?: object): Promise<Data> {
  const post = body && { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(body) };
  const reply = await fetch(`/api/v1${path}`, { signal, ...post })
    .then((response) => response.json() as Promise<{ data: Data } | { error: true; message: string }>)
    .catch(() => ({ error: true, message: "The Deckwright server cannot be reached." }));
  if ("error" in reply) throw new Error(reply.message);
  return reply.data;
}
