import { type Command, Option } from "commander";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";

export function addCollectionCommands(program: Command): void {
  const about = "read and convert a collection's export, and compare a deck with it";
  const collections = addCommand(program, "collection", about, "collection show cards.txt");
  const action = lazyActions(() => import("./actions.ts"));

  addCommand(collections, "show <file>", "count a collection's cards and value, by binder", "collection show cards.txt")
    .option(...JSON_OPTION)
    .action(action("show"));

  addCommand(
    collections,
    "convert <file>",
    "write a collection in another tool's columns",
    "collection convert cards.txt --to moxfield",
  )
    .addOption(
      new Option("--to <format>", "csv has every field").choices(["moxfield", "manabox", "csv"]).makeOptionMandatory(),
    )
    .action(action("convert"));

  addCommand(
    collections,
    "missing <file>",
    "list the cards of a deck that a collection lacks, and their cost",
    "collection missing deck.txt --collection cards.txt",
  )
    .requiredOption("--collection <file>", "the collection's export")
    .option("--cube", "the list is a cube")
    .option("--same-printing", "where the list names a printing, count only that one")
    .addOption(
      new Option("--shop <name>", "print a list to paste at a shop")
        .choices(["tcgplayer", "cardmarket", "cardkingdom"])
        .conflicts("json"),
    )
    .option(...JSON_OPTION)
    .action(action("missing"));
}
