// Saving over a cube that another device may have changed.
import type { QueryClient } from "@tanstack/react-query";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { api, dataOf, RequestError } from "../api.ts";

type CubeEdit = Partial<Pick<SavedCube, "name" | "description" | "visibility" | "list" | "version">>;

/**
 * Saves an edit, and gives the saved cube. If the cube has a newer version, `mayFollow` sees it and says whether the
 * edit can be made to that one instead; if not, nothing is saved or returned.
 */
export async function saveCube(
  queries: QueryClient,
  id: string,
  body: CubeEdit,
  mayFollow: (newer: SavedCube) => boolean,
): Promise<SavedCube | undefined> {
  const params = { path: { id } };
  try {
    const saved = await dataOf(api.PATCH("/cubes/{id}", { params, body }));
    queries.setQueryData(["cube", id], saved);
    return saved;
  } catch (error) {
    if (!(error instanceof RequestError) || error.status !== 409) throw error;
    const newer = await dataOf(api.GET("/cubes/{id}", { params }));
    // An account that has no room left also gets a 409.
    if (newer.version === body.version) throw error;
    queries.setQueryData(["cube", id], newer);
    return mayFollow(newer) ? saveCube(queries, id, { ...body, version: newer.version }, mayFollow) : undefined;
  }
}
