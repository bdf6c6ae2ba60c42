// Identifies the caller of a request, applies rate limits and checks permissions.
import type { Usage } from "../../adapters/store/rate-log.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { Instance } from "../instance.ts";
import { Refusal } from "../refusal.ts";
import { findKeyOwner } from "./keys.ts";
import type { Scope } from "./scopes.ts";
import { userOfSession } from "./sessions.ts";
import type { User } from "./users.ts";

const RATE_WINDOW_MS = 60_000;

export type Caller =
  | { kind: "key"; user: User; keyId: string; scopes: readonly Scope[] }
  | { kind: "session"; user: User }
  | { kind: "anonymous" | "wrong key"; user?: undefined };

/** Who may call a route. A route that sets none of these fields is public. */
export interface Access {
  /** The caller must be signed in, or have a key with this scope. */
  scope?: Scope;
  /** Used with `scope`: anonymous callers are allowed too, and see only what is shared. */
  orAnonymous?: true;
  /** The caller must be signed in. An API key is not accepted. */
  signedIn?: true;
}

/** Identifies the caller. An API key takes precedence, even a wrong one. An expired session counts as anonymous. */
export async function identify(db: Database, { key, session }: { key?: string; session?: string }): Promise<Caller> {
  if (key !== undefined) {
    const holder = await findKeyOwner(db, key);
    return holder ? { kind: "key", ...holder } : { kind: "wrong key" };
  }
  const user = session ? await userOfSession(db, session) : undefined;
  return user ? { kind: "session", user } : { kind: "anonymous" };
}

/** Counts a request against the caller's per-minute rate limit. */
export async function countRequest(
  { settings: { rateLimits }, rateLog }: Instance,
  caller: Caller,
  { address, fromWebApp }: { address: string; fromWebApp: boolean },
): Promise<Usage & { most: number }> {
  const [bucket, most] = ((): [string, number] => {
    if (caller.kind === "key") return [caller.keyId, rateLimits.key];
    if (caller.kind === "session") return [caller.user.id, rateLimits.web];
    return fromWebApp ? [`web:${address}`, rateLimits.web] : [`anonymous:${address}`, rateLimits.anonymous];
  })();
  return { ...(await rateLog.take(bucket, { most, windowMs: RATE_WINDOW_MS }, Date.now())), most };
}

export function authorize(caller: Caller, { scope, orAnonymous, signedIn }: Access): void {
  if (caller.kind === "wrong key") {
    throw new Refusal("unauthenticated", 'The API key is wrong or revoked. Send "Authorization: Bearer mtgf_…".');
  }
  if (caller.kind === "anonymous" && signedIn) throw new Refusal("unauthenticated", "Sign in to do this.");
  if (caller.kind === "anonymous" && scope && !orAnonymous) {
    throw new Refusal("unauthenticated", `This needs an API key with the scope ${scope}, sent as a Bearer token.`);
  }
  if (caller.kind === "key" && signedIn) {
    throw new Refusal("forbidden", "An API key cannot manage keys or the account. Sign in to do this.");
  }
  if (caller.kind === "key" && scope && !caller.scopes.includes(scope)) {
    throw new Refusal("forbidden", `This API key lacks the required scope ${scope}.`);
  }
}
