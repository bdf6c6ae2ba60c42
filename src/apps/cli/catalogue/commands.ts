import { type Command, Option } from "commander";
import { SIDE_KINDS } from "../../../core/cards/data-sources.ts";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

export function addCardsCommands(program: Command): void {
  const cards = addCommand(program, "cards", "install and look through the card catalogue", "cards sync");
  const install = lazyActions(() => import("./install-actions.ts"));
  const kindOption = (help: string): Option => new Option("--kind <kind>", help).choices(["cards", ...SIDE_KINDS]);

  addCommand(cards, "sync", "download the cards, their prices and the side files", "cards sync")
    .addOption(kindOption("download only this; it also turns on names, combos or art"))
    .option("--force", "download even if there is nothing newer")
    .option(...JSON_OPTION)
    .action(install("sync"));

  addCommand(
    cards,
    "import <file>",
    "install the cards or a side file from disk",
    "cards import default-cards.jsonl.gz",
  )
    .addOption(kindOption("what the file holds").default("cards"))
    .option(...JSON_OPTION)
    .action(install("importFile"));

  addCommand(cards, "status", "say what is installed and how old it is", "cards status")
    .option(...JSON_OPTION)
    .action(lazyActions(() => import("./status-actions.ts"))("status"));

  addCommand(
    cards,
    "search <query...>",
    "search in Scryfall's syntax",
    `cards search 't:goblin mv<=2 o:"deals damage"'`,
  )
    .option("--limit <count>", "how many to show; 0 for all", wholeNumber(0), 50)
    .option("--offset <count>", "how many to skip", wholeNumber(0), 0)
    .option(...JSON_OPTION)
    // "-t:creature" is a term of the query, not an option.
    .allowUnknownOption()
    .helpOption("--help")
    .action(lazyActions(() => import("./search-actions.ts"))("search"));

  addCommand(cards, "show <name...>", "show a card with its printings and prices", "cards show lightning bolt")
    .option("--all", "list every printing")
    .option(...JSON_OPTION)
    .action(lazyActions(() => import("./card-actions.ts"))("show"));
}
