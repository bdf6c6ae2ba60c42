import { createHash } from "node:crypto";
import { deflateSync } from "node:zlib";
import { type Kysely, sql } from "kysely";

const PIECE_BYTES = 64 * 1024;

const STATEMENTS = [
  "alter table cubes add column pieces text not null default ''",
  `create table cube_versions (
    cube_id text not null references cubes on delete cascade,
    version integer not null,
    change text not null,
    created_at text not null,
    note text,
    content text not null,
    primary key (cube_id, version)
  )`,
  "create table list_pieces (hash text not null primary key, bytes integer not null, content text not null)",
  `create table cube_pieces (
    cube_id text not null references cubes on delete cascade,
    hash text not null references list_pieces,
    primary key (cube_id, hash)
  )`,
  "create index cube_pieces_by_hash on cube_pieces (hash)",
  `create table cube_co_owners (
    cube_id text not null references cubes on delete cascade,
    user_id text not null references users on delete cascade,
    primary key (cube_id, user_id)
  )`,
  "create index cube_co_owners_by_user on cube_co_owners (user_id)",
  // A row outlives a guest table's expiry, so it has no foreign key to the table.
  `create table cube_drafts (
    draft_id text not null primary key,
    cube_id text not null references cubes on delete cascade,
    name text not null,
    finished_at text not null,
    is_open integer not null,
    bytes integer not null,
    results text not null,
    content text not null
  )`,
  "create index cube_drafts_by_cube on cube_drafts (cube_id, finished_at, draft_id)",
];

type Cube = Record<"owner_id" | "name" | "visibility" | "card_count" | "updated_at" | "list", string> & {
  description: string | null;
};

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
  const { rows } = await sql<{ id: string }>`select id from cubes`.execute(db);
  for (const { id } of rows) await makeFirstVersion(db, id);
  await sql`alter table cubes drop column list`.execute(db);
}

async function makeFirstVersion(db: Kysely<unknown>, id: string): Promise<void> {
  const cube = (await sql<Cube>`select * from cubes where id = ${id}`.execute(db)).rows[0] as Cube;
  const list = Buffer.from(cube.list);
  const hashes: string[] = [];
  let bytes = 0;
  for (let at = 0; at < list.length; at += PIECE_BYTES) {
    const piece = list.subarray(at, at + PIECE_BYTES);
    const hash = createHash("sha256").update(piece).digest("base64url");
    if (!hashes.includes(hash)) {
      const content = deflateSync(piece).toString("base64");
      await sql`insert into list_pieces values (${hash}, ${content.length}, ${content}) on conflict do nothing`.execute(
        db,
      );
      await sql`insert into cube_pieces values (${id}, ${hash})`.execute(db);
      bytes += content.length;
    }
    hashes.push(hash);
  }
  const { name, description, visibility, card_count: cardCount } = cube;
  const pieces = hashes.join(" ");
  const content = JSON.stringify({ name, description, visibility, cardCount, pieces });
  await sql`update cubes set pieces = ${pieces}, list = '', version = 1 where id = ${id}`.execute(db);
  await sql`insert into cube_versions values (${id}, 1, 'Created', ${cube.updated_at}, null, ${content})`.execute(db);
  await sql`insert into tallies (name, count) values (${`cubeBytes:${cube.owner_id}`}, ${bytes + Buffer.byteLength(content)})
    on conflict (name) do update set count = tallies.count + excluded.count`.execute(db);
}
