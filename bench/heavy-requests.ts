// The heaviest things that a server's limits let a caller ask for.
import { setTimeout } from "node:timers/promises";
import { openDatabase } from "../src/adapters/store/database.ts";
import { insertStamp } from "../src/adapters/store/stamps.ts";
import { insertVersion } from "../src/adapters/store/versions.ts";
import type { Hit } from "../src/core/search/index.ts";

const MEGABYTE = 2 ** 20;
const AT_ONCE = 20;
const FIRST_SEARCHES = ["dragon", "t:elf", "o:draw", "fo:~", "ft:goblin", "is:commander", "c:r order:usd"];
const HARD_SEARCH = "fo:/a.*e.*i.*o.*u$/ or fo:/(a|e).{5}[xq]/";
const HUGE_DRAFT = { list: "99999 Cogwork Librarian", seats: 2, packs: 50, packSize: 100, start: true };

export interface Call {
  body?: Buffer;
  /** The status to expect. By default, any success will do. */
  status?: number;
  method?: string;
  headers?: Record<string, string>;
}

export interface Api {
  /** Sends a request, and reads the reply without parsing it. */
  send(path: string, options?: Call): Promise<unknown>;
  dataOf<Data>(path: string, body?: Buffer): Promise<Data>;
  importCatalogue(): Promise<unknown>;
}

export const json = (value: unknown): Buffer => Buffer.from(JSON.stringify(value));

const times = <Item>(count: number, make: (at: number) => Item): Item[] =>
  Array.from({ length: count }, (_, at) => make(at));

