import type { Command } from "commander";
import { addCommand, lazily } from "./help.ts";
import { addRuleOptions } from "./rule-options.ts";

export function addBotCommand(program: Command): void {
  const command = addCommand(program, "bot", "run the Discord bot, with the token in DISCORD_TOKEN", "bot");
  addRuleOptions(command).action(lazily(() => import("./bot-action.ts"))("run"));
}
