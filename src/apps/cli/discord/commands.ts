import type { Command } from "commander";
import { addRuleOptions } from "../budget/rule-options.ts";
import { addCommand, lazily } from "../help.ts";

export function addBotCommand(program: Command): void {
  const command = addCommand(program, "bot", "run the Discord bot, with the token in DISCORD_TOKEN", "bot");
  addRuleOptions(command).action(lazily(() => import("./actions.ts"))("run"));
}
