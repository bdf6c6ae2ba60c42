// The tables as code sees them; in SQL the names are in snake_case. Every value is text or a 32-bit whole number, and
// times are ISO 8601 in UTC, so that a row means the same to SQLite and to PostgreSQL.
import type { Kysely } from "kysely";

export type Visibility = "private" | "unlisted" | "public";

/** The columns of everything that a user owns and can share. */
export interface OwnedRow {
  id: string;
  ownerId: string;
  name: string;
  visibility: Visibility;
  /** What a search of the list looks in, folded. */
  searchText: string;
  createdAt: string;
  updatedAt: string;
}

export interface DeckRow extends OwnedRow {
  format: string | null;
  description: string | null;
  coverCardId: string | null;
  version: number;
  cardCount: number;
  /** JSON. */
  cards: string;
}

interface CubeRow extends OwnedRow {
  description: string | null;
  /** In digits, since copies can add up to more than 32 bits. */
  cardCount: string;
  version: number;
  list: string;
}

interface LeagueRow extends OwnedRow {
  description: string | null;
  startsAt: string | null;
  endsAt: string | null;
  /** 0 or 1. */
  hideLists: number;
  lateEntries: number;
  /** 1 once a list has been entered that was hidden from the organiser, even if it is removed later. */
  tookHiddenEntries: number;
  /** JSON. */
  rules: string;
}

/** A stamp with a `leagueId` is its holder's entry in that league. */
export interface StampRow {
  id: string;
  /** A user's id, "discord:" and a Discord user's, or "local" for the command line. */
  holder: string;
  player: string | null;
  leagueId: string | null;
  name: string | null;
  /** 0 or 1. */
  approved: number;
  mainCents: number;
  sideboardCents: number;
  hash: string;
  rulesDigest: string;
  stampedAt: string;
  /** The signed stamp, as JSON. */
  document: string;
}

export interface DraftRow {
  id: string;
  /** Whose allowance it counts against: a user's id, or the digest of a guest's address. */
  opener: string;
  name: string;
  status: "lobby" | "running" | "paused" | "finished";
  version: number;
  cubeBytes: number;
  createdAt: string;
  updatedAt: string;
  /** When the first of its pick timers runs out. */
  dueAt: string | null;
  expiresAt: string | null;
  /** JSON. */
  state: string;
}

export interface Tables {
  users: { id: string; name: string; nameKey: string; passwordHash: string; createdAt: string };
  sessions: { tokenHash: string; userId: string; expiresAt: string };
  apiKeys: {
    id: string;
    userId: string;
    name: string;
    tokenHash: string;
    prefix: string;
    /** Joined by spaces. */
    scopes: string;
    createdAt: string;
  };
  replays: { fingerprint: string; body: string; expiresAt: string; userId: string | null; bytes: number };
  tallies: { name: string; count: number };
  decks: DeckRow;
  deckVersions: { deckId: string; version: number; change: string; createdAt: string; content: string };
  cubes: CubeRow;
  signingKeys: { purpose: string; privateKey: string };
  leagues: LeagueRow;
  stamps: StampRow;
  guildRules: { guildId: string; changes: string };
  drafts: DraftRow;
  draftCubes: { draftId: string; cube: string };
  draftRecords: { draftId: string; version: number; content: string };
  draftMembers: { userId: string; draftId: string };
}

/** What a backup holds: each table with its primary key, after the tables that it refers to. */
export const PRIMARY_KEYS: { [Name in keyof Tables]: (keyof Tables[Name])[] } = {
  users: ["id"],
  sessions: ["tokenHash"],
  apiKeys: ["id"],
  replays: ["fingerprint"],
  tallies: ["name"],
  decks: ["id"],
  deckVersions: ["deckId", "version"],
  cubes: ["id"],
  signingKeys: ["purpose"],
  leagues: ["id"],
  stamps: ["id"],
  guildRules: ["guildId"],
  drafts: ["id"],
  draftCubes: ["draftId"],
  draftRecords: ["draftId", "version"],
  draftMembers: ["userId", "draftId"],
};

/** A database, or a transaction on one. */
export type Database = Kysely<Tables>;
