import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "create table signing_keys (purpose text not null primary key, private_key text not null)",
  `create table leagues (
    id text not null primary key,
    owner_id text not null references users,
    name text not null,
    visibility text not null,
    search_text text not null,
    created_at text not null,
    updated_at text not null,
    starts_at text,
    ends_at text,
    hide_lists integer not null,
    late_entries integer not null,
    description text,
    rules text not null
  )`,
  "create index leagues_by_owner on leagues (owner_id, updated_at, id)",
  "create index leagues_by_visibility on leagues (visibility, updated_at, id, search_text)",
  `create table stamps (
    id text not null primary key,
    holder text not null,
    player text,
    league_id text references leagues on delete set null,
    name text,
    approved integer not null,
    main_cents integer not null,
    sideboard_cents integer not null,
    hash text not null,
    rules_digest text not null,
    stamped_at text not null,
    document text not null
  )`,
  "create index stamps_by_holder on stamps (holder, stamped_at, id)",
  "create unique index stamps_by_league on stamps (league_id, holder)",
  "create table guild_rules (guild_id text not null primary key, changes text not null)",
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
