import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { KeeperStatus } from "../../../services/catalogue/keeper.ts";
import { api, dataOf } from "../api.ts";

const STATUS = { queryKey: ["catalogue"], queryFn: () => dataOf(api.GET("/catalogue")) };

/** Polls the catalogue's status. Only one component should use this; the others use `useCatalogueStatus`. */
export function usePolledCatalogueStatus(): UseQueryResult<KeeperStatus> {
  return useQuery({
    ...STATUS,
    refetchInterval: ({ state: { data } }) =>
      data?.sync.state === "syncing" ? 700 : data?.kind === "starter" ? 10_000 : 60_000,
  });
}

/**
 * Returns the catalogue's status. Queries that depend on cards put `installedAt` in their key to refetch after a sync.
 */
export function useCatalogueStatus(): UseQueryResult<KeeperStatus> {
  return useQuery({ ...STATUS, staleTime: Number.POSITIVE_INFINITY, retryOnMount: false });
}

/** Returns whether card images may be loaded. They may not while the server is offline or has only starter cards. */
export function useShowsPictures(): boolean {
  const select = ({ kind, sync }: KeeperStatus): boolean => kind !== "starter" && sync.state !== "offline";
  return useQuery({ ...STATUS, staleTime: Number.POSITIVE_INFINITY, retryOnMount: false, select }).data === true;
}
