import { Command } from "commander";
import { packageVersion } from "../../adapters/store/package-files.ts";
import { addAccountCommands } from "./accounts/commands.ts";
import { addBackupCommands } from "./backups/commands.ts";
import { addBudgetCommands } from "./budget/commands.ts";
import { addCardsCommands } from "./catalogue/commands.ts";
import { addCollectionCommands } from "./collections/commands.ts";
import { addCubeCommands } from "./cubes/commands.ts";
import { addDeckCommands } from "./decks/commands.ts";
import { addBotCommand } from "./discord/commands.ts";
import { addDraftCommands } from "./drafts/commands.ts";
import { withExample } from "./help.ts";
import { addServeCommand } from "./server/commands.ts";
import { addStampCommands } from "./stamps/commands.ts";
import { addSiteCommands } from "./static-site/commands.ts";

/**
 * Builds the command tree. Each subject's folder declares its commands in commands.ts. Code that is slow to load is in
 * actions.ts, and the formatting of results is in view.ts.
 */
export function newProgram(): Command {
  const program = new Command("deckwright")
    .description("The self-hosted home of a Magic: The Gathering playgroup.")
    .version(packageVersion())
    .showHelpAfterError("Add --help to see how the command is used.")
    .exitOverride();
  addBudgetCommands(program);
  addStampCommands(program);
  addDeckCommands(program);
  addCollectionCommands(program);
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
