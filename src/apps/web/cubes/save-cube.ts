// Saves changes to a cube, handling conflicts with saves from other devices.
import type { QueryClient } from "@tanstack/react-query";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, RequestError } from "../api.ts";

type CubeEdit = Partial<Pick<SavedCube, "name" | "description" | "visibility" | "list" | "version">> & {
  note?: string;
};

/**
 * Saves an edit and returns the saved cube. On a version conflict, `canRetry` is given the newer cube and decides
 * whether to apply the edit to it. If it returns false, nothing is saved and the result is undefined.
 */
export async function saveCube(
  queries: QueryClient,
  id: string,
  body: CubeEdit,
  canRetry: (newer: SavedCube) => boolean,
): Promise<SavedCube | undefined> {
  const params = { path: { id } };
  try {
    const saved = await dataOf(api.PATCH("/cubes/{id}", { params, body }));
    queries.setQueryData(["cube", id], saved);
    return saved;
  } catch (error) {
    if (!(error instanceof RequestError) || error.status !== 409) throw error;
    const newer = await dataOf(api.GET("/cubes/{id}", { params }));
    // A 409 can also mean that the account is at its storage limit, in which case the version is unchanged.
    if (newer.version === body.version) throw error;
    queries.setQueryData(["cube", id], newer);
    return canRetry(newer) ? saveCube(queries, id, { ...body, version: newer.version }, canRetry) : undefined;
  }
}
