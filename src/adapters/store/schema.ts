// The types of the SQL tables, whose names are in snake_case in the database. Every value is text or a 32-bit integer,
// and times are ISO 8601 in UTC, so that a row means the same in SQLite and PostgreSQL.
import type { Kysely } from "kysely";

export type Visibility = "private" | "unlisted" | "public";

/** The columns of everything that a user owns and can share. */
export interface OwnedRow {
  id: string;
  ownerId: string;
  name: string;
  visibility: Visibility;
  /** The text that searches match against, normalised by `foldName`. */
  searchText: string;
  createdAt: string;
  updatedAt: string;
}

export interface DeckRow extends OwnedRow {
  format: string | null;
  description: string | null;
  coverCardId: string | null;
  /** The league that the deck is built for. The league may have been deleted since. */
  leagueId: string | null;
  version: number;
  cardCount: number;
  /** The deck's `SavedCard` entries, as JSON. */
  cards: string;
}

interface CubeRow extends OwnedRow {
  description: string | null;
  /** Stored as text, because the number of copies can exceed 32 bits. */
  cardCount: string;
  version: number;
  /** The hashes of the list's rows in `listPieces`, in order, separated by spaces. */
  pieces: string;
}

/** What a cube keeps of one finished draft. */
export interface CubeDraftRow {
  draftId: string;
  cubeId: string;
  name: string;
  finishedAt: string;
  /** 1 if the table's log is open, and 0 if its cards may not be shown. */
  isOpen: number;
  /** The length of `content`. */
  bytes: number;
  /** Each seat's `MatchRecord`, as JSON. */
  results: string;
  /** The `DraftSummary`, as JSON. */
  content: string;
}

/** A collection's rows are in the parts that its current version lists. It is always private, but see `Shown`. */
interface CollectionRow extends OwnedRow {
  version: number;
  /** The digest of the current version's list of parts. */
  digest: string;
}

/** What a member is shown of a collection: all its cards, or only those for trade. */
export type Shown = "all" | "trade";

interface LeagueRow extends OwnedRow {
  description: string | null;
  startsAt: string | null;
  endsAt: string | null;
  /** 0 or 1. */
  hideLists: number;
  lateEntries: number;
  /** 1 once a list has been entered that was hidden from the organiser, even if it is removed later. */
  tookHiddenEntries: number;
  /** The league's `BudgetRules`, as JSON. */
  rules: string;
}

/** A stamp with a `leagueId` is its holder's entry in that league. */
export interface StampRow {
  id: string;
  /** A user's id, "discord:" followed by a Discord user's id, or "local" for the command line. */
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
  /** Whose quota the draft table counts against: a user's id, or the hash of a guest's IP address. */
  opener: string;
  name: string;
  status: "lobby" | "running" | "paused" | "finished";
  version: number;
  cubeBytes: number;
  createdAt: string;
  updatedAt: string;
  /** When the draft table next needs attention, because a pick timer runs out or its bots have stalled. */
  dueAt: string | null;
  expiresAt: string | null;
  /** The `TableState`, as JSON. */
  state: string;
}

export interface TournamentRow {
  id: string;
  /** Whose quota it counts against: a user's id, or the hash of a guest's IP address. */
  opener: string;
  name: string;
  status: "lobby" | "running" | "finished";
  version: number;
  /** The id of the draft or the league that it was started from. */
  sourceId: string | null;
  createdAt: string;
  updatedAt: string;
  expiresAt: string | null;
  /** The `EventState`, as JSON. */
  state: string;
}

/** An index of a tournament's state, for finding a person's events and the matches of a deck or a drafted seat. */
export interface TournamentPlayerRow {
  tournamentId: string;
  playerId: string;
  /** A user's id, or "discord:" followed by a Discord user's id. */
  holder: string | null;
  draftId: string | null;
  seat: number | null;
  deckId: string | null;
  /** Matches won, lost and drawn. Byes are left out. */
  wins: number;
  losses: number;
  draws: number;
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
    /** The key's scopes, separated by spaces. */
    scopes: string;
    createdAt: string;
  };
  replays: { fingerprint: string; body: string; expiresAt: string; userId: string | null; bytes: number };
  tallies: { name: string; count: number };
  decks: DeckRow;
  deckVersions: { deckId: string; version: number; change: string; createdAt: string; content: string };
  cubes: CubeRow;
  collections: CollectionRow;
  collectionVersions: { collectionId: string; version: number; change: string; createdAt: string; content: string };
  /** `version` is the latest one for which the part was stored. */
  collectionParts: { collectionId: string; digest: string; version: number; content: string };
  collectionShares: { collectionId: string; userId: string; shows: Shown };
  cubeVersions: {
    cubeId: string;
    version: number;
    change: string;
    createdAt: string;
    note: string | null;
    content: string;
  };
  /** `content` is a piece of a list's UTF-8, deflated and in base64. */
  listPieces: { hash: string; bytes: number; content: string };
  /** The pieces that any version of a cube uses. */
  cubePieces: { cubeId: string; hash: string };
  cubeCoOwners: { cubeId: string; userId: string };
  cubeDrafts: CubeDraftRow;
  signingKeys: { purpose: string; privateKey: string };
  leagues: LeagueRow;
  stamps: StampRow;
  guildRules: { guildId: string; changes: string };
  drafts: DraftRow;
  draftCubes: { draftId: string; cube: string };
  draftRecords: { draftId: string; version: number; content: string };
  draftMembers: { userId: string; draftId: string };
  tournaments: TournamentRow;
  tournamentPlayers: TournamentPlayerRow;
  /** The seat that a saved deck was drafted in. */
  draftedDecks: { deckId: string; draftId: string; seat: number };
  discordLinks: {
    userId: string;
    /** "discord:" followed by the Discord user's id. Null until a code has been used. */
    holder: string | null;
    name: string | null;
    codeHash: string | null;
    codeExpiresAt: string | null;
  };
}

/** The SQL tables that a backup holds, with their primary keys. Each comes after the tables that it refers to. */
export const PRIMARY_KEYS: { [Name in keyof Tables]: (keyof Tables[Name])[] } = {
  users: ["id"],
  sessions: ["tokenHash"],
  apiKeys: ["id"],
  replays: ["fingerprint"],
  tallies: ["name"],
  decks: ["id"],
  deckVersions: ["deckId", "version"],
  cubes: ["id"],
  collections: ["id"],
  collectionVersions: ["collectionId", "version"],
  collectionParts: ["collectionId", "digest"],
  collectionShares: ["collectionId", "userId"],
  cubeVersions: ["cubeId", "version"],
  listPieces: ["hash"],
  cubePieces: ["cubeId", "hash"],
  cubeCoOwners: ["cubeId", "userId"],
  cubeDrafts: ["draftId"],
  signingKeys: ["purpose"],
  leagues: ["id"],
  stamps: ["id"],
  guildRules: ["guildId"],
  drafts: ["id"],
  draftCubes: ["draftId"],
  draftRecords: ["draftId", "version"],
  draftMembers: ["userId", "draftId"],
  tournaments: ["id"],
  tournamentPlayers: ["tournamentId", "playerId"],
  draftedDecks: ["deckId"],
  discordLinks: ["userId"],
};

/** A database, or a transaction on one. */
export type Database = Kysely<Tables>;
