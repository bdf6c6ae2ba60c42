import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { CubeReport, CubeSummary, Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import type { Cube } from "../../../core/cube/cube.ts";
import type { CubeFigures } from "../../../core/cube/record/figures.ts";
import type { Drafters } from "../../../core/cube/record/summary.ts";
import type { CubeContents } from "../../../services/cubes/reports.ts";
import type { Example } from "../../../services/examples.ts";
import { api, dataOf, fetchAllPages, replyOf } from "../api.ts";
import { useCatalogueStatus } from "../ui/catalogue.ts";
import type { Page, Paging } from "../ui/pagination.tsx";

export interface CubeReading {
  /** The text that was read. */
  list: string;
  report: CubeReport;
  /** Null when the cube is too large for the server to send. */
  cube: Cube | null;
}

export function useCoOwnedCubes(isSignedIn: boolean): UseQueryResult<CubeSummary[]> {
  return useQuery({
    queryKey: ["cubes", "co-owned"],
    queryFn: () => fetchAllPages((query) => api.GET("/co-owned/cubes", { params: { query } })),
    enabled: isSignedIn,
  });
}

export function useCubes(whose: "mine" | "public", query: Paging & { q: string }): UseQueryResult<Page<CubeSummary>> {
  return useQuery({
    queryKey: ["cubes", whose, query],
    queryFn: ({ signal }) =>
      replyOf(api.GET(whose === "mine" ? "/cubes" : "/explore/cubes", { params: { query }, signal })),
    placeholderData: keepPreviousData,
  });
}

export function useSavedCube(id: string): UseQueryResult<SavedCube> {
  return useQuery({
    queryKey: ["cube", id],
    queryFn: ({ signal }) => dataOf(api.GET("/cubes/{id}", { params: { path: { id } }, signal })),
  });
}

export function useExampleCubes(): UseQueryResult<Example[]> {
  return useQuery({
    queryKey: ["examples", "cubes"],
    queryFn: ({ signal }) => dataOf(api.GET("/examples/cubes", { signal })),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

/** Checks a list with the rules used for saving, under which an unknown card is only a warning. */
export function useCubeReading(list: string): UseQueryResult<CubeReading> {
  const catalogue = useCatalogueStatus();
  return useQuery({
    queryKey: ["cube reading", list, catalogue.data?.installedAt],
    async queryFn({ signal }) {
      const { report, cube } = await dataOf(api.POST("/cubes/read", { body: { list, allowUnknown: true }, signal }));
      return { list, report, cube: cube as Cube | null };
    },
    enabled: list.trim() !== "" && !catalogue.isPending,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** The data is null when the list is too large for the server to send. */
export function useContents(list: string, enabled = true): UseQueryResult<CubeContents | null> {
  const catalogue = useCatalogueStatus();
  return useQuery({
    queryKey: ["cube contents", list, catalogue.data?.installedAt],
    queryFn: async ({ signal }) =>
      (await dataOf(api.POST("/cubes/contents", { body: { list }, signal }))) as CubeContents | null,
    enabled: enabled && !catalogue.isPending,
    placeholderData: keepPreviousData,
    structuralSharing: false,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

/** The ids of a list's cards that match a search. */
export function useMatchingCards(list: string, q: string): UseQueryResult<Set<string>> {
  return useQuery({
    queryKey: ["cube filter", list, q],
    queryFn: async ({ signal }) => new Set(await dataOf(api.POST("/cubes/filter", { body: { list, q }, signal }))),
    enabled: q !== "",
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
}

export function useFigures(id: string, by: Drafters): UseQueryResult<CubeFigures & { closed: number }> {
  return useQuery({
    queryKey: ["cube drafts", id, by],
    queryFn: ({ signal }) =>
      dataOf(api.GET("/cubes/{id}/draft-stats", { params: { path: { id }, query: { by } }, signal })),
  });
}
