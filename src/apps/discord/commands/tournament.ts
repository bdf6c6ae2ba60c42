import { tournamentIdsOf } from "../../../adapters/store/tournaments.ts";
import { Failure } from "../../../core/text/failure.ts";
import { listed } from "../../../core/text/words.ts";
import { describeRecord, describeResult, describeWinners, percent } from "../../../core/tournament/wording.ts";
import { linkDiscordUser, linkedHolders } from "../../../services/accounts/discord-links.ts";
import { type Event, playerWithId, roleOf, statusOf, type Visitor } from "../../../services/tournaments/event.ts";
import { joinEvent, MAX_PLAYER_NAME } from "../../../services/tournaments/players.ts";
import { reportResult } from "../../../services/tournaments/reports.ts";
import { changeEvent, loadEvent } from "../../../services/tournaments/storage.ts";
import { listEvents, type ShownMatch, showEvent } from "../../../services/tournaments/view.ts";
import type { BotCommand, BotContext, CommandRequest, Option, Reply } from "../command.ts";
import { COLORS, escapeText, timeTag } from "../message.ts";

const RECENT = { limit: 12, offset: 0 };

const tournamentOption: Option = {
  name: "tournament",
  description: "A tournament's link. Leave it out for the one that you are in",
  suggest: async (typed, request, context) =>
    (await listEvents(context.db, await visitorOf(request, context), RECENT)).items
      .filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()))
      .map(({ id, name }) => ({ name, value: id })),
};

export const tournamentCommands: BotCommand[] = [
  {
    name: "event pairings",
    description: "Show who plays whom this round",
    options: [tournamentOption],
    async run(request, context) {
      const event = await eventOf(request, context);
      const { rounds, status } = await showEvent(context.db, event, { holders: [] });
      const round = rounds.at(-1);
      if (!round) throw new Failure(`${event.name} has not started.`);
      const clock = round.endsAt && status === "running" ? [`Play by ${timeTag(round.endsAt)}.`] : [];
      const lines = [...clock, ...round.matches.map((match) => matchLine(event, match))];
      return embedOf(context, event, `round ${rounds.length}`, lines);
    },
  },
  {
    name: "event standings",
    description: "Show a tournament's standings",
    options: [tournamentOption],
    async run(request, context) {
      const event = await eventOf(request, context);
      const { standings, winners } = await showEvent(context.db, event, { holders: [] });
      const lines = standings.map(
        (row, at) =>
          `${at + 1}. **${namesOf(event, [row.player])}** ${row.points} points (${describeRecord(row)}), ` +
          `OMW ${percent(row.omw)}, GW ${percent(row.gw)}, OGW ${percent(row.ogw)}`,
      );
      const crown = winners.length > 0 ? [`:trophy: ${describeWinners(namesOf(event, winners))}`] : [];
      return embedOf(context, event, "standings", [...crown, ...lines]);
    },
  },
  {
    name: "event report",
    description: "Report your match's result",
    options: [
      { name: "won", description: "Games that you won", type: "integer", required: true },
      { name: "lost", description: "Games that you lost", type: "integer", required: true },
      { name: "drawn", description: "Games that were drawn", type: "integer" },
      tournamentOption,
    ],
    async run(request, context) {
      const visitor = await visitorOf(request, context);
      const before = await eventOf(request, context);
      const me = roleOf(before, visitor).player?.id;
      if (!me) throw new Failure(`You are not a player in ${before.name}. Use /event join, or /link your account.`);
      const match = before.rounds.at(-1)?.matches.find(({ players }) => players.includes(me));
      if (!match) throw new Failure("You have no match this round.");
      const [won = 0, lost = 0, draws = 0] = ["won", "lost", "drawn"].map((name) => Number(request.options[name] ?? 0));
      if (match.players.length > 2 && lost > 0) throw new Failure("In a pod, the winner reports the game.");
      const result = { wins: match.players.map((player) => (player === me ? won : lost)), draws };
      const event = await changeEvent(context.db, before.id, (event) => reportResult(event, visitor, match.id, result));
      const { rounds } = await showEvent(context.db, event, visitor);
      const reported = rounds.flatMap(({ matches }) => matches).filter(({ id }) => id === match.id);
      return { content: `${escapeText(event.name)}. ${reported.map((each) => matchLine(event, each))}` };
    },
  },
  {
    name: "event join",
    description: "Join a tournament, or claim the name that its organiser typed for you",
    options: [
      { name: "tournament", description: "The tournament's link", required: true },
      { name: "name", description: "Your name in it. Leave it out for your Discord name" },
    ],
    async run(request, context) {
      const visitor = await visitorOf(request, context);
      const name = (request.options.name ?? request.user.name?.replace(/ \(Discord\)$/, "") ?? "")
        .replace(/[\s\p{Cc}\p{Cs}]+/gu, " ")
        .trim();
      if (name === "" || name.length > MAX_PLAYER_NAME)
        throw new Failure(`A name has from 1 to ${MAX_PLAYER_NAME} characters.`);
      const { id } = await eventOf(request, context);
      const event = await changeEvent(context.db, id, (event) => joinEvent(event, visitor, name));
      return { content: `:white_check_mark: You are in ${escapeText(event.name)}, as ${escapeText(name)}.` };
    },
  },
  {
    name: "link",
    description: "Link your Discord user to your account on the site",
    options: [{ name: "code", description: "The code from the site's Account page", required: true }],
    ephemeral: true,
    async run({ user, options }, { db }) {
      await linkDiscordUser(db, user, options.code ?? "");
      return { content: ":white_check_mark: Linked. You can now report your account's matches here." };
    },
  },
];

async function visitorOf({ user }: CommandRequest, { db }: BotContext): Promise<Visitor> {
  return { holders: await linkedHolders(db, user.id) };
}

/** Finds the tournament that the option names, or else the caller's running one, or else their latest. */
async function eventOf(request: CommandRequest, context: BotContext): Promise<Event> {
  const { db } = context;
  const typed = request.options.tournament?.trim() ?? "";
  const [id] = /tn_[\da-f]{32}/.exec(typed) ?? [];
  if (id) return loadEvent(db, id);
  const ids = await tournamentIdsOf(db, (await visitorOf(request, context)).holders);
  const recent = await Promise.all(ids.slice(0, RECENT.limit).map((id) => loadEvent(db, id)));
  const named = recent.filter(({ name }) => name.toLowerCase().includes(typed.toLowerCase()));
  const [running, other] = named.filter((event) => statusOf(event) === "running");
  if (other) throw new Failure("You are in more than one running tournament. Pick one from the list.");
  const found = running ?? named[0];
  if (!found) throw new Failure("No tournament of yours was found. Give its link, or /link your account.");
  return found;
}

function namesOf(event: Event, ids: readonly string[]): string[] {
  return ids.map((id) => escapeText(playerWithId(event, id).name));
}

function matchLine(event: Event, { table, players, result, isDisputed }: ShownMatch): string {
  const names = namesOf(event, players);
  if (table === null) return `${listed(names)} has a bye.`;
  const outcome = isDisputed ? "The reports differ, so ask the organiser" : result && describeResult(names, result);
  return `Table ${table}: ${names.join(" v ")}.${outcome ? ` **${outcome}.**` : ""}`;
}

function embedOf({ settings: { publicUrl } }: BotContext, event: Event, what: string, lines: string[]): Reply {
  const [title, url] = [`${escapeText(event.name)}: ${what}`, publicUrl && `${publicUrl}/tournaments/${event.id}`];
  return { embed: { title, url, description: lines.join("\n") || "Nobody has joined yet.", color: COLORS.plain } };
}
