// Handles what follows a change to a draft: scheduling the bots' picks, and starting and expiring pick timers.
import type { Draft } from "../../core/draft/draft.ts";
import { copyOf, promptsOf } from "../../core/draft/engine.ts";
import { botForTable } from "./bot.ts";
import { answerForPlayer } from "./selection.ts";
import type { Player, Table } from "./table.ts";

/** After a restart, players get this long to reconnect, or one full pick timer if that is shorter. */
const GRACE_MS = 30_000;

/** Applies `act` to a copy of the draft. Then schedules the bots' picks or, if no bots are due, starts the timers. */
export function continueDraft(table: Table, act?: (draft: Draft) => void): Table {
  if (!table.draft) return table;
  const draft = act ? copyOf(table.draft) : table.draft;
  act?.(draft);
  const areBotsDue = !table.isPaused && table.players.some(({ isBot }) => isBot);
  if (areBotsDue) return { ...table, draft, nextBot: table.nextBot ?? 0 };
  return withClocks({ ...table, draft, nextBot: undefined });
}

/** Starts a timer for each human player who has a prompt to answer. A timer that is already running is kept. */
export function withClocks(table: Table & { draft: Draft }): Table {
  const { draft } = table;
  const seconds = table.isPaused ? null : table.settings.timerSeconds;
  const clockOf = ({ clock, isBot }: Player, seat: number): Player["clock"] => {
    const prompts = seconds === null || isBot ? [] : promptsOf(draft, seat);
    if (prompts.some(({ id }) => id === clock?.prompt)) return clock;
    return prompts[0] && { prompt: prompts[0].id, endsAt: Date.now() + (seconds ?? 0) * 1000 };
  };
  return {
    ...table,
    players: table.players.map((player, seat) => ({ ...player, clock: clockOf(player, seat) })),
  };
}

/** Answers for each player whose timer has run out. `servingSince` is when this process started. */
export function expireClocks(table: Table, servingSince: number): Table {
  const isUp = ({ clock }: Player): boolean => clock !== undefined && clock.endsAt <= Date.now();
  if (!table.players.some(isUp)) return table;
  const earliest = servingSince + Math.min(GRACE_MS, (table.settings.timerSeconds ?? 0) * 1000);
  const players = table.players.map(
    ({ clock, ...player }): Player => ({
      ...player,
      clock: clock && { ...clock, endsAt: Math.max(clock.endsAt, earliest) },
    }),
  );
  return continueDraft({ ...table, players }, (draft) => {
    players.forEach((player, seat) => {
      if (isUp(player)) players[seat] = answerForPlayer(draft, seat, player, botForTable(table));
    });
  });
}
