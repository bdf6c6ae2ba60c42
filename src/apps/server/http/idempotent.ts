// A route that takes an Idempotency-Key declares `headers: idempotencyHeader` and returns `idempotently(...)`.
import type { FastifyReply } from "fastify";
import { z } from "zod";
import type { Database } from "../../../adapters/store/schema.ts";
import { doOnce } from "../../../services/accounts/idempotency.ts";
import { userOf } from "./admission.ts";
import { JSON_TYPE } from "./replies.ts";

export const idempotencyHeader = z.looseObject({
  "idempotency-key": z
    .string()
    .min(1)
    .max(255)
    .optional()
    .describe("Sent again with the same body within 24 hours, it gets the first reply again and changes nothing."),
});

/**
 * Runs `work` at most once for each Idempotency-Key, and repeats the first reply after that. Set the reply's status
 * first. `work` must use the database that it is given.
 */
export async function idempotently<Payload>(
  db: Database,
  reply: FastifyReply,
  work: (db: Database) => Promise<Payload>,
): Promise<Payload> {
  const { request } = reply;
  const key = request.headers["idempotency-key"];
  if (key === undefined) return work(db);
  const identity = [request.routeOptions.url, request.params, key, request.body];
  const { answer, replayed } = await doOnce(db, userOf(request), identity, async (db) =>
    String(reply.serialize(await work(db))),
  );
  if (replayed) reply.header("idempotent-replay", "true");
  // The stored bytes are sent unchanged, because a later release may have changed the route's schema.
  reply.type(JSON_TYPE);
  return answer as Payload;
}
