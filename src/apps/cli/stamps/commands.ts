import type { Command } from "commander";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";

export function addStampCommands(program: Command): void {
  const stamps = addCommand(program, "stamp", "check a signed verdict", "stamp check deck.stamp.json");
  const action = lazyActions(() => import("./actions.ts"));

  addCommand(
    stamps,
    "check <stamp> [file]",
    "say whether a stamp is genuine, and how a list differs from it",
    "stamp check deck.stamp.json deck.txt",
  )
    .option("--key <key>", "another site's public key, or a file that holds it")
    .option(...JSON_OPTION)
    .action(action("check"));

  addCommand(stamps, "key", "print the public key that checks this site's stamps", "stamp key > site.key")
    .option(...JSON_OPTION)
    .action(action("key"));
}
