import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type RowCounts, restoreBackup, tablesInUse, writeBackup } from "../store/backup-file.ts";
import { sqlitePath } from "../store/database.ts";
import type { Tables } from "../store/tables.ts";
import { Failure } from "../text/failure.ts";
import { listed } from "../text/words.ts";
import type { Settings } from "./settings.ts";
import { withDatabase } from "./site.ts";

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

export function backUp(settings: Settings, path: string): Promise<RowCounts> {
  const live = sqlitePath(settings.home);
  if (path === "-") throw new Failure("A backup cannot be written to standard output. Name a file.");
  if (resolve(path).startsWith(live) && /^(-wal|-shm)?$/.test(resolve(path).slice(live.length))) {
    throw new Failure(`${path} is the site's own database. Name another file.`);
  }
  if (!settings.databaseUrl && !existsSync(live)) {
    throw new Failure(`There is no site in ${settings.home} to back up. Check DECKWRIGHT_HOME and DATABASE_URL.`);
  }
  if (!existsSync(dirname(path))) throw new Failure(`Cannot write ${path}: there is no such folder.`);
  return withDatabase(settings, (db) => writeBackup(db, path));
}

export function restore(settings: Settings, path: string, { replace = false }): Promise<RowCounts> {
  return withDatabase(settings, async (db) => {
    const inUse = replace ? [] : (await tablesInUse(db)).filter((table) => !BOOKKEEPING.includes(table));
    if (inUse.length > 0) {
      const held = listed(inUse.flatMap((table) => HOLDINGS[table] ?? [])) || "data";
      throw new Failure(`This site has ${held} already. Add --replace to replace all that it holds with the backup.`);
    }
    return restoreBackup(db, path, settings.home);
  });
}
