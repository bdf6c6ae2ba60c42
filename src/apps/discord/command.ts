// A command turns an `Ask` into a `Reply`, and knows nothing of how Discord carried either.
import type { APIEmbed } from "discord.js";
import type { BudgetRules } from "../../core/budget/rules.ts";
import type { Member } from "../../services/budget/guild-rules.ts";
import type { ServiceContext } from "../../services/context.ts";
import type { Instance } from "../../services/instance.ts";
import type { Holder } from "../../services/stamps/stamps.ts";

/** What a command works with. `rules` are the group's. */
export interface BotContext extends Instance, ServiceContext {
  rules: BudgetRules;
}

export interface Ask extends Member {
  user: Holder;
  /** By name, as text. "deck" is a link or a list. */
  options: Partial<Record<string, string>>;
  /** How much of a pasted list Discord carries, where it may drop the rest. */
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
  suggest?(typed: string, ask: Ask, context: BotContext): Choice[] | Promise<Choice[]>;
}

export interface BotCommand {
  /** One word, or two for a subcommand. */
  name: string;
  description: string;
  options?: Option[];
  /** It takes a link, a list or a file, and so is slow. */
  takesDeck?: true;
  /** It answers to the "$$" prefix too. */
  prefixed?: true;
  /** Only the caller sees its answer. */
  discreet?: true;
  run(ask: Ask, context: BotContext): Reply | Promise<Reply>;
}

/** Marked, so that a Discord name cannot pass for an account of the site. */
export function holderOf({ id, username }: { id: string; username: string }): Holder {
  return { id: `discord:${id}`, name: `${username} (Discord)` };
}
