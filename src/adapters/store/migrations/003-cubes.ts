import { type Kysely, sql } from "kysely";

// The list comes last, where SQLite need not read it to make a listing.
const STATEMENTS = [
  `create table cubes (
    id text not null primary key,
    owner_id text not null references users,
    name text not null,
    visibility text not null,
    search_text text not null,
    created_at text not null,
    updated_at text not null,
    card_count text not null,
    description text,
    list text not null
  )`,
  "create index cubes_by_owner on cubes (owner_id, updated_at, id)",
  "create index cubes_by_visibility on cubes (visibility, updated_at, id, search_text)",
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
