import type { Command } from "commander";
import { distinctEntries, entriesIn, ZONES, zoneCounts } from "../decks/deck.ts";
import { readDeck } from "../decks/read.ts";
import { glanceAtCatalogue } from "../services/catalogue.ts";
import { hasErrors } from "../text/diagnostic.ts";
import { readDeckFile } from "./deck-file.ts";
import { addCommand, JSON_OPTION } from "./help.ts";
import { EXIT, print, printJson, tellDiagnostics } from "./terminal.ts";

export function addDeckCommands(program: Command): void {
  const decks = program.command("deck").description("read a deck file");
  addCommand(decks, "show <file>", "print a deck as it was read", "deck show deck.txt")
    .option(...JSON_OPTION)
    .action(async (file: string, { json }: { json?: boolean }) => {
      const [list, catalogue] = await Promise.all([readDeckFile(file), glanceAtCatalogue()]);
      const { value: deck, diagnostics } = readDeck(list, catalogue);
      tellDiagnostics(file, diagnostics);
      const entries = distinctEntries(deck).map(({ zone, count, name, set, number, finish }) => ({
        zone,
        count,
        name,
        set,
        number,
        finish,
      }));
      const counts = zoneCounts(deck);
      if (json) printJson({ name: deck.name ?? null, counts, entries, diagnostics });
      else
        print(
          ZONES.filter((zone) => counts[zone] > 0).flatMap((zone) => [
            `${zone} (${counts[zone]})`,
            ...entriesIn({ entries }, zone).map(({ count, name }) => `  ${count} ${name}`),
          ]),
        );
      if (hasErrors(diagnostics)) process.exitCode = EXIT.negative;
    });
}
