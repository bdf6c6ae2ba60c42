// Compares listing and reading decks over HTTP with 100,000 stored to the same with 10,000.
import { readFileSync } from "node:fs";
import { sql } from "kysely";
import { addToCounter } from "../src/adapters/store/counters.ts";
import { isPostgres, transact } from "../src/adapters/store/engine.ts";
import type { Database, DeckRow } from "../src/adapters/store/schema.ts";
import { createKey } from "../src/services/accounts/keys.ts";
import { addUser } from "../src/services/accounts/users.ts";
import { openCatalogue } from "../src/services/catalogue/catalogue.ts";
import { readCards, type SavedCard } from "../src/services/decks/cards.ts";
import { columnsOf } from "../src/services/decks/content.ts";
import { withDatabase } from "../src/services/instance.ts";
import { readSettings } from "../src/services/settings.ts";
import { newToken } from "../src/services/tokens.ts";
import { ENGINES, newSite } from "./instances.ts";
import { type Load, race, type Server, startDeckwright } from "./load.ts";
import type { Figure, Setup } from "./measure.ts";

const ROWS_AT_ONCE = 500;

type Loads = Record<"list my decks" | "list public decks" | "read a deck", Load>;

export default async function storedDecks({ home }: Setup): Promise<Figure[]> {
  const { cards } = readCards(
    readFileSync("examples/decks/mono-red-burn.txt", "utf8"),
    await openCatalogue(home),
  ).value;
  const figures: Figure[] = [];
  for (const engine of ENGINES) {
    const undo: (() => Promise<unknown>)[] = [];
    const siteOf = async (count: number): Promise<Loads> => {
      const { env, remove } = await newSite(engine, home);
      undo.unshift(remove);
      const stored = await withDatabase(readSettings(env), (db) => fill(db, count, cards));
      const server = await startDeckwright(env);
      undo.unshift(server.stop);
      return loadsOn(server, stored);
    };
    try {
      const [large, small] = [await siteOf(100_000), await siteOf(10_000)];
      for (const name of Object.keys(large) as (keyof Loads)[]) {
        const figure = await race(large[name], small[name]);
        figures.push({ name: `${engine}, ${name}, 100,000 stored / 10,000`, ...figure, goal: { atLeast: 0.8 } });
      }
    } finally {
      for (const step of undo) await step();
    }
  }
  return figures;
}

function loadsOn(server: Server, { key, ids }: { key: string; ids: string[] }): Loads {
  const headers = { authorization: `Bearer ${key}` };
  return {
    "list my decks": { server, headers, paths: ["/api/v1/decks"] },
    "list public decks": { server, paths: ["/api/v1/explore/decks"] },
    "read a deck": { server, headers, paths: ids.map((id) => `/api/v1/decks/${id}`) },
  };
}

// The hardest case for listing decks: one user owns them all, and half are public.
async function fill(db: Database, count: number, cards: SavedCard[]): Promise<{ key: string; ids: string[] }> {
  const user = await addUser(db, "collector", newToken("password"));
  const rowAt = (at: number): DeckRow => {
    const time = new Date(Date.UTC(2026, 0, 1, 0, at)).toISOString();
    const visibility = at % 2 === 0 ? "public" : "private";
    const content = {
      name: `Deck ${at}`,
      format: "modern",
      description: null,
      visibility,
      coverCardId: null,
      cards,
    } as const;
    return {
      ...columnsOf(content, user.name, 1),
      id: newToken("dk"),
      ownerId: user.id,
      createdAt: time,
      updatedAt: time,
    };
  };
  await transact(db, async (db) => {
    for (let first = 0; first < count; first += ROWS_AT_ONCE) {
      await db
        .insertInto("decks")
        .values(Array.from({ length: ROWS_AT_ONCE }, (_, at) => rowAt(first + at)))
        .execute();
    }
    await addToCounter(db, `decks:${user.id}`, count);
    await addToCounter(db, "decks:public", count / 2);
  });
  // PostgreSQL would otherwise do this by itself, in the middle of a round.
  if (isPostgres(db)) await sql`vacuum analyze`.execute(db);
  const spread = await db.selectFrom("decks").select("id").orderBy("id").limit(500).execute();
  return { key: (await createKey(db, user, { scopes: ["decks:read"] })).key, ids: spread.map(({ id }) => id) };
}
