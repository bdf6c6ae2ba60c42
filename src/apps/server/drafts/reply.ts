import type { FastifyReply } from "fastify";
import { replyBytes } from "../../../services/drafts/replies.ts";
import { isSmallJson } from "../../../services/event-loop/json-in-turns.ts";
import { JSON_TYPE, sendParts } from "../http/replies.ts";

/**
 * Sends `{data}`. A large reply is serialised in short steps so as not to block the event loop, which bypasses the
 * route's response schema.
 */
export async function sendInTurns(reply: FastifyReply, data: unknown): Promise<never> {
  if (isSmallJson(data)) return { data } as never;
  const parts = await replyBytes({ data });
  // `sendParts` may refuse when the server is busy, and the reply to a change must not be lost.
  if (reply.request.method !== "GET") {
    reply.type(JSON_TYPE);
    return Buffer.concat(parts) as never;
  }
  sendParts(reply, parts);
  return undefined as never;
}
