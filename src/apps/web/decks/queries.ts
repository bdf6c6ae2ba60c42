import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Deck, ListReport } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import { useDebounced } from "../ui/use-debounced.ts";
import type { EditedDeck } from "./edited-deck.ts";

const COMPLETIONS = 8;

export function useDeck(id: string): UseQueryResult<Deck> {
  return useQuery({
    queryKey: ["deck", id],
    queryFn: ({ signal }) => dataOf(api.GET("/decks/{id}", { params: { path: { id } }, signal })),
    gcTime: 0,
  });
}

/** Fetches the report on a list at each pause in typing. The result's `list` is the text that was checked. */
export function useReport(typed: string, format: EditedDeck["format"]): UseQueryResult<ListReport & { list: string }> {
  const catalogue = useCatalogueStatus();
  const list = useDebounced(typed, 250);
  return useQuery({
    queryKey: ["deck report", list, format, catalogue.data?.installedAt],
    async queryFn({ signal }) {
      const body = { list, format: format ?? undefined };
      return { ...(await dataOf(api.POST("/decks/check", { body, signal }))), list };
    },
    enabled: !catalogue.isPending,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.error?.status === 0 && 5000,
    gcTime: 0,
  });
}

/** Returns the query options for autocompleting a card name. */
export function completionsQuery(q: string): { queryKey: string[]; queryFn(): Promise<string[]>; staleTime: number } {
  return {
    queryKey: ["completions", q],
    queryFn: async () =>
      (await dataOf(api.GET("/cards/autocomplete", { params: { query: { q } } }))).slice(0, COMPLETIONS),
    staleTime: 10_000,
  };
}
