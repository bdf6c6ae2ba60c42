import { type Kysely, sql } from "kysely";

// The list moves behind the new column. It must stay last, where SQLite need not read it to make a listing.
const STATEMENTS = [
  "alter table cubes add column version integer not null default 1",
  "alter table cubes rename column list to old_list",
  "alter table cubes add column list text not null default ''",
  "update cubes set list = old_list, old_list = ''",
  "alter table cubes drop column old_list",
];

export async function up(db: Kysely<unknown>): Promise<void> {
  for (const statement of STATEMENTS) await sql.raw(statement).execute(db);
}
