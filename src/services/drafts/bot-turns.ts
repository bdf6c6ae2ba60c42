// Makes the bots' picks at a live table. They run in batches, each committed separately, and yield to the event loop.
import { studySteps } from "../../core/draft/bots/wants.ts";
import type { Draft } from "../../core/draft/draft.ts";
import { copyOf } from "../../core/draft/engine.ts";
import { playNextBot } from "../../core/draft/simulate.ts";
import { newTurnTimer, runSteps } from "../event-loop/turns.ts";
import { botForTable, withQueue } from "./bot.ts";
import { withClocks } from "./clocks.ts";
import type { Table } from "./table.ts";

/** The size of a batch, counting each action and each effect that it uses. A typical draft fits in one batch. */
const BATCH_SIZE = 2_000;

/** Plays one batch of the bots' picks. The returned table still has a `nextBot` if the bots have more to do. */
export async function playBotBatch(table: Table): Promise<Table> {
  let { nextBot } = table;
  if (nextBot === undefined) return table;
  const draft = copyOf(table.draft as Draft);
  const bot = botForTable(table);
  const seated = table.players.map(({ isBot, queue }) =>
    queue?.length ? withQueue(queue, isBot ? bot : undefined) : isBot ? bot : undefined,
  );
  if (seated.some(Boolean)) await runSteps(studySteps(draft));
  const turnTimer = newTurnTimer();
  for (let played = 0; nextBot !== undefined && played < BATCH_SIZE; ) {
    nextBot = playNextBot(draft, seated, nextBot);
    const last = draft.log.at(-1);
    played += 1 + (last?.type === "pick" ? (last.use?.length ?? 0) : 0);
    if (turnTimer.isTurnOver()) await turnTimer.nextTurn();
  }
  return withClocks({ ...table, draft, nextBot });
}
