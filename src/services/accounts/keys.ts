import { deleteKey, insertKey, keyByToken, keysOf } from "../../adapters/store/accounts.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { Refusal } from "../refusal.ts";
import { digest, newToken } from "../tokens.ts";
import { SCOPES, type Scope } from "./scopes.ts";
import type { User } from "./users.ts";

export const MAX_KEYS = 100;

const PREFIX_LENGTH = "mtgf_0000".length;

export interface ApiKey {
  id: string;
  name: string;
  /** The first characters of the key, which let its owner tell it from their other keys. */
  prefix: string;
  scopes: Scope[];
  createdAt: string;
}

/** Creates an API key. Only its hash is stored, so the key itself can never be shown again. */
export async function createKey(
  db: Database,
  user: User,
  { name = "API key", scopes }: { name?: string; scopes: readonly Scope[] },
): Promise<ApiKey & { key: string }> {
  if ((await keysOf(db, user.id)).length >= MAX_KEYS) {
    throw new Refusal("conflict", `An account may have at most ${MAX_KEYS} keys. Revoke one first.`);
  }
  const key = newToken("mtgf");
  const shown = { id: newToken("ky"), name, prefix: key.slice(0, PREFIX_LENGTH), createdAt: new Date().toISOString() };
  const stored = scopes.join(" ");
  await insertKey(db, { ...shown, scopes: stored, userId: user.id, tokenHash: digest(key) });
  return { ...shown, scopes: parseScopes(stored), key };
}

export async function listKeys(db: Database, user: User): Promise<ApiKey[]> {
  return (await keysOf(db, user.id)).map(({ id, name, prefix, scopes, createdAt }) => ({
    id,
    name,
    prefix,
    scopes: parseScopes(scopes),
    createdAt,
  }));
}

export async function revokeKey(db: Database, user: User, id: string): Promise<void> {
  if (!(await keysOf(db, user.id)).some((key) => key.id === id)) throw new Refusal("missing", "Key not found");
  await deleteKey(db, id);
}

export async function findKeyOwner(
  db: Database,
  key: string,
): Promise<{ user: User; keyId: string; scopes: Scope[] } | undefined> {
  const row = await keyByToken(db, digest(key));
  return row && { user: { id: row.userId, name: row.userName }, keyId: row.id, scopes: parseScopes(row.scopes) };
}

function parseScopes(stored: string): Scope[] {
  const names = stored.split(" ");
  return SCOPES.filter((scope) => names.includes(scope));
}
