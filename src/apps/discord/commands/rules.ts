import type { BudgetRules } from "../../../core/budget/rules.ts";
import { describeRules } from "../../../core/budget/wording.ts";
import { changeGuildRules, guildRules, resetGuildRules } from "../../../services/budget/guild-rules.ts";
import type { BotCommand, Reply } from "../command.ts";
import { COLORS, escapeText } from "../message.ts";
import { suggestCard } from "./card.ts";
import { suggestFormat } from "./check.ts";

export const rulesCommands: BotCommand[] = [
  {
    name: "rules show",
    description: "Show this server's budget rules",
    run: async (request, { db, rules }) => rulesReply(await guildRules(db, request, rules)),
  },
  {
    name: "rules set",
    description: "Change this server's rules (managers only)",
    options: [
      { name: "name", description: "What the format is called" },
      { name: "format", description: 'A play format that decks must be legal in, or "any"', suggest: suggestFormat },
      { name: "max-bracket", description: "The highest Commander bracket allowed, or 0 for any", type: "integer" },
      { name: "main-budget", description: "The most that the main deck may cost, in dollars", type: "number" },
      { name: "sideboard-budget", description: "The most that the sideboard may cost, in dollars", type: "number" },
      { name: "min-cards", description: "The fewest cards in the main deck", type: "integer" },
      { name: "max-sideboard", description: "The most cards in the sideboard", type: "integer" },
      { name: "max-copies", description: "The most copies of one card", type: "integer" },
      { name: "max-price-age", description: "How many hours old a stamp's prices may be", type: "integer" },
      { name: "pool", description: 'The cards that may be played, as a search such as f:pioneer, or "any"' },
      { name: "ban", description: "A card to ban", suggest: suggestCard },
      { name: "unban", description: "A card to allow again", suggest: suggestCard },
    ],
    async run(request, context) {
      const { name, format, pool, ban, unban } = request.options;
      const whole = (option: string, times = 1): number | undefined =>
        request.options[option] === undefined ? undefined : Math.round(Number(request.options[option]) * times);
      const rules = await changeGuildRules(context, request, context.rules, {
        name,
        format: format?.toLowerCase() === "any" ? null : format,
        maxBracket: whole("max-bracket") === 0 ? null : whole("max-bracket"),
        mainCents: whole("main-budget", 100),
        sideboardCents: whole("sideboard-budget", 100),
        minCards: whole("min-cards"),
        maxSideboard: whole("max-sideboard"),
        maxCopies: whole("max-copies"),
        maxPriceAgeHours: whole("max-price-age"),
        pool: pool?.toLowerCase() === "any" ? null : pool,
        ban,
        unban,
      });
      return { content: "The rules are saved.", ...rulesReply(rules) };
    },
  },
  {
    name: "rules reset",
    description: "Undo all changes to this server's rules (managers only)",
    async run(request, { db, rules }) {
      await resetGuildRules(db, request);
      return { content: "The rules are reset.", ...rulesReply(rules) };
    },
  },
];

function rulesReply(rules: BudgetRules): Reply {
  return {
    embed: {
      title: escapeText(rules.name),
      description: describeRules(rules).map(escapeText).join("\n"),
      color: COLORS.plain,
    },
  };
}
