// Sends large replies, and limits the total size of those that clients have not yet read.
import type { OutgoingHttpHeaders } from "node:http";
import { Readable } from "node:stream";
import type { FastifyReply } from "fastify";
import { nextStep } from "../../../services/event-loop/turns.ts";
import { Refusal } from "../../../services/refusal.ts";
import type { Routes } from "./context.ts";

export const JSON_TYPE = "application/json; charset=utf-8";

const LARGE_BYTES = 1024 * 1024;
const MAX_UNSENT_MEGABYTES = 128;
/** The memory that a streamed reply is assumed to hold until it has been sent. */
const STREAM_BYTES = 16 * LARGE_BYTES;
const STALLED_MS = 60_000;

let unsentBytes = 0;

/** Moves each large reply out of the heap, and counts it until it is sent. */
export function boundReplies(server: Routes): void {
  server.addHook("onSend", ({ method }, reply, payload, done) => {
    if (typeof payload !== "string" || payload.length < LARGE_BYTES) return done(null, payload);
    nextStep()
      .then(() => {
        // Only reads are refused. Any other request has made its change by now, and the client must hear of that.
        if (method === "GET") requireRoom();
        const bytes = Buffer.from(payload);
        countUntilSent(reply, bytes.length);
        return bytes;
      })
      .then((bytes) => done(null, bytes), done);
  });
}

/** Sends JSON that is already in pieces of bytes, without joining them, which is slow for a large reply. */
export function sendParts(reply: FastifyReply, parts: readonly Uint8Array[], { mayRefuse = true } = {}): void {
  const bytes = parts.reduce((sum, { length }) => sum + length, 0);
  if (bytes >= LARGE_BYTES) {
    if (mayRefuse) requireRoom();
    countUntilSent(reply, bytes);
  }
  const { raw } = reply.type(JSON_TYPE).header("content-length", bytes).hijack();
  raw.writeHead(reply.statusCode, reply.getHeaders() as OutgoingHttpHeaders).cork();
  for (const part of parts) raw.write(part);
  raw.end();
}

/** Sends `{data}`, where a job has already written the data as JSON. */
export function sendData(reply: FastifyReply, json: Uint8Array): void {
  sendParts(reply, [Buffer.from('{"data":'), json, Buffer.from("}")]);
}

/** Sends `{data, meta}`, producing items only as fast as the client reads them. A small page goes in one piece. */
export function sendItems(reply: FastifyReply, items: AsyncIterable<unknown>, meta: object): Promise<never> {
  async function* pieces(): AsyncGenerator<Buffer> {
    let [json, comma, isCounted] = ['{"data":[', "", false];
    for await (const item of items) {
      json += comma + JSON.stringify(item);
      comma = ",";
      if (json.length < LARGE_BYTES) continue;
      if (!isCounted) {
        requireRoom();
        countUntilSent(reply, STREAM_BYTES);
        isCounted = true;
      }
      const piece = Buffer.from(json);
      json = "";
      yield piece;
    }
    yield Buffer.from(`${json}],"meta":${JSON.stringify(meta)}}`);
  }
  return reply.type(JSON_TYPE).send(Readable.from(pieces(), { objectMode: false })) as never;
}

function requireRoom(): void {
  if (unsentBytes < MAX_UNSENT_MEGABYTES * 2 ** 20) return;
  const message = `The server is busy: at most ${MAX_UNSENT_MEGABYTES} MB of large replies may wait to be read. Try again shortly.`;
  throw new Refusal("throttled", message, { retryAfterMs: 5000 });
}

function countUntilSent({ raw, request: { socket } }: FastifyReply, bytes: number): void {
  if (socket.destroyed) return;
  unsentBytes += bytes;
  let counted = bytes;
  const release = (): void => {
    unsentBytes -= counted;
    counted = 0;
    socket.off("close", release);
  };
  raw.on("close", release).setTimeout(STALLED_MS, () => raw.destroy());
  // A reply that waits behind another on its connection is not told when the connection closes.
  socket.on("close", release);
}
