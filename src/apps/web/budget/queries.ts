import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { BudgetRules } from "../../../adapters/client/api/paths.ts";
import type { ListVerdict } from "../../../core/budget/judge-list.ts";
import type { Example } from "../../../services/examples.ts";
import { api, dataOf } from "../api.ts";
import { useCatalogueStatus } from "../ui/catalogue.ts";

export function useRules(): UseQueryResult<BudgetRules> {
  return useQuery({ queryKey: ["rules"], queryFn: ({ signal }) => dataOf(api.GET("/rules", { signal })) });
}

export function useExampleDecks(): UseQueryResult<Example[]> {
  return useQuery({
    queryKey: ["examples", "decks"],
    queryFn: ({ signal }) => dataOf(api.GET("/examples/decks", { signal })),
  });
}

/** Fetches the budget verdict on a list, and refetches it when a new catalogue is installed. */
export function useVerdict(
  list: string,
  rules?: Partial<BudgetRules>,
): UseQueryResult<ListVerdict & { rules: BudgetRules }> {
  const catalogue = useCatalogueStatus();
  return useQuery({
    queryKey: ["verdict", list, rules, catalogue.data?.installedAt],
    queryFn: ({ signal }) => dataOf(api.POST("/verify", { body: { list, rules }, signal })),
    enabled: list.trim() !== "" && !catalogue.isPending,
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}
