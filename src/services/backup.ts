import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { hasUsers } from "../store/accounts.ts";
import { type RowCounts, restoreBackup, writeBackup } from "../store/backup-file.ts";
import { sqlitePath } from "../store/database.ts";
import { hasStamps } from "../store/stamps.ts";
import { Failure } from "../text/failure.ts";
import type { Settings } from "./settings.ts";
import { withDatabase } from "./site.ts";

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
    if (!replace && (await hasUsers(db))) {
      throw new Failure("This site has accounts already. Add --replace to replace all that it holds with the backup.");
    }
    if (!replace && (await hasStamps(db))) {
      throw new Failure(
        "This site has signed stamps already. Add --replace to replace them, and its key, with the backup.",
      );
    }
    return restoreBackup(db, path, settings.home);
  });
}
