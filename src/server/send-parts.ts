import type { OutgoingHttpHeaders } from "node:http";
import type { FastifyReply } from "fastify";

/** Sends JSON that is ready as pieces of bytes. Joining the pieces of a large reply costs more than all else in it. */
export function sendParts(reply: FastifyReply, parts: readonly Uint8Array[]): void {
  const bytes = parts.reduce((sum, { length }) => sum + length, 0);
  const { raw } = reply.type("application/json; charset=utf-8").header("content-length", bytes).hijack();
  raw.writeHead(reply.statusCode, reply.getHeaders() as OutgoingHttpHeaders).cork();
  for (const part of parts) raw.write(part);
  raw.end();
}