/** Returns the requests by name, in the order to run them. Bodies are built beforehand, so that this delays no pick. */
export async function heavyRequests(
  cards: readonly Hit[],
  api: Api,
  home: string,
): Promise<Record<string, () => Promise<unknown>>> {
  const { send, dataOf } = api;
  const post = (path: string, body: unknown, status?: number): (() => Promise<unknown>) => {
    const bytes = Buffer.isBuffer(body) ? body : json(body);
    return () => send(path, { body: bytes, status });
  };
  const listOf = (some: readonly Hit[]): string => some.map(({ name }) => `1 ${name}`).join("\n");
  const longDeck = { list: listOf(cards.slice(0, 19_000)) };
  const dear = cards.filter(({ printing }) => (printing.usd ?? 0) > 500).slice(0, 100);

  const cube = { name: "Huge", list: listOf(times(99_000, (at) => cards[at % cards.length] as Hit)) };
  const cubePath = `/cubes/${(await dataOf<{ id: string }>("/cubes", json(cube))).id}`;
  const fullCube = { name: "Full", list: cube.list.padEnd(9.9 * MEGABYTE, " ") };
  const wordy = { name: "Wordy", mana_cost: "", type: "Land", oracle_text: "x".repeat(9000) };
  const printings = times(19_000, (at) => ({ name: "Wordy", collector_number: String(at) }));
  const inheriting = { list: `[CustomCards]\n${JSON.stringify([wordy, ...printings])}\n[Main]\n999 Wordy` };

  const entries = cards.slice(0, 2000).map(({ name }) => ({ name, zone: "main", count: 1 }));
  const deck = json({ name: "Full", list: listOf(cards.slice(0, 2000)) });
  const deckPath = `/decks/${(await dataOf<{ id: string }>("/decks", deck)).id}`;
  const details = { name: "Full", format: null, description: null, coverCardId: null };
  const edit = {
    before: { ...details, cards: entries },
    after: { ...details, cards: entries.map((entry) => ({ ...entry, count: 4 })) },
  };
  const changes = entries.slice(0, 500);
  const misspelt = changes.map((change) => ({ ...change, name: `${change.name}xq` }));

  const keyedCube = { body: json(fullCube), headers: { "idempotency-key": "full" } };
  const escapes = Buffer.from(`{"list":"${"\\n".repeat(9.9 * MEGABYTE)}"}`);
  const largeTable = { list: listOf(cards.slice(0, 10_000)) };
  const { table: storedTable } = await dataOf<{ table: { id: string } }>("/drafts", json(largeTable));
  const oldDeck = await dataOf<{ id: string }>("/decks", json({ name: "Old" }));
  const league = await dataOf<{ id: string }>("/leagues", json({ name: "Full" }));
  await fillHistoryAndLeague(home, oldDeck.id, league.id);

  return {
    "verifying a deck of 19,000 lines": post("/verify", longDeck),
    "the builder's report on that deck": post("/decks/check", longDeck),
    "cheaper cards for 100 dear ones": post("/cheaper", { list: listOf(dear) }),
    "500 changes to a deck of 2,000 entries": post(`${deckPath}/cards/batch`, { cards: changes }),
    "500 misspelt changes": post(`${deckPath}/cards/batch`, { cards: misspelt }, 400),
    "merging an edit of every entry": post(`${deckPath}/merge`, edit),
    "20 clones of that deck at once": () => Promise.all(times(AT_ONCE, post(`${deckPath}/clone`, {}))),
    "exporting them all": () => send("/decks/export"),
    "checking a cube of 99,000 lines": post("/cubes/check", { list: cube.list }),
    "saving that cube": post("/cubes", cube),
    "its odds": () => send(`${cubePath}/odds`),
    "1,000 of its packs": () => send(`${cubePath}/packs?count=1000`),
    "20 downloads of it at once": () => Promise.all(times(AT_ONCE, () => send(cubePath))),
    "20 clones of it at once": () => Promise.all(times(AT_ONCE, post(`${cubePath}/clone`, {}))),
    "changing one of its cards": post(`${cubePath}/cards/batch`, { cards: [{ name: cards[0]?.name, count: 1 }] }),
    "saving a cube of 10 MB": post("/cubes", fullCube),
    "the same with an idempotency key": () => send("/cubes", keyedCube),
    "a body of 20 MB of escapes": post("/cubes", escapes, 400),
    "deleting a deck with 240 MB of versions": () => send(`/decks/${oldDeck.id}`, { method: "DELETE" }),
    "deleting a league of 500 stamps of 128 KB": () => send(`/leagues/${league.id}`, { method: "DELETE" }),
    "reading 19,000 printings that inherit a long text": post("/cubes/read", inheriting),
    "a body of 20 MB of brackets": post("/cubes/check", Buffer.alloc(20 * MEGABYTE, "["), 400),
    "opening a table of 10,000 different cards": post("/drafts", largeTable),
    "loading such a table from the database": () => send(`/drafts/${storedTable.id}`),
    async "bots drafting 10,000 Cogwork Librarians"() {
      const { table } = await dataOf<{ table: { id: string; status: string } }>("/drafts", json(HUGE_DRAFT));
      for (let { status } = table; status !== "finished"; await setTimeout(250))
        ({ status } = await dataOf<typeof table>(`/drafts/${table.id}`));
    },
    "the first request for the OpenAPI document": () => send("/openapi.json"),
    "a hard regular expression": () => send(`/cards?q=${encodeURIComponent(HARD_SEARCH)}`),
    "a catalogue import, until it is served": () => api.importCatalogue().then(() => setTimeout(2000)),
    async "the first searches after that"() {
      for (const query of FIRST_SEARCHES) await send(`/cards?q=${encodeURIComponent(query)}`);
    },
  };
}

/** Writes straight to the database, because making this much through the API would take minutes. */
async function fillHistoryAndLeague(home: string, deckId: string, leagueId: string): Promise<void> {
  const db = await openDatabase({ home });
  const now = new Date().toISOString();
  const [versions, content, document] = [120, "x".repeat(2 * MEGABYTE), "x".repeat(128 * 1024)];
  await db.transaction().execute(async (db) => {
    for (let version = 2; version <= versions; version++)
      await insertVersion(db, "decks", deckId, { version, change: "", createdAt: now, content });
    await db.updateTable("decks").set({ version: versions }).where("id", "=", deckId).execute();
    const stamp = { leagueId, player: null, name: null, approved: 1, mainCents: 0, sideboardCents: 0, document };
    for (const id of times(500, String))
      await insertStamp(db, { ...stamp, id, holder: id, hash: "", rulesDigest: "", stampedAt: now });
  });
  await db.destroy();
}
