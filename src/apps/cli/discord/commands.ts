import type { Command } from "commander";
import { addRuleOptions } from "../budget/rule-options.ts";
import { addCommand, lazyActions } from "../help.ts";

export function addBotCommand(program: Command): void {
  const command = addCommand(program, "bot", "run the Discord bot, with the token in DISCORD_TOKEN", "bot");
  addRuleOptions(command).action(lazyActions(() => import("./actions.ts"))("run"));
}
