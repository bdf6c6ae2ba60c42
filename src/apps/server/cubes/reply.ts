// Sends a cube. Its list can be megabytes long, so it is written into the reply a piece at a time.
import type { FastifyReply } from "fastify";
import type { Database } from "../../../adapters/store/schema.ts";
import type { Diagnostic } from "../../../core/text/diagnostic.ts";
import type { StoredCube } from "../../../services/cubes/content.ts";
import { listTexts } from "../../../services/cubes/pieces.ts";
import { jsonPieces } from "../../../services/event-loop/json-in-turns.ts";
import { newTurnTimer } from "../../../services/event-loop/turns.ts";
import { sendParts } from "../http/replies.ts";

/** No JSON string can hold this, because its quotes would be escaped. */
const EMPTY_LIST = '"list":""';

/** A cube's reply, with an empty list for `sendWithList` to fill unless `list` is given. */
export function listless<Data extends object>(
  data: Data,
  diagnostics: Diagnostic[] = [],
  list = "",
): { data: Data & { list: string }; meta?: { diagnostics: Diagnostic[] } } {
  return { data: { ...data, list }, ...(diagnostics.length > 0 && { meta: { diagnostics } }) };
}

/** Sends a reply, or its recorded JSON, with `texts` in place of its empty list. A list that it has is left alone. */
export async function sendWithList(
  reply: FastifyReply,
  answer: object | string,
  texts: Iterable<string> | AsyncIterable<string>,
): Promise<never> {
  const json = typeof answer === "string" ? answer : String(reply.serialize(answer));
  const emptyAt = json.indexOf(EMPTY_LIST);
  const cut = emptyAt < 0 ? json.length : emptyAt + EMPTY_LIST.length - 1;
  const parts = [Buffer.from(json.slice(0, cut))];
  const turnTimer = newTurnTimer();
  for await (const text of emptyAt < 0 ? [] : texts) {
    parts.push(Buffer.from(JSON.stringify(text).slice(1, -1)));
    await turnTimer.pause();
  }
  // Only reads are refused for lack of room. Any other request has made its change, and the client must hear of that.
  sendParts(reply, [...parts, Buffer.from(json.slice(cut))], { mayRefuse: reply.request.method === "GET" });
  return undefined as never;
}

export function sendCube(
  db: Database,
  reply: FastifyReply,
  cube: Pick<StoredCube, "pieces">,
  diagnostics?: Diagnostic[],
): Promise<never> {
  return sendWithList(reply, listless(cube, diagnostics), listTexts(db, cube.pieces));
}

/** Sends `{data}`, written in short turns. */
export async function sendInTurns(reply: FastifyReply, data: unknown): Promise<never> {
  const parts: Buffer[] = [];
  for await (const piece of jsonPieces({ data })) parts.push(Buffer.from(piece));
  sendParts(reply, parts);
  return undefined as never;
}
