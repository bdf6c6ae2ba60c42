// Limits the size of a table's replies. A reply can be far larger than the table, since every pick shows its whole
// pack.

import { newGate } from "../event-loop/gates.ts";
import { jsonPieces } from "../event-loop/json-in-turns.ts";
import { Refusal } from "../refusal.ts";

const MAX_REPLY_MEGABYTES = 64;
const LARGE_BYTES = 1024 * 1024;

const largeReplies = newGate(2, 32);

/** Serialises a value to JSON buffers, which live outside the heap. It yields to the event loop as it goes. */
export async function replyBytes(value: unknown): Promise<Buffer[]> {
  const parts: Buffer[] = [];
  let bytes = 0;
  let leave: (() => void) | undefined;
  try {
    for await (const piece of jsonPieces(value)) {
      const part = Buffer.from(piece);
      parts.push(part);
      bytes += part.length;
      if (bytes > LARGE_BYTES) leave ??= await largeReplies.enter(1);
      if (bytes > MAX_REPLY_MEGABYTES * 2 ** 20) {
        throw new Refusal("invalid", `A table's reply may be at most ${MAX_REPLY_MEGABYTES} MB, and this one is more.`);
      }
    }
    return parts;
  } finally {
    leave?.();
  }
}
