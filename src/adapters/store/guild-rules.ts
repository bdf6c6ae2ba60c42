// How each Discord server's rules differ from the group's, as JSON.
import type { Database } from "./schema.ts";

export async function selectGuildRules(db: Database, guildId: string): Promise<string | undefined> {
  return (await db.selectFrom("guildRules").select("changes").where("guildId", "=", guildId).executeTakeFirst())
    ?.changes;
}

export async function saveGuildRules(db: Database, guildId: string, changes: string): Promise<void> {
  await db
    .insertInto("guildRules")
    .values({ guildId, changes })
    .onConflict((on) => on.column("guildId").doUpdateSet({ changes }))
    .execute();
}
