import type { Database, Tables } from "./schema.ts";

type Link = Tables["discordLinks"];

export function selectLink(
  db: Database,
  column: "userId" | "holder" | "codeHash",
  value: string,
): Promise<Link | undefined> {
  return db.selectFrom("discordLinks").selectAll().where(column, "=", value).executeTakeFirst();
}

export async function upsertLink(db: Database, userId: string, changes: Partial<Link>): Promise<void> {
  await db
    .insertInto("discordLinks")
    .values({ ...changes, userId })
    .onConflict((on) => on.column("userId").doUpdateSet(changes))
    .execute();
}

export async function deleteLink(db: Database, column: "userId" | "holder", value: string): Promise<void> {
  await db.deleteFrom("discordLinks").where(column, "=", value).execute();
}
