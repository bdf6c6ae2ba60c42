// A command turns a `CommandRequest` into a `Reply`. It does not know whether it was called as a slash command or in a
// message.
import type { APIEmbed } from "discord.js";
import type { BudgetRules } from "../../core/budget/rules.ts";
import type { Member } from "../../services/budget/guild-rules.ts";
import type { ServiceContext } from "../../services/context.ts";
import type { Instance } from "../../services/instance.ts";
import type { Holder } from "../../services/stamps/stamps.ts";

/** The services that a command can use. `rules` are the playgroup's defaults, before a Discord server's own changes. */
export interface BotContext extends Instance, ServiceContext {
  rules: BudgetRules;
}

/** One call of a command: who made it, in which Discord server, and with what options. */
export interface CommandRequest extends Member {
  user: Holder;
  /** The options' values as text, by option name. The "deck" option holds a link or a list. */
  options: Partial<Record<string, string>>;
  /** Discord's length limit for the field that the list was pasted in. A list of this length was probably truncated. */
  maxDeckLength?: number;
  attachment?: { name: string; size: number; url: string };
}

export interface Reply {
  content?: string;
  embed?: APIEmbed;
  file?: { filename: string; content: string };
}

interface Choice {
  name: string;
  value: string;
}

export interface Option {
  name: string;
  description: string;
  type?: "integer" | "number";
  required?: true;
  suggest?(typed: string, request: CommandRequest, context: BotContext): Choice[] | Promise<Choice[]>;
}

export interface BotCommand {
  /** One word, or two for a subcommand. */
  name: string;
  description: string;
  options?: Option[];
  /** The command takes a deck as a link, a list or a file, so its reply may be slow. */
  takesDeck?: true;
  /** The command can also be called in a message, with the "$$" prefix. */
  prefixed?: true;
  /** Only the caller sees the slash command's reply. */
  ephemeral?: true;
  run(request: CommandRequest, context: BotContext): Reply | Promise<Reply>;
}

/** Returns a Discord user as the owner of stamps. The id and name are marked so that they cannot match an account's. */
export function holderOf({ id, username }: { id: string; username: string }): Holder {
  return { id: `discord:${id}`, name: `${username} (Discord)` };
}
