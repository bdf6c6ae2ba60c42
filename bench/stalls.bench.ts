// The longest that a pick at a live table waits while the server does each of its heaviest things.
import { execFile } from "node:child_process";
import { setTimeout } from "node:timers/promises";
import { promisify } from "node:util";
import { search } from "../src/search/index.ts";
import { openCatalogue } from "../src/services/catalogue.ts";
import type { ShownTable } from "../src/services/drafts/shown.ts";
import { startDeckwright } from "./load.ts";
import { CLI, type Figure, formatTime, median, type Setup } from "./measure.ts";

const BETWEEN_PICKS_MS = 15;
const FIRST_SEARCHES = ["dragon", "t:elf", "o:draw", "fo:~", "ft:goblin", "is:commander", "c:r order:usd"];
const HARD_SEARCH = "fo:/a.*e.*i.*o.*u$/ or fo:/(a|e).{5}[xq]/";

export default async function stalls({ home, bulkFile }: Setup): Promise<Figure[]> {
  const env = { DECKWRIGHT_HOME: home, DECKWRIGHT_OFFLINE: "1" };
  const cli = async (...args: string[]): Promise<string> =>
    (await promisify(execFile)(process.execPath, [CLI, ...args], { env })).stdout.trim();
  await cli("user", "add", "stalls");
  const key = await cli("key", "create", "--user", "stalls", "--scopes", "cubes:read,cubes:write,drafts:write");
  const namesOf = async (query: string): Promise<string[]> =>
    search(await openCatalogue(home), query, { limit: 0 }).cards.map(({ name }) => `1 ${name}`);
  const lines = await namesOf("f:vintage");
  const bodyOf = (lines: string[], more = {}): Buffer =>
    Buffer.from(JSON.stringify({ list: lines.join("\n"), ...more }));
  const cubeLines = Array.from({ length: 99_000 }, (_, at) => lines[at % lines.length] as string);
  const [deck, cube, saved] = [bodyOf(lines.slice(0, 19_000)), bodyOf(cubeLines), bodyOf(cubeLines, { name: "Huge" })];
  const dear = bodyOf((await namesOf("f:vintage usd>5")).slice(0, 100));

  const server = await startDeckwright(env);
  async function call(path: string, body?: Buffer | string): Promise<Response> {
    const headers = { "content-type": "application/json", authorization: `Bearer ${key}` };
    const response = await fetch(`${server.url}/api/v1${path}`, { method: body ? "POST" : "GET", headers, body });
    if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
    return response;
  }
  // Parsing a large reply would hold up the picks in this process.
  const ask = async (path: string, body?: Buffer): Promise<unknown> =>
    (await call(path, body)).body?.pipeTo(new WritableStream());
  const dataOf = async <Data>(path: string, body: Buffer | string): Promise<Data> =>
    ((await (await call(path, body)).json()) as { data: Data }).data;

  async function picksDuring(act: () => Promise<unknown>): Promise<{ picks: number[]; own: number }> {
    const opening = {
      example: "starter-cube",
      player: "Host",
      seats: 2,
      packs: 100,
      withReplacement: true,
      start: true,
    };
    let { table } = await dataOf<{ table: ShownTable }>("/drafts", JSON.stringify(opening));
    const [picks, began] = [[] as number[], performance.now()];
    let own = 0;
    const acted = act().finally(() => {
      own = performance.now() - began;
    });
    while (own === 0) {
      const [prompt] = table.prompts;
      if (prompt?.type !== "pick") throw new Error("The draft ended before the request did.");
      const [pick, start] = [{ type: "pick", prompt: prompt.id, picks: [prompt.pack[0]?.id] }, performance.now()];
      table = await dataOf(`/drafts/${table.id}/actions`, JSON.stringify(pick));
      picks.push(performance.now() - start);
      await Promise.race([setTimeout(BETWEEN_PICKS_MS), acted]);
    }
    await acted;
    return { picks, own };
  }

  try {
    const idle = median((await picksDuring(() => setTimeout(2000))).picks);
    const { id } = await dataOf<{ id: string }>("/cubes", saved);
    const heavy: Record<string, () => Promise<unknown>> = {
      "verifying a deck of 19,000 lines": () => ask("/verify", deck),
      "cheaper cards for 100 dear ones": () => ask("/cheaper", dear),
      "checking a cube of 99,000 lines": () => ask("/cubes/check", cube),
      "saving that cube": () => ask("/cubes", saved),
      "its odds": () => ask(`/cubes/${id}/odds`),
      "1,000 of its packs": () => ask(`/cubes/${id}/packs?count=1000`),
      "opening a table of 10,000 different cards": () => ask("/drafts", bodyOf(lines.slice(0, 10_000))),
      "a hard regular expression": () => ask(`/cards?q=${encodeURIComponent(HARD_SEARCH)}`),
      "a catalogue import, until it is served": () => cli("cards", "import", bulkFile).then(() => setTimeout(2000)),
      async "the first searches after that"() {
        for (const query of FIRST_SEARCHES) await ask(`/cards?q=${encodeURIComponent(query)}`);
      },
    };
    const figures: Figure[] = [];
    for (const [name, act] of Object.entries(heavy)) {
      const { picks, own } = await picksDuring(act);
      const worst = Math.max(...picks);
      const measured = `${formatTime(worst)} / ${formatTime(own)}; ${Math.round(worst / idle)} idle picks of ${formatTime(idle)}`;
      figures.push({ name: `worst pick / ${name}`, measured, value: worst / own, unit: "×", goal: { atMost: 0.25 } });
    }
    return figures;
  } finally {
    await server.stop();
  }
}
