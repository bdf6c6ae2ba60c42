// The slowest pick at a live table while the server does each of its heaviest things, as a multiple of an idle pick.
import { execFile } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { search } from "../src/core/search/index.ts";
import { openCatalogue } from "../src/services/catalogue/catalogue.ts";
import type { ShownTable } from "../src/services/drafts/view.ts";
import { type Api, type Call, heavyRequests, json } from "./heavy-requests.ts";
import { type Server, startDeckwright } from "./load.ts";
import { CLI, type Figure, formatTime, median, type Setup } from "./measure.ts";

const BETWEEN_PICKS_MS = 15;
const IDLE_MS = 2000;
const GOAL = { atMost: 15 };
const SCOPES = "cubes:read,cubes:write,decks:read,decks:write,drafts:read,drafts:write,leagues:write";
const TABLE = { example: "starter-cube", player: "Host", seats: 2, packs: 100, withReplacement: true, start: true };

export default async function stalls({ home, bulkFile }: Setup): Promise<Figure[]> {
  const env = { DECKWRIGHT_HOME: home, DECKWRIGHT_OFFLINE: "1" };
  const cli = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)(process.execPath, [CLI, ...args], { env })).stdout.trim();
  await cli("user", "add", "stalls");
  const key = await cli("key", "create", "--user", "stalls", "--scopes", SCOPES);
  const { cards } = search(await openCatalogue(home), "f:vintage", { limit: 0 });

  const start = (): Promise<Server> => startDeckwright({ ...env, NODE_OPTIONS: "--max-old-space-size=512" });
  let server = await start();
  async function call(
    path: string,
    { body, status, method = body ? "POST" : "GET", headers: more }: Call,
  ): Promise<Response> {
    const headers = { "content-type": "application/json", authorization: `Bearer ${key}`, ...more };
    const response = await fetch(`${server.url}/api/v1${path}`, { method, headers, body });
    if (status ? response.status !== status : !response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response;
  }
  const api: Api = {
    // Parsing a large reply would hold up the picks in this process.
    send: async (path, options = {}) => (await call(path, options)).body?.pipeTo(new WritableStream()),
    dataOf: async <Data>(path: string, body?: Buffer) =>
      ((await (await call(path, { body })).json()) as { data: Data }).data,
    importCatalogue: () => cli("cards", "import", bulkFile),
  };

  try {
    const heavy = await heavyRequests(cards, api, home);
    // A new server has none of the prepared tables in memory. It warms up first, or the idle pick would be too slow.
    await server.stop();
    server = await start();
    await picksDuring(api, () => setTimeout(IDLE_MS));
    const idle = median(await picksDuring(api, () => setTimeout(IDLE_MS)));
    const figures: Figure[] = [];
    for (const [name, act] of Object.entries(heavy)) {
      const slowest = Math.max(...(await picksDuring(api, act)));
      const measured = `${formatTime(slowest)} / ${formatTime(idle)}`;
      figures.push({
        name: `slowest pick / idle pick: ${name}`,
        measured,
        value: slowest / idle,
        unit: "×",
        goal: GOAL,
      });
    }
    return figures;
  } finally {
    await server.stop();
  }
}

/** How long each pick at a new table takes, in milliseconds, until `act` is done. */
async function picksDuring({ dataOf }: Api, act: () => Promise<unknown>): Promise<number[]> {
  let { table } = await dataOf<{ table: ShownTable }>("/drafts", json(TABLE));
  async function pick(): Promise<number> {
    const [prompt] = table.prompts;
    if (prompt?.type !== "pick") throw new Error("The draft ended before the request did.");
    const [body, start] = [json({ type: "pick", prompt: prompt.id, picks: [prompt.pack[0]?.id] }), performance.now()];
    table = await dataOf(`/drafts/${table.id}/actions`, body);
    return performance.now() - start;
  }
  // The first pick waits for its own table to load and for the bot to read the cube, even at an idle server.
  await pick();
  const picks: number[] = [];
  let isDone = false;
  const acted = act().finally(() => {
    isDone = true;
  });
  while (!isDone) {
    picks.push(await pick());
    await Promise.race([setTimeout(BETWEEN_PICKS_MS), acted]);
  }
  await acted;
  return picks;
}
