import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { BudgetRules, Deck, League, ListReport } from "../../../adapters/client/api/paths.ts";
import { asChanges } from "../../../core/budget/rules.ts";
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

/** Fetches a deck's league. The query is idle for a deck that has none. */
export function useLeague(id: string | null | undefined): UseQueryResult<League> {
  return useQuery({
    queryKey: ["league", id],
    queryFn: ({ signal }) => dataOf(api.GET("/leagues/{id}", { params: { path: { id: id ?? "" } }, signal })),
    enabled: Boolean(id),
    gcTime: 0,
  });
}

/** How a list is to be judged. */
export interface Judging {
  format?: EditedDeck["format"];
  /** A league's rules, which replace the format. */
  rules?: BudgetRules;
  recognise?: boolean;
}

export type Report = ListReport & { list: string };

export function checkList(
  list: string,
  { format, rules, recognise }: Judging,
  signal?: AbortSignal,
): Promise<ListReport> {
  const body = {
    list,
    recognise,
    ...(rules ? { format: "budget" as const, rules: asChanges(rules) } : { format: format ?? undefined }),
  };
  return dataOf(api.POST("/decks/check", { body, signal }));
}

/** Fetches the report on a list at each pause in typing. The result's `list` is the text that was checked. */
export function useReport(typed: string, judging: Judging, isReady = true): UseQueryResult<Report> {
  const catalogue = useCatalogueStatus();
  const list = useDebounced(typed, 250);
  return useQuery({
    queryKey: ["deck report", list, judging, catalogue.data?.installedAt],
    queryFn: async ({ signal }) => ({ ...(await checkList(list, judging, signal)), list }),
    enabled: isReady && !catalogue.isPending,
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => state.error?.status === 0 && 5000,
    gcTime: 0,
  });
}

/** Returns the query options for autocompleting a card name, among the cards that match the search `scope`. */
export function completionsQuery(
  q: string,
  scope = "",
): { queryKey: string[]; queryFn(): Promise<string[]>; staleTime: number } {
  return { queryKey: ["completions", q, scope], queryFn: () => complete(q, scope), staleTime: 10_000 };
}

async function complete(q: string, scope: string): Promise<string[]> {
  const nearest = await dataOf(api.GET("/cards/autocomplete", { params: { query: { q } } }));
  const names = nearest.slice(0, COMPLETIONS);
  if (scope === "" || names.length === 0) return names;
  // Autocompletion ranks names and forgives typos, but knows no scope. Popular cards take the places that it loses.
  const search = async (terms: string): Promise<string[]> => {
    const query = { q: `${scope} ${terms}`, limit: COMPLETIONS };
    return (await dataOf(api.GET("/cards", { params: { query } }))).map(({ name }) => name);
  };
  const allowed = await search(`(${names.map((name) => `!${JSON.stringify(name)}`).join(" or ")})`);
  const kept = names.filter((name) => allowed.includes(name));
  const others =
    kept.length < COMPLETIONS && nearest.length > COMPLETIONS ? await search(`${JSON.stringify(q)} order:edhrec`) : [];
  return [...new Set([...kept, ...others])].slice(0, COMPLETIONS);
}
