import { describeDates } from "../../../core/budget/league-dates.ts";
import { describeRules, describeTotals } from "../../../core/budget/wording.ts";
import { Failure } from "../../../core/text/failure.ts";
import { counted, quoted } from "../../../core/text/words.ts";
import { checkEntry, enterLeague, removeEntry } from "../../../services/leagues/entries.ts";
import { type Entry, type League, listLeagues, viewLeague } from "../../../services/leagues/leagues.ts";
import type { Holder } from "../../../services/stamps/stamps.ts";
import type { Ask, BotCommand, BotContext, Option } from "../command.ts";
import { givenDeck } from "../given-deck.ts";
import { COLORS, cut, plain, timeTag } from "../message.ts";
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
  suggest: async (typed, ask, context) =>
    (await leagueOf(ask, context)).entries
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
        (league) => `- **${plain(cut(league.name, 80))}**. ${describeDates(league, Date.now(), timeTag)}`,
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
    async run(ask, context) {
      const league = await leagueOf(ask, context);
      const entries = league.entries.map(({ id, player, deck }) =>
        deck
          ? `- ${plain(player)}: ${plain(cut(deck.name ?? describeTotals(deck), 60))} ${stampLink(id, context)}`
          : `- ${plain(player)}: hidden until the start`,
      );
      return {
        embed: {
          title: plain(league.name),
          url: pageUrl(context, `/${league.id}`),
          color: COLORS.plain,
          description: [
            `Organised by ${plain(league.owner)}. ${describeDates(league, Date.now(), timeTag)}`,
            "",
            `**${counted(entries.length, "entry", "entries")}**`,
            ...entries,
          ].join("\n"),
          fields: [{ name: plain(league.rules.name), value: describeRules(league.rules).map(plain).join("\n") }],
        },
      };
    },
  },
  {
    name: "league enter",
    description: "Enter a deck in a league; only you see the answer",
    options: [leagueOption],
    takesDeck: true,
    discreet: true,
    async run(ask, context) {
      const league = await leagueOf(ask, context);
      const stamp = await enterLeague(context, ask.user, league.id, await givenDeck(ask, context));
      const { lines, file } = stampNotes(stamp, context);
      const hidden =
        league.hideLists && league.state === "upcoming"
          ? " Your list and its stamp's page are hidden until the start."
          : "";
      return {
        content: `:white_check_mark: You are entered in ${plain(league.name)}.${hidden}`,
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
    async run(ask, context) {
      const league = await leagueOf(ask, context);
      const entry = entryOf(league, ask.options.player ?? "");
      const { matches, changes } = await checkEntry(
        context,
        undefined,
        league.id,
        entry.id,
        (await givenDeck(ask, context)).list,
      );
      const whose = `the one that ${plain(entry.player)} entered in ${plain(league.name)}`;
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
    discreet: true,
    async run(ask, context) {
      const league = await leagueOf(ask, context, ask.user);
      const own = league.entries.find(({ mine }) => mine);
      if (!own) throw new Failure(`You have no entry in ${league.name}.`);
      await removeEntry(context.db, ask.user, league.id, own.id);
      return { content: `You have withdrawn from ${plain(league.name)}.` };
    },
  },
];

/** As a stranger sees it unless `viewer` is given, since the whole channel may see the answer. */
async function leagueOf(
  { options: { league: typed = "" } }: Ask,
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
