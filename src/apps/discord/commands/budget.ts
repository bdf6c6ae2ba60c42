import { cheaperCards } from "../../../core/budget/cheaper.ts";
import { judgeList, type ListVerdict } from "../../../core/budget/judge-list.ts";
import { describeCuts } from "../../../core/budget/wording.ts";
import { guildRules } from "../../../services/budget/guild-rules.ts";
import { hashList } from "../../../services/budget/hashes.ts";
import { Refusal } from "../../../services/refusal.ts";
import { stampList } from "../../../services/stamps/stamps.ts";
import type { BotCommand, BotContext, CommandRequest } from "../command.ts";
import { type DeckInput, readDeckInput } from "../deck-input.ts";
import { codeBlock, escapeText, MAX_CONTENT } from "../message.ts";
import { headline, planField, priceTable, verdictEmbed } from "../verdict-view.ts";
import { stampNotes } from "./stamp.ts";

/** The traits of the three commands that Dreadbot also had. */
const DREADBOT_COMMAND = { takesDeck: true, prefixed: true } as const;

export const verify: BotCommand = {
  ...DREADBOT_COMMAND,
  name: "verify",
  description: "Judge a deck by today's prices, and stamp it if it passes",
  async run(request, context) {
    const { given, verdict, notes } = await judgeDeck(request, context);
    const content = headline(verdict);
    if (!verdict.approved) return { content, embed: verdictEmbed(verdict, notes) };
    try {
      const { lines, file } = stampNotes(await stampList(context, request.user, given, verdict.rules), context);
      return { content, embed: verdictEmbed(verdict, [...lines, ...notes]), file };
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return { content, embed: verdictEmbed(verdict, [`No stamp was made. ${escapeText(error.message)}`, ...notes]) };
    }
  },
};

export const info: BotCommand = {
  ...DREADBOT_COMMAND,
  name: "info",
  description: "List each card's price, with cheaper cards if the deck is over",
  async run(request, context) {
    const { verdict, notes } = await judgeDeck(request, context);
    const embed = verdictEmbed(verdict, [
      ...verdict.overruns.map((overrun) => escapeText(describeCuts(overrun))),
      ...notes,
    ]);
    embed.fields?.push(...(await context.runJob(cheaperCards, verdict, context.catalogue)).map(planField));
    if (verdict.items.length === 0) return { embed };
    const table = priceTable(verdict);
    const content = codeBlock(table);
    return content.length <= MAX_CONTENT
      ? { content, embed }
      : { embed, file: { filename: "prices.txt", content: `${table}\n` } };
  },
};

export const hash: BotCommand = {
  ...DREADBOT_COMMAND,
  name: "hash",
  description: "Give the fingerprint that shows whether a list has changed",
  async run(request, context) {
    const { list } = await readDeckInput(request, context);
    const { hash, legacyHash } = await context.runJob(hashList, list, context.catalogue);
    return { content: `Deck hash: ${hash}\nDreadbot hash: ${legacyHash}` };
  },
};

async function judgeDeck(
  request: CommandRequest,
  context: BotContext,
): Promise<{ given: DeckInput; verdict: ListVerdict; notes: string[] }> {
  const given = await readDeckInput(request, context);
  const rules = await guildRules(context.db, request, context.rules);
  const verdict = await context.runJob(judgeList, given.list, rules, context.catalogue);
  const source = given.source?.url.startsWith("http") ? [`From [${given.source.site}](${given.source.url})`] : [];
  const warnings = verdict.diagnostics
    .slice(0, 3)
    .map(({ line, message }) => `:warning: ${line > 0 ? `Line ${line}: ` : ""}${escapeText(message)}`);
  return { given, verdict, notes: [...source, ...warnings] };
}
