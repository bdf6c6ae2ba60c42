// Handles what follows a change to a draft: scheduling the bots' picks, and starting and expiring pick timers.
import type { Draft } from "../../core/draft/draft.ts";
import { copyOf, isOver, promptsOf } from "../../core/draft/engine.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { reviewSecondsBefore, secondsFor } from "../../core/draft/timers.ts";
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
  const areBotsDue = !table.isPaused && table.players.some(({ isBot, queue }) => isBot || queue?.length);
  if (areBotsDue) return { ...table, draft, nextBot: table.nextBot ?? 0 };
  return withClocks({ ...table, draft, nextBot: undefined });
}

/** Starts a timer for each human player who has a prompt to answer. A timer that is already running is kept. */
export function withClocks(table: Table & { draft: Draft }): Table {
  const { draft } = table;
  const review = reviewOf(table);
  const { timerSeconds, timerStyle } = table.settings;
  const seconds = table.isPaused || review?.endsAt ? null : timerSeconds;
  const clockOf = ({ clock, isBot }: Player, seat: number): Player["clock"] => {
    const prompts = seconds === null || isBot ? [] : promptsOf(draft, seat);
    if (prompts.some(({ id }) => id === clock?.prompt)) return clock;
    const [prompt] = prompts;
    return prompt && { prompt: prompt.id, endsAt: after(secondsFor(draft, prompt, seconds ?? 0, timerStyle)) };
  };
  return {
    ...table,
    review,
    players: table.players.map((player, seat) => ({ ...player, clock: clockOf(player, seat) })),
  };
}

/** Starts a review if a booster draft has reached a new round, and ends one that the host has turned off. */
function reviewOf({ draft, review, settings: { reviewSeconds } }: Table & { draft: Draft }): Table["review"] {
  const mode = modeNamed(draft.deal.mode);
  if (!mode.passesPacks) return undefined;
  const { round } = mode.progress(draft.play, 0);
  if (!review || !reviewSeconds || isOver(draft)) return { round };
  return round === review.round ? review : { round, endsAt: after(reviewSecondsBefore(round, reviewSeconds)) };
}

function after(seconds: number): number {
  return Date.now() + Math.round(seconds * 1000);
}

/** Answers for each player whose timer has run out. `servingSince` is when this process started. */
export function expireClocks(table: Table, servingSince: number): Table {
  const { review } = table;
  if (review?.endsAt && review.endsAt <= Date.now())
    return continueDraft({ ...table, review: { round: review.round } });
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
      if (!player.clock || !isUp(player)) return;
      players[seat] = answerForPlayer(draft, seat, player, player.clock.prompt, botForTable(table));
    });
  });
}
