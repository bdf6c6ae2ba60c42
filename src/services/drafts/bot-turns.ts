// The bots of a live table. They play in short turns, and in batches that are committed one by one.
import type { Draft } from "../../core/draft/draft.ts";
import { copyOf } from "../../core/draft/engine.ts";
import { playNextBot } from "../../core/draft/simulate.ts";
import { newPace } from "../event-loop/pace.ts";
import { botAt } from "./bot.ts";
import { withClocks } from "./clocks.ts";
import type { Table } from "./table.ts";

/** Counting an action, and each effect that it uses. Any everyday draft fits in one batch. */
const BATCH = 2_000;

/** The table after one batch of its bots' picks. It still has a `nextBot` if they have more to do. */
export async function playBotsAt(table: Table): Promise<Table> {
  let { nextBot } = table;
  if (nextBot === undefined) return table;
  const draft = copyOf(table.draft as Draft);
  const bot = botAt(table);
  const seated = table.players.map(({ isBot }) => (isBot ? bot : undefined));
  const pace = newPace();
  for (let played = 0; nextBot !== undefined && played < BATCH; ) {
    nextBot = playNextBot(draft, seated, nextBot);
    const last = draft.log.at(-1);
    played += 1 + (last?.type === "pick" ? (last.use?.length ?? 0) : 0);
    if (pace.isTurnOver()) await pace.nextTurn();
  }
  return withClocks({ ...table, draft, nextBot });
}
