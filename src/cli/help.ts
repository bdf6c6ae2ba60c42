import type { Command } from "commander";

/** Adds a command whose help ends in an example. */
export function addCommand(parent: Command, usage: string, description: string, example: string): Command {
  return parent.command(usage).description(description).addHelpText("after", `\nExample:\n  deckwright ${example}`);
}

export const JSON_OPTION = ["--json", "print one JSON document"] as const;
