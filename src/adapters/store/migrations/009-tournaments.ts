import { type Kysely, sql } from "kysely";

// A tournament outlives its draft and its league, so those ids are not foreign keys.
const STATEMENTS = [
  `create table tournaments (
    id text not null primary key,
    opener text not null,
    name text not null,
    status text not null,
    version integer not null,
    source_id text unique,
    created_at text not null,
    updated_at text not null,
    expires_at text,
    state text not null
  )`,
  "create index tournaments_by_opener on tournaments (opener)",
  "create index tournaments_by_expiry on tournaments (expires_at) where expires_at is not null",
  `create table tournament_players (
    tournament_id text not null references tournaments on delete cascade,
    player_id text not null,
    holder text,
    draft_id text,
    seat integer,
    deck_id text,
    wins integer not null,
    losses integer not null,
    draws integer not null,
    primary key (tournament_id, player_id)
  )`,
  "create index tournament_players_by_holder on tournament_players (holder)",
  "create index tournament_players_by_seat on tournament_players (draft_id, seat)",
  "create index tournament_players_by_deck on tournament_players (deck_id)",
  `create table drafted_decks (
    deck_id text not null primary key references decks on delete cascade,
    draft_id text not null,
    seat integer not null
  )`,
  `create table discord_links (
    user_id text not null primary key references users on delete cascade,
    holder text unique,
    name text,
    code_hash text unique,
    code_expires_at text
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
