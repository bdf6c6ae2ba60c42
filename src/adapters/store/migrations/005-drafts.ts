import { type Kysely, sql } from "kysely";

// A table's row is rewritten at every pick, so its cube, which is large and never changes, is kept apart.
const STATEMENTS = [
  `create table drafts (
    id text not null primary key,
    opener text not null,
    name text not null,
    status text not null,
    version integer not null,
    cube_bytes integer not null,
    created_at text not null,
    updated_at text not null,
    due_at text,
    expires_at text,
    state text not null
  )`,
  "create index drafts_by_opener on drafts (opener)",
  "create index drafts_by_due_at on drafts (due_at) where due_at is not null",
  "create index drafts_by_expiry on drafts (expires_at) where expires_at is not null",
  `create table draft_cubes (
    draft_id text not null primary key references drafts on delete cascade,
    cube text not null
  )`,
  `create table draft_records (
    draft_id text not null references drafts on delete cascade,
    version integer not null,
    content text not null,
    primary key (draft_id, version)
  )`,
  `create table draft_members (
    user_id text not null references users on delete cascade,
    draft_id text not null references drafts on delete cascade,
    primary key (user_id, draft_id)
  )`,
  "create index draft_members_by_draft on draft_members (draft_id)",
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
