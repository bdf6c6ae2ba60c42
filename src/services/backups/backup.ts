import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  checkIntegrity,
  isDamageError,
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

/** SQL tables that hold only idempotency records and counters, and do not count as user data. */
const BOOKKEEPING_TABLES: (keyof Tables)[] = ["replays", "tallies"];

/**
 * How messages name the top-level SQL tables. Every row of user data in another table belongs to a row in one of these.
 */
const TABLE_LABELS: { [Name in keyof Tables]?: string } = {
  users: "accounts",
  stamps: "stamps",
  signingKeys: "a signing key",
  drafts: "draft tables",
  guildRules: "Discord servers' rules",
};

export interface RestoreResult extends RowCounts {
  /** The path that a damaged database was moved to, if there was one. */
  damagedFile?: string;
}

export function backUp(settings: Settings, path: string): Promise<RowCounts> {
  const live = sqlitePath(settings.home);
  if (path === "-") throw new Failure("A backup cannot be written to standard output. Name a file.");
  if (!existsSync(dirname(path))) throw new Failure(`Cannot write ${path}: there is no such folder.`);
  if (isDatabaseFile(live, path)) throw new Failure(`${path} is the site's own database. Name another file.`);
  if (!settings.databaseUrl && !existsSync(live)) {
    throw new Failure(`There is no site in ${settings.home} to back up. Check DECKWRIGHT_HOME and DATABASE_URL.`);
  }
  return withDatabase(settings, async (db) => {
    await checkIntegrity(db);
    if (existsSync(path)) await refuseToOverwriteData(db, path, settings.home);
    return writeBackup(db, path);
  });
}

export function restore(settings: Settings, path: string, { replace = false }): Promise<RestoreResult> {
  return withBackup(path, settings.home, async (backup) => {
    try {
      return await withDatabase(settings, async (db) => {
        await checkIntegrity(db);
        const inUse = replace ? [] : await tablesWithUserData(db);
        if (inUse.length > 0) {
          throw new Failure(
            `This site has ${describeTables(inUse)} already. Add --replace to replace all that it holds with the backup.`,
          );
        }
        return replaceRows(backup, db);
      });
    } catch (error) {
      if (!isDamageError(error)) throw error;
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

/** Whether `path` is one of a SQLite database's files, following symbolic links. The folder of `path` must exist. */
function isDatabaseFile(database: string, path: string): boolean {
  if (!existsSync(dirname(database))) return false;
  const real = (file: string): string => join(realpathSync.native(dirname(file)), basename(file));
  return ["", "-wal", "-shm"].some((end) => real(database + end) === real(path));
}

// Stops an empty instance from overwriting a good backup, as could happen after a lost database or a wrong setting.
// Visitors soon give a new instance a signing key and guests' tables, so only accounts show that it is the original.
async function refuseToOverwriteData(db: Database, path: string, home: string): Promise<void> {
  const inDatabase = await tablesWithUserData(db);
  if (inDatabase.includes("users")) return;
  const inFile = await withBackup(path, home, tablesWithUserData).catch((error: unknown) => {
    // An invalid backup may be overwritten. A system error, such as a full disk, does not show that it is invalid.
    if (storageProblemOf(error) === "full" || codeOf((error as Error).cause)) throw error;
    return [];
  });
  const lost = inFile.filter((table) => table in TABLE_LABELS && !inDatabase.includes(table));
  // Guests' draft tables expire, so it is normal for an instance to have none left.
  if (lost.every((table) => table === "drafts")) return;
  throw new Failure(
    `${path} holds ${describeTables(lost)}, and this site has none, so the file was kept. ` +
      "Check DECKWRIGHT_HOME and DATABASE_URL, or name another file.",
  );
}

async function tablesWithUserData(db: Database): Promise<(keyof Tables)[]> {
  return (await tablesInUse(db)).filter((table) => !BOOKKEEPING_TABLES.includes(table));
}

function describeTables(tables: (keyof Tables)[]): string {
  return listed(tables.flatMap((table) => TABLE_LABELS[table] ?? [])) || "data";
}
