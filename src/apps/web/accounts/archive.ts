// Builds the account's export: a zip file of everything that the user has stored, fetched through the API.
import { strToU8, zipSync } from "fflate";
import { createApiClient } from "../../../adapters/client/api/index.ts";
import type { Paths } from "../../../adapters/client/api/paths.ts";
import { fileStem } from "../../../core/cards/names.ts";
import { dataOf, fetchAllPages } from "../api.ts";

type DeckFormat = NonNullable<NonNullable<Paths["/decks/export"]["get"]["parameters"]["query"]>["format"]>;

// Exporting a large account can exceed the rate limit, so this client waits and retries after a 429.
const api = createApiClient({
  async fetch(request) {
    for (;;) {
      const response = await fetch(request.clone());
      if (response.status !== 429) return response;
      await new Promise((resolve) => setTimeout(resolve, 1000 * Number(response.headers.get("retry-after") ?? 1)));
    }
  },
});

// The file name ends with part of the id, so that items with the same name get different files.
const stemOf = (name: string, id: string): string => `${fileStem(name, "untitled")}-${id.slice(-6)}`;

export async function archiveEverything(deckFormat: DeckFormat): Promise<Uint8Array<ArrayBuffer>> {
  const files: Record<string, Uint8Array> = {};
  const add = (path: string, content: string | object): void => {
    files[path] = strToU8(typeof content === "string" ? content : JSON.stringify(content, null, 2));
  };

  add("decks.json", await fetchAllPages((query) => api.GET("/decks", { params: { query } })));
  for (const format of [deckFormat, "json"] as const) {
    const decks = await fetchAllPages((page) => api.GET("/decks/export", { params: { query: { ...page, format } } }));
    for (const { filename, content } of decks) add(`decks/${filename}`, content);
  }

  const cubes = await fetchAllPages((query) => api.GET("/cubes", { params: { query } }));
  add("cubes.json", cubes);
  for (const { id, name } of cubes) {
    const { list, coOwners } = await dataOf(api.GET("/cubes/{id}", { params: { path: { id } } }));
    add(`cubes/${stemOf(name, id)}.txt`, list);
    const path = { id };
    const versions = await fetchAllPages((query) => api.GET("/cubes/{id}/versions", { params: { path, query } }));
    const drafts = await fetchAllPages(({ offset }) =>
      api.GET("/cubes/{id}/drafts", { params: { path, query: { offset } } }),
    );
    add(`cubes/${stemOf(name, id)}.json`, { coOwners, versions, drafts });
    for (const by of drafts.length > 0 ? (["people", "bots"] as const) : []) {
      const { content } = await dataOf(api.GET("/cubes/{id}/draft-stats/export", { params: { path, query: { by } } }));
      add(`cubes/${stemOf(name, id)}-${by}.csv`, content);
    }
  }

  const collections = await fetchAllPages((query) => api.GET("/collections", { params: { query } }));
  for (const { id } of collections.filter(({ shows }) => shows === "own")) {
    const params = { path: { id } };
    add("collection.json", await dataOf(api.GET("/collections/{id}", { params })));
    add("collection.csv", (await dataOf(api.GET("/collections/{id}/export", { params }))).content);
  }

  for (const { id } of await fetchAllPages((query) => api.GET("/stamps", { params: { query } }))) {
    const { filename, content } = await dataOf(api.GET("/stamps/{id}/file", { params: { path: { id } } }));
    add(`stamps/${filename}`, content);
  }

  for (const { id, name } of await fetchAllPages((query) => api.GET("/leagues", { params: { query } }))) {
    const league = await dataOf(api.GET("/leagues/{id}", { params: { path: { id } } }));
    add(`leagues/${stemOf(name, id)}.json`, league);
  }

  const tournaments = await fetchAllPages((query) => api.GET("/tournaments", { params: { query } }));
  add("tournaments.json", tournaments);
  for (const { id, name } of tournaments) {
    const params = { path: { id }, query: { format: "json" } } as const;
    add(
      `tournaments/${stemOf(name, id)}.json`,
      (await dataOf(api.GET("/tournaments/{id}/export", { params }))).content,
    );
  }
  add("discord.json", await dataOf(api.GET("/account/discord")));

  const tables = await fetchAllPages((query) => api.GET("/drafts", { params: { query } }));
  add("drafts.json", tables);
  for (const { id, name, status } of tables) {
    const reply = await api.GET("/drafts/{id}", { params: { path: { id } } });
    // A damaged table cannot be read, and must not stop the export.
    if (reply.response.status === 409) continue;
    const { you, chat, queue, sideboard } = await dataOf(Promise.resolve(reply));
    if (chat || queue || sideboard) add(`drafts/${stemOf(name, id)}.table.json`, { chat, queue, sideboard });
    if (status !== "finished") continue;
    add(`drafts/${stemOf(name, id)}.json`, await dataOf(api.GET("/drafts/{id}/log", { params: { path: { id } } })));
    const { seat } = you;
    if (seat === null) continue;
    const params = { path: { id, seat }, query: { part: "pool" } } as const;
    add(
      `drafts/${stemOf(name, id)}.txt`,
      (await dataOf(api.GET("/drafts/{id}/seats/{seat}/export", { params }))).content,
    );
  }
  return zipSync(files) as Uint8Array<ArrayBuffer>;
}
