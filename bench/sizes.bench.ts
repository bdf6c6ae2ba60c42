// How much the database grows for each thing that is stored through the API, indexes included.
import { readFileSync } from "node:fs";
import { sql } from "kysely";
import { isPostgres } from "../src/adapters/store/engine.ts";
import type { Database } from "../src/adapters/store/schema.ts";
import { createKey } from "../src/services/accounts/keys.ts";
import { SCOPES } from "../src/services/accounts/scopes.ts";
import { addUser } from "../src/services/accounts/users.ts";
import type { ShownTable } from "../src/services/drafts/view.ts";
import { withDatabase } from "../src/services/instance.ts";
import { readSettings } from "../src/services/settings.ts";
import { newToken } from "../src/services/tokens.ts";
import { sampleList } from "./draft.bench.ts";
import { ENGINES, newSite } from "./instances.ts";
import { startDeckwright } from "./load.ts";
import type { Figure, Setup } from "./measure.ts";

const SEATS = 8;

type Call = <Data>(path: string, body?: object, seatToken?: string) => Promise<Data>;

export default async function sizes({ home }: Setup): Promise<Figure[]> {
  const cube = await sampleList(home);
  const figures: Figure[] = [];
  for (const engine of ENGINES) {
    const { env, remove } = await newSite(engine, home);
    const server = await startDeckwright(env);
    try {
      await withDatabase(readSettings(env), async (db) => {
        const { key } = await createKey(db, await addUser(db, "player", newToken("password")), { scopes: SCOPES });
        for (const [name, count, store] of thingsOf(callerAt(server.url, key), cube)) {
          const before = await bytesOf(db);
          for (let at = 0; at < count; at++) await store(at);
          const value = ((await bytesOf(db)) - before) / count / 1000;
          figures.push({ name: `${engine}, ${name}`, measured: `mean of ${count}`, value, unit: " kB" });
        }
      });
    } finally {
      await server.stop();
      await remove();
    }
  }
  return figures;
}

function thingsOf(call: Call, cube: string): [string, number, (at: number) => Promise<unknown>][] {
  const list = readFileSync("examples/decks/simic-tempo.txt", "utf8");
  const decks: { id: string }[] = [];
  const change = { cards: [{ name: "Forest", count: 1 }] };
  return [
    ["a deck of 75 cards", 200, async (at) => decks.push(await call("/decks", { name: `Deck ${at}`, list }))],
    ["each later version of it", 200, (at) => call(`/decks/${decks[at]?.id}/cards/batch`, change)],
    ["its stamp", 200, () => call("/stamps", { list })],
    ["a cube", 50, (at) => call("/cubes", { name: `Cube ${at}`, list: cube })],
    [`a finished draft of it by ${SEATS} people`, 5, () => draft(call, cube)],
  ];
}

async function draft(call: Call, list: string): Promise<void> {
  const opened = await call<{ token: string; table: ShownTable }>(
    "/drafts",
    { list, seats: SEATS, player: "Host" },
    "",
  );
  const [path, tokens] = [`/drafts/${opened.table.id}`, [opened.token]];
  while (tokens.length < SEATS) {
    tokens.push((await call<{ token: string }>(`${path}/seats`, { name: `Seat ${tokens.length}` }, "")).token);
  }
  await call(`${path}/start`, {}, opened.token);
  for (let turn = 0; ; turn++) {
    const token = tokens[turn % SEATS];
    const { status, prompts } = await call<ShownTable>(path, undefined, token);
    if (status === "finished") return;
    const [prompt] = prompts;
    if (prompt?.type !== "pick") continue;
    await call(`${path}/actions`, { type: "pick", prompt: prompt.id, picks: [prompt.pack[0]?.id] }, token);
  }
}

/** Calls the API with the key, or as a guest if there is a `seatToken`, even an empty one. */
function callerAt(url: string, key: string): Call {
  return async (path, body, seatToken) => {
    const headers = new Headers({ "content-type": "application/json" });
    if (seatToken === undefined) headers.set("authorization", `Bearer ${key}`);
    if (seatToken) headers.set("x-seat-token", seatToken);
    const response = await fetch(`${url}/api/v1${path}`, {
      method: body ? "POST" : "GET",
      headers,
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as { data: never }).data;
  };
}

// Dead rows and rate-limit entries are not counted, because their space is reused.
async function bytesOf(db: Database): Promise<number> {
  if (isPostgres(db)) await sql`vacuum full`.execute(db);
  const query = isPostgres(db)
    ? sql`select sum(pg_total_relation_size(relid)) as bytes from pg_stat_user_tables where relname <> 'rate_hits'`
    : sql`select (page_count - freelist_count) * page_size as bytes from pragma_page_count, pragma_freelist_count, pragma_page_size`;
  return Number(((await query.execute(db)).rows[0] as { bytes: unknown }).bytes);
}
