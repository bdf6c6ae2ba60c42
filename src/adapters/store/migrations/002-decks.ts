import { type Kysely, sql } from "kysely";

// The long columns come last, where SQLite need not read them to make a list.
const STATEMENTS = [
  `create table decks (
    id text not null primary key,
    owner_id text not null references users,
    name text not null,
    visibility text not null,
    search_text text not null,
    created_at text not null,
    updated_at text not null,
    format text,
    cover_card_id text,
    version integer not null,
    card_count integer not null,
    description text,
    cards text not null
  )`,
  "create index decks_by_owner on decks (owner_id, updated_at, id)",
  "create index decks_by_visibility on decks (visibility, updated_at, id, search_text)",
  `create table deck_versions (
    deck_id text not null references decks on delete cascade,
    version integer not null,
    change text not null,
    created_at text not null,
    content text not null,
    primary key (deck_id, version)
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
