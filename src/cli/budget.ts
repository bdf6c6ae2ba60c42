import type { Command } from "commander";
import { addCommand, JSON_OPTION, lazily } from "./help.ts";
import { addRuleOptions } from "./rule-options.ts";

export function addBudgetCommands(program: Command): void {
  const action = lazily(() => import("./budget-actions.ts"));

  const verify = addCommand(
    program,
    "verify <file>",
    "say whether a deck is within the budget rules",
    "verify deck.txt",
  );
  addRuleOptions(verify.option(...JSON_OPTION)).action(action("verify"));

  const info = addCommand(
    program,
    "info <file>",
    "itemise a deck's price, and say what to cut",
    "info deck.txt --main-budget 25",
  );
  addRuleOptions(info.option(...JSON_OPTION)).action(action("info"));

  addCommand(program, "hash <file>", "print a fingerprint that shows whether a list has changed", "hash deck.txt")
    .option(...JSON_OPTION)
    .action(action("hash"));
}
