import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from "@tanstack/react-query";
import type { DraftResult, Paths } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { storeSeat, tableParams } from "./my-seats.ts";

type BodyOf<Route extends { requestBody: { content: { "application/json": unknown } } }> =
  Route["requestBody"]["content"]["application/json"];

export type NewTable = BodyOf<Paths["/drafts"]["post"]>;
export type TableEdit = BodyOf<Paths["/drafts/{id}"]["patch"]>;

/** Returns the player name that was last used in this browser. */
export function lastPlayerName(): string | undefined {
  return readStorage("localStorage", "player");
}

export function storePlayerName(name: string): void {
  writeStorage("localStorage", "player", name);
}

/** Opens a table, stores its seat token and returns the table's id. */
export async function openTable(body: NewTable): Promise<string> {
  const { table, token } = await dataOf(api.POST("/drafts", { body }));
  storeSeat(table, token);
  return table.id;
}

/** Sends edits to a table one at a time. The updated table arrives over the socket. */
export function useTableEdit(id: string): UseMutationResult<unknown, Error, TableEdit> {
  return useMutation({
    scope: { id },
    mutationFn: (body) => dataOf(api.PATCH("/drafts/{id}", { params: tableParams({ id }), body })),
  });
}

export function useSeatResult(id: string, seat: number): UseQueryResult<DraftResult> {
  return useQuery({
    queryKey: ["draft seat", id, seat],
    queryFn: ({ signal }) =>
      dataOf(api.GET("/drafts/{id}/seats/{seat}", { params: tableParams({ id, seat }), signal })),
    gcTime: 0,
  });
}
