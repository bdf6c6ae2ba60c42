import type { Command } from "commander";
import { addCommand, JSON_OPTION, lazyActions } from "../help.ts";
import { addRuleOptions } from "./rule-options.ts";

export function addBudgetCommands(program: Command): void {
  const action = lazyActions(() => import("./actions.ts"));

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
}
