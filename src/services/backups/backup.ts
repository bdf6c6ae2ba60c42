import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  checkIntegrity,
  isDamage,
  replaceRows,
  replaceSqliteFile,
  tablesInUse,
  withBackup,
  writeBackup,
} from "../../adapters/store/backup-file.ts";
import type { RowCounts } from "../../adapters/store/copy-rows.ts";
import { sqlitePath } from "../../adapters/store/database.ts";
import type { Database, Tables } from "../../adapters/store/schema.ts";
import { storageProblemOf } from "../../adapters/store/storage-failure.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";
import { listed } from "../../core/text/words.ts";
import { withDatabase } from "../instance.ts";
import type { Settings } from "../settings.ts";

/** Rows that nobody would miss. */
const BOOKKEEPING: (keyof Tables)[] = ["replays", "tallies"];

/** The other tables' rows each belong to one of these. */
const HOLDINGS: { [Name in keyof Tables]?: string } = {
  users: "accounts",
  stamps: "stamps",
  signingKeys: "a signing key",
  drafts: "draft tables",
  guildRules: "Discord servers' rules",
};

export interface Restored extends RowCounts {
  /** Where the damaged database is now, if there was one. */
  damagedFile?: string;
}

export function backUp(settings: Settings, path: string): Promise<RowCounts> {
  const live = sqlitePath(settings.home);
  if (path === "-") throw new Failure("A backup cannot be written to standard output. Name a file.");
  if (!existsSync(dirname(path))) throw new Failure(`Cannot write ${path}: there is no such folder.`);
  if (isPartOf(live, path)) throw new Failure(`${path} is the site's own database. Name another file.`);
  if (!settings.databaseUrl && !existsSync(live)) {
    throw new Failure(`There is no site in ${settings.home} to back up. Check DECKWRIGHT_HOME and DATABASE_URL.`);
  }
  return withDatabase(settings, async (db) => {
    await checkIntegrity(db);
    if (existsSync(path)) await refuseToEmpty(db, path, settings.home);
    return writeBackup(db, path);
  });
}

export function restore(settings: Settings, path: string, { replace = false }): Promise<Restored> {
  return withBackup(path, settings.home, async (backup) => {
    try {
      return await withDatabase(settings, async (db) => {
        await checkIntegrity(db);
        const inUse = replace ? [] : await heldIn(db);
        if (inUse.length > 0) {
          throw new Failure(
            `This site has ${named(inUse)} already. Add --replace to replace all that it holds with the backup.`,
          );
        }
        return replaceRows(backup, db);
      });
    } catch (error) {
      if (!isDamage(error)) throw error;
      if (settings.databaseUrl) {
        throw new Failure("The database at DATABASE_URL is damaged. Restore into a new, empty database.");
      }
      const live = sqlitePath(settings.home);
      if (!replace) throw new Failure(`${live} is damaged. Add --replace to set it aside and load the backup.`);
      const damagedFile = `${live}.damaged-${new Date().toISOString().replace(/[-:.]/g, "")}`;
      return { ...(await replaceSqliteFile(backup, live, damagedFile)), damagedFile };
    }
  });
}

/** Whether `path`, whose folder exists, is one of a SQLite database's files, by whatever links it is reached. */
function isPartOf(database: string, path: string): boolean {
  if (!existsSync(dirname(database))) return false;
  const real = (file: string): string => join(realpathSync.native(dirname(file)), basename(file));
  return ["", "-wal", "-shm"].some((end) => real(database + end) === real(path));
}

// A lost database, or a wrong setting, gives a new site. Visitors soon give that a signing key and guests' tables, so
// only accounts show that a site is the one that was backed up before.
async function refuseToEmpty(db: Database, path: string, home: string): Promise<void> {
  const inSite = await heldIn(db);
  if (inSite.includes("users")) return;
  const inFile = await withBackup(path, home, heldIn).catch((error: unknown) => {
    // A file that is no good backup is not worth keeping, but a full disk says nothing about the file.
    if (storageProblemOf(error) === "full" || codeOf((error as Error).cause)) throw error;
    return [];
  });
  const lost = inFile.filter((table) => table in HOLDINGS && !inSite.includes(table));
  // Guests' tables expire, so a site may well lose all of those.
  if (lost.every((table) => table === "drafts")) return;
  throw new Failure(
    `${path} holds ${named(lost)}, and this site has none, so the file was kept. ` +
      "Check DECKWRIGHT_HOME and DATABASE_URL, or name another file.",
  );
}

async function heldIn(db: Database): Promise<(keyof Tables)[]> {
  return (await tablesInUse(db)).filter((table) => !BOOKKEEPING.includes(table));
}

function named(tables: (keyof Tables)[]): string {
  return listed(tables.flatMap((table) => HOLDINGS[table] ?? [])) || "data";
}
