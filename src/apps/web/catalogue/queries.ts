import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Card, CardDetails } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, fetchAllPages, replyOf } from "../api.ts";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import type { Page, Paging } from "../ui/pagination.tsx";

export type Found = Page<Card> & { meta: { warnings: { column: number; message: string }[]; suggestion?: string } };

/** Runs a card query whose result stays cached until another catalogue is installed. */
function useCardQuery<Data>(key: unknown[], fetchData: (signal: AbortSignal) => Promise<Data>): UseQueryResult<Data> {
  const catalogue = useCatalogueStatus();
  return useQuery<Data>({
    queryKey: ["cards", ...key, catalogue.data?.installedAt],
    queryFn: ({ signal }) => fetchData(signal),
    enabled: !catalogue.isPending,
    staleTime: Number.POSITIVE_INFINITY,
    placeholderData: keepPreviousData,
  });
}

export function useCardSearch(query: Paging & { q: string }): UseQueryResult<Found> {
  return useCardQuery(["search", query], (signal) => replyOf(api.GET("/cards", { params: { query }, signal })));
}

export function useCard(id: string): UseQueryResult<Card> {
  return useCardQuery([id], (signal) => dataOf(api.GET("/cards/{id}", { params: { path: { id } }, signal })));
}

/** Fetches every printing of a card, newest first. Basic lands take several pages. */
export function usePrintings(id: string): UseQueryResult<Card[]> {
  return useCardQuery([id, "printings"], (signal) =>
    fetchAllPages((query) => api.GET("/cards/{id}/printings", { params: { path: { id }, query }, signal })),
  );
}

export function useCardDetails(id: string): UseQueryResult<CardDetails> {
  return useCardQuery([id, "details"], (signal) =>
    dataOf(api.GET("/cards/{id}/details", { params: { path: { id } }, signal })),
  );
}

export function useTermCompletions(q: string): string[] {
  const { data = [] } = useCardQuery(["terms", q], async (signal) =>
    q === "" ? [] : dataOf(api.GET("/cards/terms", { params: { query: { q } }, signal })),
  );
  return q === "" ? [] : data;
}
