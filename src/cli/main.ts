#!/usr/bin/env node
import { Command, CommanderError } from "commander";
import { packageVersion } from "../store/package-files.ts";
import { codeOf, Failure } from "../text/failure.ts";
import { addAccountCommands } from "./accounts.ts";
import { addBackupCommands } from "./backup.ts";
import { addBotCommand } from "./bot.ts";
import { addBudgetCommands } from "./budget.ts";
import { addCardsCommands } from "./cards.ts";
import { addCubeCommands } from "./cube.ts";
import { addDeckCommands } from "./deck.ts";
import { addDraftCommands } from "./draft.ts";
import { addServeCommand } from "./serve.ts";
import { addSiteCommands } from "./site.ts";
import { EXIT, printJson, tell } from "./terminal.ts";

const program = new Command("deckwright")
  .description("The self-hosted home of a Magic: The Gathering playgroup.")
  .version(packageVersion())
  .showHelpAfterError("Add --help to see how the command is used.")
  .exitOverride();

addBudgetCommands(program);
addDeckCommands(program);
addCubeCommands(program);
addDraftCommands(program);
addCardsCommands(program);
addSiteCommands(program);
addServeCommand(program);
addBotCommand(program);
addAccountCommands(program);
addBackupCommands(program);

let wantsJson = false;
program.hook("preAction", (_, command) => {
  wantsJson = command.opts().json === true;
});

// A reader such as `head` may close the pipe once it has seen enough.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (error) => {
    if (codeOf(error) !== "EPIPE") throw error;
    process.exit();
  });
}

// Not awaited: the actions, which load later, import from this module's bundle and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.fine : EXIT.usage;
  } else if (error instanceof Failure) {
    tell("error", error.message);
    if (wantsJson) printJson({ error: true, diagnostics: [{ severity: "error", line: 0, message: error.message }] });
    process.exitCode = EXIT.negative;
  } else {
    throw error;
  }
});
