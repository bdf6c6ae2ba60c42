import { z } from "zod";
import { SYSTEMS } from "../../../core/tournament/systems/registry.ts";
import { TOURNAMENT_LIMITS } from "../../../core/tournament/tournament.ts";
import { STATUSES } from "../../../services/tournaments/event.ts";
import { MAX_PLAYER_NAME } from "../../../services/tournaments/players.ts";
import type { EventSummary, ShownEvent } from "../../../services/tournaments/view.ts";
import { idParams, nameField } from "../http/fields.ts";

export const tags = ["Tournaments"];

/** Guests may play, so these allow anonymous callers. The token decides what a caller may do in a tournament. */
export const READ = { scope: "tournaments:read", orAnonymous: true } as const;
export const WRITE = { scope: "tournaments:write", orAnonymous: true } as const;

export const headers = z.looseObject({
  "x-seat-token": z
    .string()
    .optional()
    .describe("Given on opening or joining the tournament, or its draft. An account needs none."),
});

export const atTournament = { tags, headers, params: idParams };

export const playerName = nameField.max(MAX_PLAYER_NAME);
export const playerNames = z.array(playerName).max(TOURNAMENT_LIMITS.players);
export const minutes = z
  .int()
  .min(1)
  .max(90 * 24 * 60);
export const team = z.literal([1, 2]);

export const settings = z.strictObject({
  system: z.enum([...SYSTEMS.keys()]),
  roundCount: z
    .int()
    .min(1)
    .max(TOURNAMENT_LIMITS.swissRounds)
    .nullable()
    .describe("For Swiss and pods. Null is the usual number for the players."),
  topCut: z.int().min(0).max(64).describe("For Swiss and pods: how many go on to a playoff."),
  bestOf: z.literal([1, 3, 5]),
  roundMinutes: minutes.nullable().describe("Null for no clock."),
  isOpen: z.boolean().describe("Anyone with the link may add their own name."),
});

export const result = z.strictObject({
  wins: z.array(z.int().min(0).max(3)).min(2).max(5).describe("Games won, in the order of the match's players."),
  draws: z.int().min(0).optional().describe("Games drawn."),
});

export const matchCounts = { wins: z.int(), losses: z.int(), draws: z.int() };

const ids = z.array(z.string());
const score = z.object({ wins: z.array(z.int()).readonly(), draws: z.int() });

const heading = z.object({
  id: z.string(),
  name: z.string(),
  version: z.int(),
  status: z.enum(STATUSES),
  you: z.object({ player: z.string().nullable(), isOrganiser: z.boolean() }),
  createdAt: z.string(),
  updatedAt: z.string(),
});

const player = z
  .object({
    id: z.string(),
    name: z.string(),
    claimed: z.boolean().describe("Someone's device or account is this player."),
    dropped: z.boolean(),
    team,
    seat: z.int().nullable().describe("In the tournament's draft."),
    stampId: z.string().nullable().describe("The player's current entry in the tournament's league."),
    deck: z.object({ id: z.string(), name: z.string() }).nullable(),
  })
  .meta({ id: "TournamentPlayer" });

const match = z
  .object({
    id: z.int(),
    table: z.int().nullable().describe("Null for a bye."),
    players: ids.readonly(),
    stage: z.string().nullable().describe("Its place in a bracket, if it is in one."),
    result: score.nullable(),
    reports: z.array(score.extend({ player: z.string() })),
    isDisputed: z.boolean().describe("The reports differ, so it has no result."),
    isSettled: z.boolean().describe("The organiser entered the result."),
  })
  .meta({ id: "TournamentMatch" });

const standing = z
  .object({
    player: z.string(),
    points: z.int(),
    ...matchCounts,
    byes: z.int().describe("These are among the wins."),
    games: z.int(),
    gamePoints: z.int(),
    opponents: ids,
    mw: z.number(),
    omw: z.number(),
    gw: z.number(),
    ogw: z.number(),
  })
  .meta({ id: "TournamentStanding" });

export const tournament = heading
  .extend({
    settings: settings.extend({ bestOf: z.int() }),
    draftId: z.string().nullable(),
    leagueId: z.string().nullable(),
    plannedRounds: z.int().nullable().describe("For Swiss and pods: the rounds before any playoff."),
    isEnded: z.boolean().describe("The organiser ended it before its last round."),
    takesEntries: z.boolean(),
    takesReports: z.boolean(),
    scoring: z.object({ win: z.int(), floorDenominator: z.int() }),
    players: z.array(player),
    rounds: z.array(z.object({ endsAt: z.string().nullable(), matches: z.array(match) })),
    standings: z.array(standing).describe("In rank order."),
    teams: z.array(z.object({ players: ids, wins: z.int() })),
    winners: ids.describe("Empty until it is finished."),
    now: z.string().describe("The server's time, for a device whose clock is wrong."),
  })
  .meta({ id: "Tournament" }) satisfies z.ZodType<ShownEvent>;

export const summary = heading
  .extend({
    system: z.string(),
    playerCount: z.int(),
    round: z.int(),
    winners: ids.describe("Their names, once it is finished."),
    record: z.object({ place: z.int(), ...matchCounts }).nullable(),
    match: z
      .object({ table: z.int(), opponents: ids, endsAt: z.string().nullable() })
      .nullable()
      .describe("The caller's match, while it has no result."),
    task: z.enum(["settle", "pair"]).nullable().describe("What the caller has to do as organiser."),
  })
  .meta({ id: "TournamentSummary" }) satisfies z.ZodType<EventSummary>;
