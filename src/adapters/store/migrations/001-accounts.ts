import { type Kysely, sql } from "kysely";
import { isPostgres } from "../engine.ts";

const EVERYWHERE = [
  `create table users (
    id text not null primary key,
    name text not null,
    name_key text not null unique,
    password_hash text not null,
    created_at text not null
  )`,
  `create table sessions (
    token_hash text not null primary key,
    user_id text not null references users on delete cascade,
    expires_at text not null
  )`,
  "create index sessions_by_user on sessions (user_id)",
  "create index sessions_by_expiry on sessions (expires_at)",
  `create table api_keys (
    id text not null primary key,
    user_id text not null references users on delete cascade,
    name text not null,
    token_hash text not null unique,
    prefix text not null,
    scopes text not null,
    created_at text not null
  )`,
  "create index api_keys_by_user on api_keys (user_id)",
  "create table replays (fingerprint text not null primary key, body text not null, expires_at text not null)",
  "create index replays_by_expiry on replays (expires_at)",
  "create table tallies (name text not null primary key, count integer not null)",
];

// Hits are numbered in their bucket, so the two ends of the window give their count without a scan. The function
// insists on the index, because it keeps its plans, and one made while the table was empty would read every row.
const POSTGRES_ONLY = [
  `create unlogged table rate_hits (
    bucket text not null,
    expires_at bigint not null,
    number bigint not null,
    primary key (bucket, expires_at, number)
  )`,
  `create function take_rate_hit(
    of_bucket text, most integer, now_ms bigint, window_ms bigint,
    out allowed boolean, out used integer, out reset_at double precision
  ) language plpgsql set enable_seqscan = off set enable_sort = off as $$
  declare
    oldest rate_hits;
    newest rate_hits;
  begin
    perform pg_advisory_xact_lock(hashtextextended(of_bucket, 0));
    select * into oldest from rate_hits where bucket = of_bucket and expires_at > now_ms
      order by expires_at, number limit 1;
    select * into newest from rate_hits where bucket = of_bucket order by expires_at desc, number desc limit 1;
    used := coalesce(newest.number - oldest.number + 1, 0);
    allowed := used < most;
    reset_at := coalesce(oldest.expires_at, now_ms + window_ms);
    if allowed then
      insert into rate_hits
        values (of_bucket, greatest(now_ms + window_ms, newest.expires_at), coalesce(newest.number, 0) + 1);
      used := used + 1;
    end if;
  end $$`,
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of [...EVERYWHERE, ...(isPostgres(db) ? POSTGRES_ONLY : [])]) {
    await sql.raw(statement).execute(db);
  }
}
