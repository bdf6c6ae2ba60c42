import type { Command } from "commander";

/** Adds a command whose help ends in an example. */
export function addCommand(parent: Command, usage: string, description: string, example: string): Command {
  return withExample(parent.command(usage).description(description), example);
}

export function withExample(command: Command, example: string): Command {
  return command.addHelpText("after", `\nExample:\n  deckwright ${example}`);
}

export const JSON_OPTION = ["--json", "print one JSON document"] as const;

export interface JsonOption {
  json?: boolean;
}

/**
 * Returns a function that makes a command's action from the name of one of a module's exports. The module is imported
 * only when the action runs, so that each command starts quickly.
 */
export function lazyActions<Actions>(
  load: () => Promise<Actions>,
): (name: keyof Actions) => (...args: unknown[]) => Promise<void> {
  return (name) =>
    async (...args) => {
      const action = (await load())[name] as (...args: unknown[]) => Promise<void>;
      await action(...args);
    };
}
