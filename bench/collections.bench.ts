// Measures, over HTTP, how an import grows with its rows, what `is:owned` adds to a search, and the longest turn of the
// server's event loop while it handles the largest collection.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Catalogue, rowsOf } from "../src/core/cards/catalogue.ts";
import { createKey } from "../src/services/accounts/keys.ts";
import { addUser } from "../src/services/accounts/users.ts";
import { openCatalogue } from "../src/services/catalogue/catalogue.ts";
import { withDatabase } from "../src/services/instance.ts";
import { readSettings } from "../src/services/settings.ts";
import { newToken } from "../src/services/tokens.ts";
import { newSite } from "./instances.ts";
import { race, startDeckwright } from "./load.ts";
import { type Figure, formatTime, median, type Setup } from "./measure.ts";

const ROUNDS = 3;
const QUERIES = ["t:creature c:g", 'o:"draw a card"', "f:pauper mv<=2"];

/** Runs in the server, and logs each turn's processor time on the main thread, or outside Linux its length. */
const TURN_LOGGER = `import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { isMainThread } from "node:worker_threads";
const STATS = "/proc/thread-self/schedstat";
const now = existsSync(STATS) ? () => parseInt(readFileSync(STATS, "utf8")) / 1e6 : () => performance.now();
let last = now();
if (isMainThread) setInterval(() => {
  if (now() - last > 4) appendFileSync(process.env.TURNS_FILE, now() - last + " ");
  last = now();
}, 1).unref();`;

export default async function collections({ home }: Setup): Promise<Figure[]> {
  const catalogue = await openCatalogue(home);
  const { env } = await newSite("SQLite", home);
  const { key } = await withDatabase(readSettings(env), async (db) =>
    createKey(db, await addUser(db, "collector", newToken("password")), {
      scopes: ["collections:read", "collections:write"],
    }),
  );
  const turnsFile = join(home, "turns.txt");
  const NODE_OPTIONS = `--import=data:text/javascript,${encodeURIComponent(TURN_LOGGER)}`;
  const server = await startDeckwright({ ...env, NODE_OPTIONS, TURNS_FILE: turnsFile, DECKWRIGHT_WORK_SECONDS: "300" });
  const headers = { authorization: `Bearer ${key}`, "content-type": "application/json" };

  async function call(method: string, path: string, body?: object): Promise<{ id: string }> {
    const response = await fetch(`${server.url}/api/v1${path}`, { method, headers, body: JSON.stringify(body) });
    if (!response.ok) throw new Error(await response.text());
    return ((await response.json()) as { data: { id: string } }).data;
  }
  let path = "";
  async function timeImport(file: string): Promise<number> {
    if (path) await call("DELETE", path);
    path = `/collections/${(await call("POST", "/collections")).id}`;
    const start = performance.now();
    await call("POST", `${path}/import`, { file });
    return performance.now() - start;
  }

  try {
    const [few, many] = [exportOf(12_000, catalogue), exportOf(120_000, catalogue)];
    await timeImport(few);
    const rounds: { small: number; large: number }[] = [];
    while (rounds.length < ROUNDS) rounds.push({ small: await timeImport(few), large: await timeImport(many) });
    const [small, large] = [median(rounds.map(({ small }) => small)), median(rounds.map(({ large }) => large))];

    const searches = (more: string): Parameters<typeof race>[0] => ({
      server,
      headers,
      paths: QUERIES.map((query) => `/api/v1/cards?q=${encodeURIComponent(query + more)}`),
    });
    const search = await race(searches(""), searches(" is:owned"));

    const figures: Figure[] = [
      {
        name: "import 120,000 rows / 12,000",
        measured: `${formatTime(large)} / ${formatTime(small)}`,
        value: large / small,
        unit: "×",
        goal: { atMost: 12 },
      },
      { name: "cost of a search with is:owned / without", ...search, goal: { atMost: 3 } },
    ];
    const file = exportOf(199_999, catalogue);
    const list = readFileSync("examples/decks/mono-red-burn.txt", "utf8");
    const steps = {
      import: () => call("POST", `${path}/import`, { file, mode: "replaceAll" }),
      "add a card": () => call("POST", `${path}/cards/batch`, { cards: [{ name: "Opt", count: 1 }] }),
      search: () => call("GET", `${path}/cards?q=t:creature&order=price`),
      "compare a deck": () => call("POST", "/collections/missing", { list }),
      export: () => call("GET", `${path}/export`),
      "restore a version": () => call("POST", `${path}/versions/3/restore`),
      delete: () => call("DELETE", path),
    };
    for (const [name, step] of Object.entries(steps)) {
      writeFileSync(turnsFile, "");
      const start = performance.now();
      await step();
      const measured = `the request took ${formatTime(performance.now() - start)}`;
      const value = Math.max(4, ...readFileSync(turnsFile, "utf8").split(" ").map(Number));
      figures.push({ name: `longest turn, 200,000 rows, ${name}`, measured, value, unit: " ms", goal: { atMost: 40 } });
    }
    return figures;
  } finally {
    await server.stop();
  }
}

/** An export in base64 whose rows are all different, and are spread over all printings. */
function exportOf(rows: number, catalogue: Catalogue): string {
  const { cards, printings } = rowsOf(catalogue).snapshot.tables;
  const { firstPrinting } = rowsOf(catalogue).snapshot;
  const all: string[] = [];
  for (let card = 0, row = 0; row < catalogue.printingCount; row++) {
    if (row === firstPrinting[card + 1]) card++;
    const name = `"${cards.name.at(card).replaceAll('"', '""')}"`;
    all.push([name, printings.set.at(row), printings.number.at(row), printings.id.at(row)].join());
  }
  const lines = Array.from({ length: rows }, (_, at) => {
    const card = all[(at * 7919) % all.length];
    return `Box ${Math.floor(at / 1000)},${card},${at % 9 === 0 ? "foil" : "normal"},${1 + (at % 4)},0.25,near_mint`;
  });
  const header = "Binder Name,Name,Set code,Collector number,Scryfall ID,Foil,Quantity,Purchase price,Condition";
  return Buffer.from([header, ...lines].join("\n")).toString("base64");
}
