// Users, their sign-ins and their API keys.
import type { Database, Tables } from "./schema.ts";

/** Inserts a user. Returns false if the name is taken. */
export async function insertUser(db: Database, user: Tables["users"]): Promise<boolean> {
  const insert = db.insertInto("users").values(user);
  const { numInsertedOrUpdatedRows } = await insert.onConflict((on) => on.doNothing()).executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}

export function userByName(db: Database, nameKey: string): Promise<Tables["users"] | undefined> {
  return db.selectFrom("users").selectAll().where("nameKey", "=", nameKey).executeTakeFirst();
}

export async function updatePassword(db: Database, userId: string, passwordHash: string): Promise<void> {
  await db.updateTable("users").set({ passwordHash }).where("id", "=", userId).execute();
}

/** Deletes a user, with their sessions and keys. Call it in a transaction, after deleting everything that they own. */
export async function deleteUser(db: Database, id: string): Promise<void> {
  await db.deleteFrom("replays").where("userId", "=", id).execute();
  const counters = ["collections", "decks", "deckBytes", "cubes", "cubeBytes", "leagues"].map(
    (kind) => `${kind}:${id}`,
  );
  await db.deleteFrom("tallies").where("name", "in", counters).execute();
  await db.deleteFrom("users").where("id", "=", id).execute();
}

export async function insertSession(db: Database, session: Tables["sessions"]): Promise<void> {
  await db.insertInto("sessions").values(session).execute();
}

export async function keepNewestSessions(db: Database, userId: string, limit: number): Promise<void> {
  const newest = db
    .selectFrom("sessions")
    .select("tokenHash")
    .where("userId", "=", userId)
    .orderBy("expiresAt", "desc")
    .limit(limit);
  await db.deleteFrom("sessions").where("userId", "=", userId).where("tokenHash", "not in", newest).execute();
}

export function userBySession(
  db: Database,
  tokenHash: string,
  now: string,
): Promise<{ id: string; name: string } | undefined> {
  return db
    .selectFrom("sessions")
    .innerJoin("users", "users.id", "sessions.userId")
    .select(["users.id", "users.name"])
    .where("tokenHash", "=", tokenHash)
    .where("expiresAt", ">", now)
    .executeTakeFirst();
}

export async function deleteSessions(db: Database, column: "tokenHash" | "userId", value: string): Promise<void> {
  await db.deleteFrom("sessions").where(column, "=", value).execute();
}

export async function insertKey(db: Database, key: Tables["apiKeys"]): Promise<void> {
  await db.insertInto("apiKeys").values(key).execute();
}

export function keyByToken(
  db: Database,
  tokenHash: string,
): Promise<{ id: string; scopes: string; userId: string; userName: string } | undefined> {
  return db
    .selectFrom("apiKeys")
    .innerJoin("users", "users.id", "apiKeys.userId")
    .select(["apiKeys.id", "scopes", "userId", "users.name as userName"])
    .where("tokenHash", "=", tokenHash)
    .executeTakeFirst();
}

export function keysOf(db: Database, userId: string): Promise<Tables["apiKeys"][]> {
  const keys = db.selectFrom("apiKeys").selectAll().where("userId", "=", userId);
  return keys.orderBy("createdAt", "desc").orderBy("id").execute();
}

export async function deleteKey(db: Database, id: string): Promise<void> {
  await db.deleteFrom("apiKeys").where("id", "=", id).execute();
}
