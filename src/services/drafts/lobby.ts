// Changes a table's players and settings. Each exported function returns the table's next state.

import { foldName } from "../../core/cards/names.ts";
import { rngFrom, shuffle } from "../../core/cards/random.ts";
import { usualSeatsOf } from "../../core/draft/deal.ts";
import { seatCountsOf, seatsInWords } from "../../core/draft/modes/mode.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { counted, quoted } from "../../core/text/words.ts";
import type { RunJob } from "../context.ts";
import { refuseOnFailure } from "../cubes/reports.ts";
import { Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import { continueDraft } from "./clocks.ts";
import { dealDraft } from "./dealing.ts";
import {
  identityOf,
  type Player,
  playerAt,
  playerFor,
  requireHost,
  requireLobby,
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

/** Bots fill the empty seats of a draft, while sealed pools go only to those who have joined. */
function seatsDealt({ settings, players }: Table): number {
  const { isSealed, seats } = modeNamed(settings.mode);
  return isSealed ? Math.max(seats.least, players.length) : settings.seats;
}

/** Returns the settings that a table starts from when its mode changes. Those that belonged to the old mode go. */
function settingsForMode({ cube, settings, players }: Table, mode: string): TableSettings {
  const [from, to] = [modeNamed(settings.mode), modeNamed(mode)];
  if (from === to) return settings;
  if (players.length > to.seats.most) {
    throw new Refusal("conflict", `${to.name} is for ${seatsInWords(to)}, and ${players.length} have joined.`);
  }
  const turns = (from.presetTurns || to.presetTurns) && { boosterSettings: undefined };
  const next = { ...settings, ...turns, mode, packs: undefined, modeSettings: undefined };
  const keepsSeats = from.seats.usual === to.seats.usual && seatCountsOf(to).includes(settings.seats);
  return keepsSeats ? next : { ...next, seats: refuseOnFailure(() => usualSeatsOf(cube, next, players.length)) };
}

export async function editTable(table: Table, visitor: Visitor, edit: TableEdit, runJob: RunJob): Promise<Table> {
  requireHost(table, visitor);
  const { name = table.name, paused: isPaused = table.isPaused, ...changes } = edit;
  const { timerSeconds, timerStyle, reviewSeconds, openLog, pickAdvice, ...rules } = changes;
  if (Object.keys(rules).length > 0)
    requireLobby(table, "Only the name, the timer, openLog and pickAdvice can still be changed.");
  if (isPaused && !table.draft) throw new Refusal("conflict", "The draft has not started, so it cannot be paused.");
  const base = settingsForMode(table, rules.mode ?? table.settings.mode);
  const settings = { ...base, ...changes, modeSettings: { ...base.modeSettings, ...changes.modeSettings } };
  const players = table.players.map((player) =>
    timerSeconds === undefined && timerStyle === undefined ? player : { ...player, clock: undefined },
  );
  const edited = { ...table, name, isPaused, settings, players };
  return table.draft ? continueDraft(edited) : checkSettings(edited, runJob);
}

/** Seats the visitor. `token` becomes the new player's seat token. */
export function joinTable(table: Table, visitor: Visitor, name: string, token: string): Table {
  const { seat, isSpectator } = roleOf(table, visitor);
  if (isSpectator) throw new Refusal("forbidden", "A spectator's token cannot take a seat. Use the invite link.");
  if (seat !== null) throw new Refusal("conflict", "You already have a seat at this table.");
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

/** Seats the players in a new order, given as their present seats. The order then holds when the draft starts. */
export function arrangeSeats(table: Table, visitor: Visitor, order: readonly number[]): Table {
  requireHost(table, visitor);
  requireLobby(table, "");
  if (order.toSorted((a, b) => a - b).join() !== [...table.players.keys()].join()) {
    throw new Refusal("conflict", `Name each of the ${counted(table.players.length, "taken seat")} once.`);
  }
  const players = order.map((seat) => playerAt(table, seat));
  return { ...table, players, settings: { ...table.settings, shuffleSeats: false } };
}

export function handOverTable(table: Table, visitor: Visitor, seat: number): Table {
  requireHost(table, visitor);
  const { identity } = playerAt(table, seat);
  if (!identity) throw new Refusal("conflict", "A bot cannot be the host.");
  return { ...table, host: identity };
}

/** Asks every player whether they are ready. The host counts as ready for having asked. */
export function callReadyCheck(table: Table, visitor: Visitor): Table {
  requireHost(table, visitor);
  requireLobby(table, "");
  const { seat: own } = roleOf(table, visitor);
  const players = table.players.map((player, seat) => ({ ...player, isReady: seat === own || undefined }));
  return { ...table, players, readyChecks: (table.readyChecks ?? 0) + 1 };
}

export function answerReadyCheck(table: Table, visitor: Visitor, isReady: boolean): Table {
  const { seat } = roleOf(table, visitor);
  if (seat === null) throw new Refusal("forbidden", "You have no seat at this table.");
  requireLobby(table, "");
  return withPlayer(table, seat, { isReady });
}

/** Turns the spectator link on with a new token, or off if there is none. Any earlier link stops working. */
export function setSpectatorToken(table: Table, visitor: Visitor, token: string | undefined): Table {
  requireHost(table, visitor);
  return { ...table, spectatorHash: token && digest(token) };
}
