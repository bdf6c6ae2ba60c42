// Signing up, in and out. Every operation that checks or sets a password is rate limited.

import { deleteSessions, insertSession, keepNewestSessions, userBySession } from "../../adapters/store/accounts.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { counted } from "../../core/text/words.ts";
import type { Instance } from "../instance.ts";
import { invalid, Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import { verifyPassword } from "./passwords.ts";
import { addUser, findUser, setPassword, type User, userKey } from "./users.ts";

export const SESSION_MS = 30 * 24 * 60 * 60 * 1000;
const MAX_SESSIONS = 50;

// The strictest limit is for one address and one name together, so that a stranger's guesses do not lock the owner out.
const ATTEMPTS = { windowMs: 15 * 60 * 1000, pair: 10, address: 100, name: 100 };

export interface Credentials {
  name: string;
  password: string;
}

export interface Session {
  user: User;
  token: string;
}

export async function signUp(instance: Instance, { name, password }: Credentials, address: string): Promise<Session> {
  if (!instance.settings.signUpOpen)
    throw new Refusal("forbidden", "Sign-up is closed. Ask the site's owner for an account.");
  await countAttempt(instance, `attempts:${address}`, ATTEMPTS.address);
  return startSession(instance.db, await addUser(instance.db, name, password));
}

export async function signIn(instance: Instance, credentials: Credentials, address: string): Promise<Session> {
  const user = await authenticate(instance, credentials, address);
  if (!user) throw new Refusal("unauthenticated", "The name or the password is wrong.");
  return startSession(instance.db, user);
}

/** Changes the password, ends all of the user's sessions and starts a new one. */
export async function changePassword(
  instance: Instance,
  user: User,
  { current, password }: { current: string; password: string },
  address: string,
): Promise<Session> {
  await confirmPassword(instance, { name: user.name, password: current }, address, "current");
  await setPassword(instance.db, user, password);
  return startSession(instance.db, user);
}

export function signOut(db: Database, token: string): Promise<void> {
  return deleteSessions(db, "tokenHash", digest(token));
}

export function userOfSession(db: Database, token: string): Promise<User | undefined> {
  return userBySession(db, digest(token), new Date().toISOString());
}

async function startSession(db: Database, user: User): Promise<Session> {
  const token = newToken("ss");
  const expiresAt = new Date(Date.now() + SESSION_MS).toISOString();
  await keepNewestSessions(db, user.id, MAX_SESSIONS - 1);
  await insertSession(db, { tokenHash: digest(token), userId: user.id, expiresAt });
  return { user, token };
}

/** Checks the password. A wrong one is reported as an error in the request's `field`. */
export async function confirmPassword(
  instance: Instance,
  credentials: Credentials,
  address: string,
  field: string,
): Promise<void> {
  if (!(await authenticate(instance, credentials, address)))
    throw invalid([{ path: [field], message: "This is not your password." }]);
}

// Attempts are counted before the password is checked, so that parallel attempts cannot exceed the limit.
async function authenticate(
  instance: Instance,
  { name, password }: Credentials,
  address: string,
): Promise<User | undefined> {
  const account = digest(userKey(name));
  const pair = `attempts:${account}:${address}`;
  await countAttempt(instance, pair, ATTEMPTS.pair);
  await countAttempt(instance, `attempts:${address}`, ATTEMPTS.address);
  await countAttempt(instance, `attempts:${account}`, ATTEMPTS.name);
  const user = await findUser(instance.db, name);
  if (!(await verifyPassword(password, user?.passwordHash)) || !user) return undefined;
  await instance.rateLog.forget(pair);
  return { id: user.id, name: user.name };
}

async function countAttempt({ rateLog }: Instance, bucket: string, limit: number): Promise<void> {
  const now = Date.now();
  const { allowed, resetAt } = await rateLog.take(bucket, { most: limit, windowMs: ATTEMPTS.windowMs }, now);
  if (allowed) return;
  const wait = counted(Math.ceil((resetAt - now) / 60_000), "minute");
  throw new Refusal("throttled", `Too many attempts. Try again in ${wait}.`, { retryAfterMs: resetAt - now });
}
