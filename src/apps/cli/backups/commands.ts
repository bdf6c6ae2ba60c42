import type { Command } from "commander";
import type { RowCounts } from "../../../adapters/store/copy-rows.ts";
import { counted } from "../../../core/text/words.ts";
import { readSettings } from "../../../services/settings.ts";
import { addCommand, JSON_OPTION } from "../help.ts";
import { print, printJson, printMessage } from "../terminal.ts";

export function addBackupCommands(program: Command): void {
  addCommand(program, "backup <file>", "save the accounts and all that they own to a file", "backup site.backup")
    .option(...JSON_OPTION)
    .action(async (file: string, { json }: { json?: boolean }) => {
      const { backUp } = await import("../../../services/backups/backup.ts");
      const counts = await backUp(readSettings(), file);
      report(counts, `Saved ${describe(counts)} to ${file}.`, json);
    });

  addCommand(program, "restore <file>", "load a backup into SQLite or PostgreSQL", "restore site.backup")
    .option("--replace", "replace all that the site holds, if it is not empty or is damaged")
    .option(...JSON_OPTION)
    .action(async (file: string, { replace, json }: { replace?: boolean; json?: boolean }) => {
      const { restore } = await import("../../../services/backups/backup.ts");
      const counts = await restore(readSettings(), file, { replace });
      if (counts.damagedFile) printMessage("warning", `The database was damaged. It is kept as ${counts.damagedFile}.`);
      report(counts, `Restored ${describe(counts)}.`, json);
    });
}

function describe({ users, decks }: RowCounts): string {
  return `a site of ${counted(users, "account")} and ${counted(decks, "deck")}`;
}

function report({ users, decks }: RowCounts, outcome: string, json = false): void {
  if (json) printJson({ users, decks });
  else print([outcome]);
}
