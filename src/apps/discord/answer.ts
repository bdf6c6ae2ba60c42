import { StorageFailure } from "../../adapters/store/storage-failure.ts";
import { Failure } from "../../core/text/failure.ts";
import type { BotCommand, BotContext, CommandRequest, Reply } from "./command.ts";
import { escapeText } from "./message.ts";

const RATE_LIMIT = { most: 20, windowMs: 60_000 };

/** Runs a command within the user's rate limit. It never throws: an error becomes the reply. */
export type CommandRunner = (
  command: BotCommand,
  request: CommandRequest,
) => Promise<{ reply: Reply; failed: boolean }>;

export function createCommandRunner(context: BotContext, onFault: (error: unknown) => void): CommandRunner {
  return async (command, request) => {
    try {
      const { allowed } = await context.rateLog.take(request.user.id, RATE_LIMIT, Date.now());
      if (!allowed) throw new Failure(`You may give ${RATE_LIMIT.most} commands a minute. Try again soon.`);
      return { reply: await command.run(request, context), failed: false };
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof StorageFailure) onFault(error);
      const message =
        error instanceof Failure ? error.message : "Something went wrong. The bot's owner can see what in its log.";
      return { reply: { content: `:x: ${escapeText(message)}` }, failed: true };
    }
  };
}
