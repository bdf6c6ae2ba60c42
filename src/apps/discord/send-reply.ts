import { type BaseMessageOptions, DiscordAPIError } from "discord.js";
import type { Reply } from "./command.ts";
import { messageOf, plainMessageOf } from "./message.ts";

/** Sends a reply. If Discord rejects it, sends the text alone and then rethrows the error so that it is logged. */
export async function sendReply(reply: Reply, send: (message: BaseMessageOptions) => Promise<unknown>): Promise<void> {
  try {
    await send(messageOf(reply));
  } catch (error) {
    // A second failure is ignored, because the first error explains it.
    if (error instanceof DiscordAPIError) await send(plainMessageOf(reply)).catch(() => {});
    throw error;
  }
}
