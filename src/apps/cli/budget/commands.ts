import type { Command } from "commander";
import { addCommand, JSON_OPTION, lazily } from "../help.ts";
import { addRuleOptions } from "./rule-options.ts";

export function addBudgetCommands(program: Command): void {
  const action = lazily(() => import("./actions.ts"));

  const verify = addCommand(
    program,
    "verify <file>",
    "say whether a deck, in a file or at a link, is within the budget rules",
    "verify deck.txt",
  );
  verify.option("--stamp <file>", "sign the verdict, and save the stamp to a file");
  addRuleOptions(verify.option(...JSON_OPTION)).action(action("verify"));

  const info = addCommand(
    program,
    "info <file>",
    "itemise a deck's price, and say what to cut or swap",
    "info deck.txt --main-budget 25",
  );
  addRuleOptions(info.option(...JSON_OPTION)).action(action("info"));

  addCommand(program, "hash <file>", "print a fingerprint that shows whether a list has changed", "hash deck.txt")
    .option(...JSON_OPTION)
    .action(action("hash"));

  const stamps = addCommand(program, "stamp", "check a signed verdict", "stamp check deck.stamp.json");
  const stampAction = lazily(() => import("../stamps/actions.ts"));

  addCommand(
    stamps,
    "check <stamp> [file]",
    "say whether a stamp is genuine, and how a list differs from it",
    "stamp check deck.stamp.json deck.txt",
  )
    .option("--key <key>", "another site's public key, or a file that holds it")
    .option(...JSON_OPTION)
    .action(stampAction("check"));

  addCommand(stamps, "key", "print the public key that checks this site's stamps", "stamp key > site.key")
    .option(...JSON_OPTION)
    .action(stampAction("key"));
}
