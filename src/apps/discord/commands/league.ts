import { describeDates } from "../../../core/budget/league-dates.ts";
import { describeRules, describeTotals } from "../../../core/budget/wording.ts";
import { Failure } from "../../../core/text/failure.ts";
import { counted, quoted } from "../../../core/text/words.ts";
import { checkEntry, enterLeague, removeEntry } from "../../../services/leagues/entries.ts";
import { type Entry, type League, listLeagues, viewLeague } from "../../../services/leagues/leagues.ts";
import type { Holder } from "../../../services/stamps/stamps.ts";
import type { BotCommand, BotContext, CommandRequest, Option } from "../command.ts";
import { readDeckInput } from "../deck-input.ts";
import { COLORS, escapeText, timeTag, truncate } from "../message.ts";
import { changeLines, verdictEmbed } from "../verdict-view.ts";
import { stampLink, stampNotes } from "./stamp.ts";

const PAGE = { limit: 12, offset: 0 };

const leagueOption: Option = {
  name: "league",
  description: "A public league's name, or any league's link",
  required: true,
  suggest: async (q, _, { db }) =>
    (await listLeagues(db, "public", { ...PAGE, q })).items.map(({ id, name }) => ({ name, value: id })),
};

const playerOption: Option = {
  name: "player",
  description: "Whose entry",
  required: true,
  suggest: async (typed, request, context) =>
    (await leagueOf(request, context)).entries
      .filter(({ player }) => player.toLowerCase().includes(typed.toLowerCase()))
      .map(({ player }) => ({ name: player, value: player })),
};

export const leagueCommands: BotCommand[] = [
  {
    name: "league list",
    description: "List the public leagues",
    async run(_, context) {
      const { items, total } = await listLeagues(context.db, "public", PAGE);
      const lines = items.map(
        (league) => `- **${escapeText(truncate(league.name, 80))}**. ${describeDates(league, Date.now(), timeTag)}`,
      );
      const description = lines.join("\n") || "An organiser can make one on the site's Leagues page.";
      return {
        embed: { title: counted(total, "public league"), url: pageUrl(context, ""), description, color: COLORS.plain },
      };
    },
  },
  {
    name: "league show",
    description: "Show a league's rules, dates and entries",
    options: [leagueOption],
    async run(request, context) {
      const league = await leagueOf(request, context);
      const entries = league.entries.map(({ id, player, deck }) =>
        deck
          ? `- ${escapeText(player)}: ${escapeText(truncate(deck.name ?? describeTotals(deck), 60))} ${stampLink(id, context)}`
          : `- ${escapeText(player)}: hidden until the start`,
      );
      return {
        embed: {
          title: escapeText(league.name),
          url: pageUrl(context, `/${league.id}`),
          color: COLORS.plain,
          description: [
            `Organised by ${escapeText(league.owner)}. ${describeDates(league, Date.now(), timeTag)}`,
            "",
            `**${counted(entries.length, "entry", "entries")}**`,
            ...entries,
          ].join("\n"),
          fields: [
            { name: escapeText(league.rules.name), value: describeRules(league.rules).map(escapeText).join("\n") },
          ],
        },
      };
    },
  },
  {
    name: "league enter",
    description: "Enter a deck in a league; only you see the answer",
    options: [leagueOption],
    takesDeck: true,
    ephemeral: true,
    async run(request, context) {
      const league = await leagueOf(request, context);
      const stamp = await enterLeague(context, request.user, league.id, await readDeckInput(request, context));
      const { lines, file } = stampNotes(stamp, context);
      const hidden =
        league.hideLists && league.state === "upcoming"
          ? " Your list and its stamp's page are hidden until the start."
          : "";
      return {
        content: `:white_check_mark: You are entered in ${escapeText(league.name)}.${hidden}`,
        embed: verdictEmbed(stamp, lines),
        file,
      };
    },
  },
  {
    name: "league check",
    description: "Check a deck against a player's entry",
    options: [leagueOption, playerOption],
    takesDeck: true,
    async run(request, context) {
      const league = await leagueOf(request, context);
      const entry = entryOf(league, request.options.player ?? "");
      const { matches, changes } = await checkEntry(
        context,
        undefined,
        league.id,
        entry.id,
        (await readDeckInput(request, context)).list,
      );
      const whose = `the one that ${escapeText(entry.player)} entered in ${escapeText(league.name)}`;
      if (matches) return { content: `:white_check_mark: The list is ${whose}.` };
      const description = changes
        ? changeLines(changes).join("\n")
        : "The differences are hidden until the league starts.";
      return { content: `:x: The list is not ${whose}.`, embed: { description, color: COLORS.no } };
    },
  },
  {
    name: "league withdraw",
    description: "Withdraw your entry before a league starts",
    options: [leagueOption],
    ephemeral: true,
    async run(request, context) {
      const league = await leagueOf(request, context, request.user);
      const own = league.entries.find(({ mine }) => mine);
      if (!own) throw new Failure(`You have no entry in ${league.name}.`);
      await removeEntry(context.db, request.user, league.id, own.id);
      return { content: `You have withdrawn from ${escapeText(league.name)}.` };
    },
  },
];

/**
 * Finds the league that the "league" option names. Without `viewer`, returns only what anyone may see, because the
 * whole channel may read the reply.
 */
async function leagueOf(
  { options: { league: typed = "" } }: CommandRequest,
  { db }: BotContext,
  viewer?: Holder,
): Promise<League> {
  const [id] = /lg_[\da-f]{32}/.exec(typed) ?? [];
  if (id) return viewLeague(db, viewer, id);
  const { items } = await listLeagues(db, "public", { ...PAGE, q: typed });
  const exact = items.filter(({ name }) => name.toLowerCase() === typed.trim().toLowerCase());
  const [found, other] = exact.length > 0 ? exact : items;
  if (found && !other) return viewLeague(db, viewer, found.id);
  throw new Failure(
    `${found ? "More than one" : "No"} public league is called ${quoted(typed)}. Pick one from the list, or give its link.`,
  );
}

function entryOf({ name, entries }: League, typed: string): Entry {
  const names = [typed, `${typed} (Discord)`].map((each) => each.toLowerCase());
  const [entry] = names.flatMap((each) => entries.filter(({ player }) => player.toLowerCase() === each));
  if (!entry) throw new Failure(`${name} has no entry by ${quoted(typed)}.`);
  return entry;
}

function pageUrl({ settings: { publicUrl } }: BotContext, path: string): string | undefined {
  return publicUrl && `${publicUrl}/leagues${path}`;
}
