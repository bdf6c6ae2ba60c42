import { type BaseMessageOptions, DiscordAPIError } from "discord.js";
import type { Reply } from "./command.ts";
import { messageOf, plainMessageOf } from "./message.ts";

/** Sends a reply. If Discord refuses it, sends its text alone, and still throws the refusal for the log. */
export async function deliver(reply: Reply, send: (message: BaseMessageOptions) => Promise<unknown>): Promise<void> {
  try {
    await send(messageOf(reply));
  } catch (error) {
    // If the text is refused as well, the first refusal says why.
    if (error instanceof DiscordAPIError) await send(plainMessageOf(reply)).catch(() => {});
    throw error;
  }
}
