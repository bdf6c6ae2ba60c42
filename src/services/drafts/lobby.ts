// Changes a table's players and settings. Each exported function returns the table's next state.

import { foldName } from "../../core/cards/names.ts";
import { rngFrom, shuffle } from "../../core/cards/random.ts";
import { counted, quoted } from "../../core/text/words.ts";
import type { RunJob } from "../context.ts";
import { Refusal } from "../refusal.ts";
import { newToken } from "../tokens.ts";
import { continueDraft } from "./clocks.ts";
import { dealDraft } from "./dealing.ts";
import {
  identityOf,
  type Player,
  playerFor,
  requireHost,
  roleOf,
  type Table,
  type TableSettings,
  type Visitor,
  withPlayer,
} from "./table.ts";

export interface TableEdit extends Partial<TableSettings> {
  name?: string;
  paused?: boolean;
}

/** Refuses settings that the cube cannot be dealt with, so that the host finds out before friends join. */
export async function checkSettings(table: Table, runJob: RunJob): Promise<Table> {
  const { settings, players } = table;
  if (settings.seats < players.length) {
    throw new Refusal("conflict", `${counted(players.length, "player")} have joined, so it needs as many seats.`);
  }
  await dealDraft(table, { ...settings, seats: seatsDealt(table), seed: table.id }, runJob);
  return table;
}

/** Bots fill the empty seats of a booster draft, while sealed pools go only to those who have joined. */
function seatsDealt({ settings, players }: Table): number {
  return settings.mode === "sealed" ? Math.max(1, players.length) : settings.seats;
}

export async function editTable(table: Table, visitor: Visitor, edit: TableEdit, runJob: RunJob): Promise<Table> {
  requireHost(table, visitor);
  const { name = table.name, paused: isPaused = table.isPaused, ...changes } = edit;
  const { timerSeconds, openLog, ...rules } = changes;
  if (Object.keys(rules).length > 0) requireLobby(table, "Only the name, the timer and openLog can still be changed.");
  if (isPaused && !table.draft) throw new Refusal("conflict", "The draft has not started, so it cannot be paused.");
  const packs = (rules.mode ?? table.settings.mode) === table.settings.mode ? table.settings.packs : undefined;
  const settings = { ...table.settings, packs, ...changes };
  const players = table.players.map((player) =>
    timerSeconds === undefined ? player : { ...player, clock: undefined },
  );
  const edited = { ...table, name, isPaused, settings, players };
  return table.draft ? continueDraft(edited) : checkSettings(edited, runJob);
}

/** Seats the visitor. `token` becomes the new player's seat token. */
export function joinTable(table: Table, visitor: Visitor, name: string, token: string): Table {
  if (roleOf(table, visitor).seat !== null) throw new Refusal("conflict", "You already have a seat at this table.");
  requireLobby(table, "You can still watch.");
  if (table.players.length >= table.settings.seats) throw new Refusal("conflict", "Every seat is taken.");
  if (table.players.some((player) => foldName(player.name) === foldName(name))) {
    throw new Refusal("conflict", `Someone here is already called ${quoted(name)}. Choose another name.`);
  }
  return { ...table, players: [...table.players, { name, identity: identityOf(token, visitor.user), isBot: false }] };
}

export function leaveTable(table: Table, visitor: Visitor, seat: number): Table {
  playerFor(table, visitor, seat);
  requireLobby(table, "Hand the seat to a bot instead.");
  return { ...table, players: table.players.toSpliced(seat, 1) };
}

/** Fills the empty seats with bots and deals the packs. The seed stays secret until the draft is over. */
export async function startTable(table: Table, visitor: Visitor, runJob: RunJob): Promise<Table> {
  requireHost(table, visitor);
  requireLobby(table, "");
  const { settings } = table;
  const seats = seatsDealt(table);
  const players = Array.from(
    { length: seats },
    (_, seat): Player => table.players[seat] ?? { name: `Bot ${seat - table.players.length + 1}`, isBot: true },
  );
  // The seating order is public, so it must not share the deal's seed.
  if (settings.shuffleSeats) shuffle(rngFrom(newToken("seats")), players);
  const draft = await dealDraft(table, { ...settings, seats, seed: newToken("seed") }, runJob);
  return continueDraft({ ...table, players, draft, startedAt: new Date().toISOString() });
}

export function handToBot(table: Table, visitor: Visitor, seat: number, isBot: boolean): Table {
  if (!playerFor(table, visitor, seat).identity) throw new Refusal("conflict", "That seat has only ever been a bot's.");
  return continueDraft(withPlayer(table, seat, { isBot }));
}

function requireLobby({ draft }: Table, advice: string): void {
  if (draft) throw new Refusal("conflict", `The draft has started. ${advice}`.trim());
}
