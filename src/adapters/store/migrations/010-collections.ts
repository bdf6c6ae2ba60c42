import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  `create table collections (
    id text not null primary key,
    owner_id text not null unique references users,
    name text not null,
    visibility text not null,
    search_text text not null,
    created_at text not null,
    updated_at text not null,
    version integer not null,
    digest text not null
  )`,
  `create table collection_versions (
    collection_id text not null references collections on delete cascade,
    version integer not null,
    change text not null,
    created_at text not null,
    content text not null,
    primary key (collection_id, version)
  )`,
  `create table collection_parts (
    collection_id text not null references collections on delete cascade,
    digest text not null,
    version integer not null,
    content text not null,
    primary key (collection_id, digest)
  )`,
  `create table collection_shares (
    collection_id text not null references collections on delete cascade,
    user_id text not null references users on delete cascade,
    shows text not null,
    primary key (collection_id, user_id)
  )`,
  "create index collection_shares_by_user on collection_shares (user_id)",
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
