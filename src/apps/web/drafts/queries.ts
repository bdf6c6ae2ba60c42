import { type UseMutationResult, type UseQueryResult, useMutation, useQuery } from "@tanstack/react-query";
import type { DraftResult, Paths } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { recall, remember } from "../ui/storage.ts";
import { at, keepSeat } from "./my-seats.ts";

type BodyOf<Route extends { requestBody: { content: { "application/json": unknown } } }> =
  Route["requestBody"]["content"]["application/json"];

export type Opening = BodyOf<Paths["/drafts"]["post"]>;
export type TableEdit = BodyOf<Paths["/drafts/{id}"]["patch"]>;

/** The name that this browser last sat down under. */
export function lastName(): string | undefined {
  return recall("localStorage", "player");
}

export function keepName(name: string): void {
  remember("localStorage", "player", name);
}

/** Gives the new table's id. */
export async function openTable(body: Opening): Promise<string> {
  const { table, token } = await dataOf(api.POST("/drafts", { body }));
  keepSeat(table, token);
  return table.id;
}

/** Edits go one at a time, and the socket brings what comes of them. */
export function useTableEdit(id: string): UseMutationResult<unknown, Error, TableEdit> {
  return useMutation({
    scope: { id },
    mutationFn: (body) => dataOf(api.PATCH("/drafts/{id}", { params: at({ id }), body })),
  });
}

export function useSeatResult(id: string, seat: number): UseQueryResult<DraftResult> {
  return useQuery({
    queryKey: ["draft seat", id, seat],
    queryFn: ({ signal }) => dataOf(api.GET("/drafts/{id}/seats/{seat}", { params: at({ id, seat }), signal })),
    gcTime: 0,
  });
}
