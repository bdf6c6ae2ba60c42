import type { Command } from "commander";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { wholeNumber } from "../whole-number.ts";

const RELEASE_OPTION = ["--release", "link to the publishers' pictures and copy none, for a public site"] as const;

export function addSiteCommands(program: Command): void {
  const sites = addCommand(program, "site", "make a static site from a folder of decks", "site init decks");
  const action = lazyActions(() => import("./actions.ts"));

  addCommand(sites, "init [dir]", "start a folder with settings and example decks", "site init decks").action(
    action("init"),
  );

  addCommand(sites, "build <dir>", "write the site", "site build decks --out public --release")
    .requiredOption("--out <dir>", "where to write it")
    .option(...RELEASE_OPTION)
    .option("--refresh", "fetch card data and ratings again, and retry pictures that were not found")
    .option("--overwrite", "replace files in the way that Deckwright did not write")
    .option(...JSON_OPTION)
    .action(action("build"));

  addCommand(sites, "serve [dir]", "preview the site, and rebuild it when a file changes", "site serve decks")
    .option("--port <number>", "the port to listen on; 0 takes any free one", wholeNumber(0, 65535), 4061)
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option(...RELEASE_OPTION)
    .action(action("serve"));
}
