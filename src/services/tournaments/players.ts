// Adding, claiming, changing and removing players. Each function returns the event's next state.
import type { Database } from "../../adapters/store/schema.ts";
import { stampsOfLeague } from "../../adapters/store/stamps.ts";
import { foldName } from "../../core/cards/names.ts";
import { quoted } from "../../core/text/words.ts";
import { systemNamed } from "../../core/tournament/systems/registry.ts";
import { isElimination } from "../../core/tournament/tournament.ts";
import { Refusal } from "../refusal.ts";
import {
  type Event,
  identityOf,
  type Player,
  playerWithId,
  requireOrganiser,
  roleOf,
  statusOf,
  type Visitor,
} from "./event.ts";

export const MAX_PLAYER_NAME = 40;

export interface PlayerEdit {
  name?: string;
  dropped?: boolean;
  team?: 1 | 2;
  /** Null takes the deck away. */
  deck?: Player["deck"] | null;
  /** Lets another device claim the name. */
  claimed?: false;
}

/** Adds a player to the smaller team, which makes teams alternate. */
export function withNewPlayer(event: Event, player: Omit<Player, "id" | "team">): Event {
  const { players, lastId, settings } = event;
  const { maxPlayers } = systemNamed(settings.system);
  if (players.length >= maxPlayers)
    throw new Refusal("conflict", `A tournament of this kind may have at most ${maxPlayers} players.`);
  if (!takesEntries(event)) throw new Refusal("conflict", "It is too late to enter this tournament.");
  requireFreeName(players, player.name);
  const team = 2 * players.filter((each) => each.team === 2).length < players.length ? 2 : 1;
  return { ...event, lastId: lastId + 1, players: [...players, { ...player, id: `p${lastId + 1}`, team }] };
}

export function takesEntries(event: Event): boolean {
  return statusOf(event) !== "finished" && !event.rounds.some(({ matches }) => isElimination(matches));
}

export function addPlayers(event: Event, visitor: Visitor, names: readonly string[]): Event {
  requireOrganiser(event, visitor);
  return names.reduce((event, name) => withNewPlayer(event, { name }), event);
}

/** Makes the visitor the player of that name, if the organiser typed it and nobody has claimed it, or else a new one. */
export function joinEvent(event: Event, visitor: Visitor, name: string): Event {
  const { player, isOrganiser } = roleOf(event, visitor);
  if (player) throw new Refusal("conflict", `You are already in this tournament, as ${quoted(player.name)}.`);
  const identity = identityOf(visitor);
  const listed = event.players.find((each) => !each.identity && isSameName(each.name, name));
  if (listed) return withPlayer(event, { ...listed, identity });
  if (!event.settings.isOpen && !isOrganiser)
    throw new Refusal("forbidden", "Only the organiser can add players to this tournament.");
  return withNewPlayer(event, { name, identity });
}

/** Adds those who have entered the event's league and are not yet players. A player outlasts their entry. */
export async function withLeagueEntrants(db: Database, event: Event): Promise<Event> {
  if (!event.leagueId || !takesEntries(event)) return event;
  const { maxPlayers } = systemNamed(event.settings.system);
  return (await stampsOfLeague(db, event.leagueId)).reduce((event, { holder, player }) => {
    const { players, rounds } = event;
    if (players.some(({ entrant }) => entrant === holder)) return event;
    const known = players.find(({ identity }) => identity?.holder === holder);
    const namesake = players.find(({ name }) => isSameName(name, player ?? ""));
    const same = known ?? (namesake?.identity || namesake?.entrant ? undefined : namesake);
    if (same) return withPlayer(event, { ...same, identity: { ...same.identity, holder }, entrant: holder });
    // A full event goes on without the late entry.
    if (rounds.length > 0 && players.length >= maxPlayers) return event;
    const name = namesake ? `${player} (${event.lastId + 1})` : (player ?? "Player");
    return withNewPlayer(event, { name, identity: { holder }, entrant: holder });
  }, event);
}

/** A player may drop, come back, and change their name and deck. The organiser may do all that and more, to anyone. */
export function editPlayer(event: Event, visitor: Visitor, id: string, edit: PlayerEdit): Event {
  const player = { ...playerWithId(event, id) };
  if (roleOf(event, visitor).player?.id !== id || edit.team || edit.claimed === false) requireOrganiser(event, visitor);
  if (edit.name !== undefined) {
    const others = event.players.filter((other) => other.id !== id);
    requireFreeName(others, edit.name);
    player.name = edit.name;
  }
  if (edit.team && edit.team !== player.team) {
    if (hasResults(event)) throw new Refusal("conflict", "Results are in, so the teams can no longer change.");
    player.team = edit.team;
  }
  if (edit.deck !== undefined) player.deck = edit.deck ?? undefined;
  if (edit.claimed === false) player.identity = undefined;
  if (edit.dropped === true) {
    if (statusOf(event) === "finished") throw new Refusal("conflict", "The tournament is over.");
    player.droppedAfter ??= event.rounds.length;
  }
  if (edit.dropped === false && player.droppedAfter !== undefined) {
    if (event.rounds.slice(player.droppedAfter).some(({ matches }) => isElimination(matches)))
      throw new Refusal("conflict", `The bracket has gone on without ${quoted(player.name)}. Undo those rounds first.`);
    player.droppedAfter = undefined;
  }
  return withPlayer(event, player);
}

export function removePlayer(event: Event, visitor: Visitor, id: string): Event {
  const { name, entrant } = playerWithId(event, id);
  if (roleOf(event, visitor).player?.id !== id) requireOrganiser(event, visitor);
  if (entrant || event.rounds.some(({ matches }) => matches.some(({ players }) => players.includes(id)))) {
    const why = entrant ? "has entered the league" : "has been paired";
    throw new Refusal("conflict", `${quoted(name)} ${why}, so drop the player instead.`);
  }
  return { ...event, players: event.players.filter((player) => player.id !== id) };
}

/** Whether any match but a bye has been reported or settled. */
export function hasResults({ rounds }: Event): boolean {
  return rounds.some(({ matches }) => matches.some(({ wins, reports }) => wins ?? reports));
}

function withPlayer(event: Event, player: Player): Event {
  return { ...event, players: event.players.map((each) => (each.id === player.id ? player : each)) };
}

function isSameName(one: string, other: string): boolean {
  return (foldName(one) || one) === (foldName(other) || other);
}

function requireFreeName(players: readonly Player[], name: string): void {
  if (players.some((player) => isSameName(player.name, name)))
    throw new Refusal("conflict", `Someone here is already called ${quoted(name)}. Choose another name.`);
}
