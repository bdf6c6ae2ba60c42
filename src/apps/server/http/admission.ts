// Authenticates, rate-limits and authorises every request under /api, before its body is read.
import type { FastifyReply, FastifyRequest } from "fastify";
import { authorize, countRequest, identify } from "../../../services/accounts/callers.ts";
import type { User } from "../../../services/accounts/users.ts";
import type { Instance } from "../../../services/instance.ts";
import { Refusal } from "../../../services/refusal.ts";
import { addressOf, refuseCrossSite, requestSource } from "./origin.ts";
import { sessionToken } from "./session-cookie.ts";

export async function admit(instance: Instance, request: FastifyRequest, reply: FastifyReply): Promise<void> {
  const caller = await identify(instance.db, credentialsOf(request));
  const from = { address: addressOf(request), fromWebApp: requestSource(request) === "same-origin" };
  const { allowed, most, used, resetAt } = await countRequest(instance, caller, from);
  reply.header("x-ratelimit-limit", most);
  reply.header("x-ratelimit-remaining", Math.max(0, most - used));
  reply.header("x-ratelimit-reset", Math.ceil(resetAt / 1000));
  if (caller.user) reply.header("cache-control", "no-store");
  if (!allowed) {
    const retryAfterMs = resetAt - Date.now();
    throw new Refusal("throttled", `Too many requests: the limit is ${most} a minute.`, { retryAfterMs });
  }
  if (caller.kind === "session" && !/^(GET|HEAD)$/.test(request.method)) await refuseCrossSite(request);
  authorize(caller, request.routeOptions.config);
  request.caller = caller;
}

export function credentialsOf(request: FastifyRequest): { key?: string; session?: string } {
  return { key: keyIn(request), session: sessionToken(request) };
}

/** Returns the calling user, on a route that does not allow anonymous callers. */
export function userOf({ caller }: FastifyRequest): User {
  if (!caller.user) throw new Error("The route's config must ask for a scope or a sign-in.");
  return caller.user;
}

// Basic credentials are ignored, because they are meant for a reverse proxy. Any other header that is not a bearer
// token gives "", which is refused as a wrong key.
function keyIn({ headers: { authorization } }: FastifyRequest): string | undefined {
  if (authorization === undefined || /^basic /i.test(authorization)) return undefined;
  return /^bearer +(\S+)$/i.exec(authorization)?.[1] ?? "";
}
