// Each restore stores a new random number in the database. A process that caches rows uses it to detect a restore,
// after which the same ids and versions can refer to different content.
import { randomInt } from "node:crypto";
import { type RawBuilder, sql } from "kysely";
import type { Database } from "./schema.ts";
import { RESTORED, signal } from "./signals.ts";

/** The name of the counter that holds the number. */
const NAME = "restoreId";

/** An SQL expression for the restore id, to select along with a row. It is 0 if the database was never restored. */
export const restoreId: RawBuilder<number> = sql`coalesce((select count from tallies where name = ${NAME}), 0)`;

/** Stores a new restore id and notifies other processes. Call it inside the restore's transaction. */
export async function markRestored(db: Database): Promise<void> {
  await db.deleteFrom("tallies").where("name", "=", NAME).execute();
  await db
    .insertInto("tallies")
    .values({ name: NAME, count: randomInt(1, 2 ** 31) })
    .execute();
  await signal(db, RESTORED);
}
