// A live table: the players and settings around a draft. Tables are immutable, so each change makes a new version.
import type { Cube } from "../../core/cube/cube.ts";
import type { Build } from "../../core/draft/bots/build.ts";
import type { ChoiceAction, Draft, DraftOptions, PickAction } from "../../core/draft/draft.ts";
import { isOver } from "../../core/draft/engine.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import type { TimerStyle } from "../../core/draft/timers.ts";
import type { User } from "../accounts/users.ts";
import { Refusal } from "../refusal.ts";
import { digest } from "../tokens.ts";

export const STATUSES = ["lobby", "running", "paused", "finished"] as const;

export const EFFECT_LIMITS = { logMegabytes: 8, news: 100_000 } as const;

export interface TableSettings extends DraftOptions {
  mode: string;
  /** Null turns the pick timer off, so that a draft can run over days. */
  timerSeconds: number | null;
  /** How the time changes through a booster pack. The default is "flat". */
  timerStyle?: TimerStyle;
  /** The pause after the first round of a booster draft. The default is none. */
  reviewSeconds?: number;
  shuffleSeats: boolean;
  /** Whether anyone with the link can see every seat's cards after the draft. The default is true, except in sealed. */
  openLog?: boolean;
  /** Whether a player may ask what a bot would pick. The default is false. */
  pickAdvice?: boolean;
}

/** Identifies a person by a secret token, and also by their account if they have one. */
export interface Identity {
  tokenHash: string;
  userId?: string;
}

/** What a player has marked for a pick or a choice, and not yet confirmed. */
export type Selection = Required<Omit<PickAction, "type" | "seat">> & Pick<ChoiceAction, "option" | "cards" | "bids">;

export interface ChatMessage {
  /** Counts up from 0. */
  id: number;
  name: string;
  text: string;
}

export interface Player {
  name: string;
  /** Absent for a seat that has been a bot's from the start. */
  identity?: Identity;
  /** Whether a bot is picking for the seat. */
  isBot: boolean;
  /** The prompt that the timer is running on, and when it runs out, in Unix milliseconds. */
  clock?: { prompt: string; endsAt: number };
  selection?: Selection;
  /**
   * The latest picks that the timer made since the player last picked: each has an index into the seat's `turns`, and
   * the cards that the player had selected.
   */
  timeouts?: readonly { turn: number; chosen: readonly number[] }[];
  /** The ids of the cards to pick when the player's turn comes, in order of preference. */
  queue?: readonly number[];
  /** The ids of the cards that the player has set aside while drafting. */
  sideboard?: readonly number[];
  /** The player's answer to the latest ready check. */
  isReady?: boolean;
  build?: Build;
}

/** The part of a table that is stored as one JSON value. */
export interface TableState {
  host: Identity;
  /** The saved cube that the table was opened from, which keeps a record of the draft. */
  cubeId?: string;
  settings: TableSettings;
  /** Ordered by arrival in the lobby, and by seat once the draft has started. */
  players: readonly Player[];
  isPaused: boolean;
  startedAt?: string;
  /** The seat that the bots continue from. It is set only while they have picks to make. */
  nextBot?: number;
  /** The round that a booster draft has reached, and when the review before it ends, if that is still going on. */
  review?: { round: number; endsAt?: number };
  /** How many ready checks the host has called. */
  readyChecks?: number;
  chat?: readonly ChatMessage[];
  /** The hash of the spectator link's token, while that link is on. */
  spectatorHash?: string;
  /** The seats that have something to do. It is stored so that a list of tables need not replay their drafts. */
  waitingFor?: readonly number[];
}

export interface Table extends TableState {
  id: string;
  name: string;
  /** Goes up by one with each change. */
  version: number;
  cube: Cube;
  draft?: Draft;
  /** The length of the cube's JSON. `logBytes` is the length of the stored deal and log. */
  cubeBytes: number;
  logBytes: number;
}

export interface Visitor {
  user?: User;
  token?: string;
}

export interface Role {
  seat: number | null;
  isHost: boolean;
  /** Set for a visitor who has the spectator link, and so sees every seat's cards. */
  isSpectator?: true;
}

export function statusOf({ draft, isPaused }: Table): (typeof STATUSES)[number] {
  if (!draft) return "lobby";
  return isOver(draft) ? "finished" : isPaused ? "paused" : "running";
}

/**
 * Whether the draft has reached its limit on effects. Effects that put cards back in the pack can make the log a
 * hundred times longer.
 */
export function isEffectLimitReached({ logBytes, draft }: Table): boolean {
  return logBytes > EFFECT_LIMITS.logMegabytes * 2 ** 20 || (draft?.news.length ?? 0) > EFFECT_LIMITS.news;
}

export function isLogOpen({ settings }: Table): boolean {
  return settings.openLog ?? !modeNamed(settings.mode).isSealed;
}

export function isInReview({ review }: TableState): boolean {
  return review?.endsAt !== undefined;
}

export function identityOf(token: string, user: User | undefined): Identity {
  return { tokenHash: digest(token), userId: user?.id };
}

/**
 * Finds the visitor's seat, and whether they are the host. A token takes precedence over the account, so that two
 * people can play from one account.
 */
export function roleOf({ host, players, spectatorHash }: TableState, { user, token }: Visitor): Role {
  const tokenHash = token === undefined ? undefined : digest(token);
  if (tokenHash && tokenHash === spectatorHash) return { seat: null, isHost: false, isSpectator: true };
  const is = (identity?: Identity): boolean =>
    identity !== undefined && (tokenHash ? identity.tokenHash === tokenHash : !!user && identity.userId === user.id);
  const seat = players.findIndex(({ identity }) => is(identity));
  if (tokenHash && seat < 0 && !is(host)) throw new Refusal("unauthenticated", "That is no seat token of this table.");
  return { seat: seat < 0 ? null : seat, isHost: is(host) || (!!user && host.userId === user.id) };
}

export function requireHost(table: TableState, visitor: Visitor): void {
  if (!roleOf(table, visitor).isHost) throw new Refusal("forbidden", "Only the table's host may do this.");
}

/** Returns the visitor's seat and the draft. Refuses unless they have a seat and the draft has started. */
export function requireDrafter(table: Table, visitor: Visitor): { seat: number; draft: Draft } {
  const { seat } = roleOf(table, visitor);
  if (seat === null) throw new Refusal("forbidden", "You have no seat at this table.");
  if (!table.draft) throw new Refusal("conflict", "The draft has not started.");
  return { seat, draft: table.draft };
}

export function requireLobby({ draft }: Table, advice: string): void {
  if (draft) throw new Refusal("conflict", `The draft has started. ${advice}`.trim());
}

/** Returns the player in a seat. Refuses unless the visitor is that player or the host. */
export function playerFor(table: Table, visitor: Visitor, seat: number): Player {
  const role = roleOf(table, visitor);
  if (role.seat !== seat && !role.isHost)
    throw new Refusal("forbidden", "Only the host may do this to another's seat.");
  return playerAt(table, seat);
}

export function playerAt({ players }: Table, seat: number): Player {
  const player = players[seat];
  if (!player) throw new Refusal("missing", "Seat not found");
  return player;
}

export function withPlayer(table: Table, seat: number, changes: Partial<Player>): Table {
  return { ...table, players: table.players.with(seat, { ...playerAt(table, seat), ...changes }) };
}
