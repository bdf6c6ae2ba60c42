import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "alter table leagues add column took_hidden_entries integer not null default 0",
  `update leagues set took_hidden_entries = 1 where hide_lists = 1 and exists (
    select 1 from stamps
    where league_id = leagues.id and holder <> leagues.owner_id and (starts_at is null or stamped_at < starts_at)
  )`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
