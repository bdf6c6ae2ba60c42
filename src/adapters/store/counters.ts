// Named counters, stored in the `tallies` table. They are updated along with what they count, so a total needs no scan.
import type { Database } from "./schema.ts";

export async function addToCounter(db: Database, name: string, change: number): Promise<void> {
  await db
    .insertInto("tallies")
    .values({ name, count: change })
    .onConflict((on) => on.column("name").doUpdateSet((row) => ({ count: row("tallies.count", "+", change) })))
    .execute();
}

export async function readCounter(db: Database, name: string): Promise<number> {
  return (await db.selectFrom("tallies").select("count").where("name", "=", name).executeTakeFirst())?.count ?? 0;
}
