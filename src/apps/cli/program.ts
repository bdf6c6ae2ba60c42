import { Command } from "commander";
import { packageVersion } from "../store/package-files.ts";
import { addAccountCommands } from "./accounts.ts";
import { addBackupCommands } from "./backup.ts";
import { addBotCommand } from "./bot.ts";
import { addBudgetCommands } from "./budget.ts";
import { addCardsCommands } from "./cards.ts";
import { addCubeCommands } from "./cube.ts";
import { addDeckCommands } from "./deck.ts";
import { addDraftCommands } from "./draft.ts";
import { withExample } from "./help.ts";
import { addServeCommand } from "./serve.ts";
import { addSiteCommands } from "./site.ts";

export function newProgram(): Command {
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
  return withExample(program, "verify deck.txt");
}
