import { type Kysely, sql } from "kysely";

const STATEMENTS = [
  "alter table replays add column user_id text",
  "alter table replays add column bytes integer not null default 0",
  "create index replays_by_user on replays (user_id, expires_at, bytes)",
  // The sum is held to what the column can take.
  `insert into tallies (name, count)
    select 'deckBytes:' || owner_id, case when bytes < 2000000000 then bytes else 2000000000 end
    from (
      select owner_id, sum(octet_length(content)) as bytes from deck_versions join decks on id = deck_id group by owner_id
    ) as used`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
