import { DEFAULT_MIGRATION_TABLE, type Kysely, type Migration, Migrator, sql } from "kysely";
import { Failure } from "../../../core/text/failure.ts";
import type { Database } from "../schema.ts";
import { StorageFailure } from "../storage-failure.ts";
import * as accounts from "./001-accounts.ts";
import * as decks from "./002-decks.ts";
import * as cubes from "./003-cubes.ts";
import * as stamps from "./004-stamps.ts";
import * as drafts from "./005-drafts.ts";
import * as quotas from "./006-quotas.ts";
import * as cubeVersions from "./007-cube-versions.ts";
import * as hiddenEntries from "./008-hidden-entries.ts";
import * as tournaments from "./009-tournaments.ts";
import * as collections from "./010-collections.ts";
import * as cubeHistory from "./011-cube-history.ts";
import * as deckLeagues from "./012-deck-leagues.ts";

/** A migration that has been released never changes, and a new one takes the next number. */
const MIGRATIONS: Record<string, Migration> = {
  "001-accounts": accounts,
  "002-decks": decks,
  "003-cubes": cubes,
  "004-stamps": stamps,
  "005-drafts": drafts,
  "006-quotas": quotas,
  "007-cube-versions": cubeVersions,
  "008-hidden-entries": hiddenEntries,
  "009-tournaments": tournaments,
  "010-collections": collections,
  "011-cube-history": cubeHistory,
  "012-deck-leagues": deckLeagues,
};

/** Applies the missing migrations in one transaction. Writes nothing to a database from a newer release. */
export async function migrate(database: Database): Promise<void> {
  const db = database.withoutPlugins();
  const applied = await appliedMigrations(db);
  if (applied.some((name) => !Object.hasOwn(MIGRATIONS, name))) {
    // A database from a newer release has all our migrations, plus others numbered the same way. Anything else is
    // damage.
    const hasOurs = Object.keys(MIGRATIONS).every((name) => applied.includes(name));
    if (!hasOurs || !applied.every((name) => /^\d{3}-/.test(name))) throw new StorageFailure("damaged");
    throw new Failure("it was written by a newer release of Deckwright. Nothing was changed; upgrade to use it");
  }
  if (applied.length === Object.keys(MIGRATIONS).length) return;
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => MIGRATIONS } }).migrateToLatest();
  if (error) throw error;
}

async function appliedMigrations<Schema>(db: Kysely<Schema>): Promise<string[]> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === DEFAULT_MIGRATION_TABLE)) return [];
  const { rows } = await sql<{ name: string }>`select name from ${sql.table(DEFAULT_MIGRATION_TABLE)}`.execute(db);
  return rows.map(({ name }) => name);
}
