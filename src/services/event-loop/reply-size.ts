// Limits the size of replies. A small list can make a huge one, since a shared text is written out for every card.
import { fitsAsJson } from "../../core/text/json-bounds.ts";
import { Refusal } from "../refusal.ts";

const MAX_REPLY_MEGABYTES = 32;

export function fitsInReply(data: unknown): boolean {
  return fitsAsJson(data, MAX_REPLY_MEGABYTES * 2 ** 20);
}

/** Returns `data`, or throws a refusal if it is too large to send. */
export function withinReplyLimit<Data>(data: Data): Data {
  if (fitsInReply(data)) return data;
  const message = `A reply may be at most ${MAX_REPLY_MEGABYTES} MB. Ask for less, or use the command line.`;
  throw new Refusal("invalid", message);
}

/** Writes a job's large result as JSON bytes, which pass between threads much faster than objects do. */
export function replyJson(data: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(withinReplyLimit(data)));
}
