import { deleteSessions, insertUser, updatePassword, userByName } from "../../adapters/store/accounts.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database, Tables } from "../../adapters/store/schema.ts";
import { quoted } from "../../core/text/words.ts";
import { invalid, Refusal } from "../refusal.ts";
import { newToken } from "../tokens.ts";
import { hashPassword } from "./passwords.ts";

export interface User {
  id: string;
  name: string;
}

const NAME = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}_.-]{0,31}$/u;

export async function addUser(db: Database, name: string, password: string): Promise<User> {
  if (!NAME.test(name)) {
    const message = 'Use 1 to 32 letters, digits, ".", "_" and "-", starting with a letter or a digit.';
    throw invalid([{ path: ["name"], message }]);
  }
  const user = { id: newToken("us"), name };
  const passwordHash = await hashPassword(password);
  if (await insertUser(db, { ...user, nameKey: userKey(name), passwordHash, createdAt: new Date().toISOString() })) {
    return user;
  }
  throw new Refusal("conflict", `The name ${quoted(name)} is taken.`);
}

/** Returns the lookup key for a user name. Names that differ only in case have the same key. */
export function userKey(name: string): string {
  return name.normalize("NFKC").toLowerCase();
}

export async function findUser(db: Database, name: string): Promise<Tables["users"] | undefined> {
  return NAME.test(name) ? userByName(db, userKey(name)) : undefined;
}

export async function userNamed(db: Database, name: string): Promise<User> {
  const user = await findUser(db, name);
  if (!user) throw new Refusal("missing", `There is no user named ${quoted(name)}. Add one with "user add".`);
  return { id: user.id, name: user.name };
}

/** Sets the password and signs the user out everywhere, since whoever knew the old password may be signed in. */
export async function setPassword(db: Database, user: User, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await transact(db, async (db) => {
    await updatePassword(db, user.id, passwordHash);
    await deleteSessions(db, "userId", user.id);
  });
}
