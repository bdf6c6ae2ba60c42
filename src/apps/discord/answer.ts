import { StorageFailure } from "../../adapters/store/storage-failure.ts";
import { Failure } from "../../core/text/failure.ts";
import type { Ask, BotCommand, BotContext, Reply } from "./command.ts";
import { plain } from "./message.ts";

const ALLOWANCE = { most: 20, windowMs: 60_000 };

/** Runs a command, and never throws: what goes wrong is the reply. */
export type Answerer = (command: BotCommand, ask: Ask) => Promise<{ reply: Reply; failed: boolean }>;

export function answerer(context: BotContext, onFault: (error: unknown) => void): Answerer {
  return async (command, ask) => {
    try {
      const { allowed } = await context.rateLog.take(ask.user.id, ALLOWANCE, Date.now());
      if (!allowed) throw new Failure(`You may give ${ALLOWANCE.most} commands a minute. Try again soon.`);
      return { reply: await command.run(ask, context), failed: false };
    } catch (error) {
      if (!(error instanceof Failure) || error instanceof StorageFailure) onFault(error);
      const message =
        error instanceof Failure ? error.message : "Something went wrong. The bot's owner can see what in its log.";
      return { reply: { content: `:x: ${plain(message)}` }, failed: true };
    }
  };
}
