// Every restore leaves a new random number in the database. A process that keeps rows in memory compares it with the
// one that it read them under, since after a restore the same ids and versions can stand for other content.
import { randomInt } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import type { Database } from "./schema.ts";
import { RESTORED, signal } from "./signals.ts";

/** The row of `tallies` that holds it. */
const NAME = "restoreId";

/** An expression to select beside a row. It is 0 in a database that was never restored. */
export const restoreId: RawBuilder<number> = sql`coalesce((select count from tallies where name = ${NAME}), 0)`;

/** Within the restore's transaction. */
export async function markRestored(db: Database): Promise<void> {
  await db.deleteFrom("tallies").where("name", "=", NAME).execute();
  await db
    .insertInto("tallies")
    .values({ name: NAME, count: randomInt(1, 2 ** 31) })
    .execute();
  await signal(db, RESTORED);
}
