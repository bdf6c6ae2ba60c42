// A small list can make a huge reply, since a text that is stored once may be written for every card.
import { fitsAsJson } from "../../core/text/json-bounds.ts";
import { Refusal } from "../refusal.ts";

const MAX_REPLY_MEGABYTES = 32;

export function fitsInReply(data: unknown): boolean {
  return fitsAsJson(data, MAX_REPLY_MEGABYTES * 2 ** 20);
}

/** Gives back `data`, unless it is too large to send. */
export function withinReplyLimit<Data>(data: Data): Data {
  if (fitsInReply(data)) return data;
  const message = `A reply may be at most ${MAX_REPLY_MEGABYTES} MB. Ask for less, or use the command line.`;
  throw new Refusal("invalid", message);
}

/** For a job's large result. Bytes pass between threads in one copy, where objects would be built again. */
export function replyJson(data: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(withinReplyLimit(data)));
}
