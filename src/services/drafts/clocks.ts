// What happens at a table without anyone asking: bots pick, and timers start and run out.
import type { Cube } from "../../cube/cube.ts";
import { type Bot, newBot } from "../../draft/bots/bot.ts";
import type { Draft } from "../../draft/draft.ts";
import { copyOf, promptsOf } from "../../draft/engine.ts";
import { playBots } from "../../draft/simulate.ts";
import { answerForPlayer } from "./selection.ts";
import type { Player, Table } from "./table.ts";

/** After a restart, players have this long, or a whole timer if that is less, to find their way back. */
const GRACE_MS = 30_000;

const bots = new WeakMap<Cube, Bot>();

/** The table once `act` and then the bots have had their turns, with a clock on every person who is asked something. */
export function playOn(table: Table, act?: (draft: Draft) => void): Table {
  if (!table.draft) return table;
  const draft = copyOf(table.draft);
  act?.(draft);
  const seated = table.players.map(({ isBot }) => (isBot ? botFor(table.cube) : undefined));
  if (!table.isPaused) playBots(draft, seated);

  const seconds = table.isPaused ? null : table.settings.timerSeconds;
  const clockOf = ({ clock }: Player, seat: number): Player["clock"] => {
    const prompts = seconds === null ? [] : promptsOf(draft, seat);
    if (prompts.some(({ id }) => id === clock?.prompt)) return clock;
    return prompts[0] && { prompt: prompts[0].id, endsAt: Date.now() + (seconds ?? 0) * 1000 };
  };
  return {
    ...table,
    draft,
    players: table.players.map((player, seat) => ({ ...player, clock: clockOf(player, seat) })),
  };
}

/** Answers for each person whose time is up. `servingSince` is when this process started. */
export function runOutClocks(table: Table, servingSince: number): Table {
  const isUp = ({ clock }: Player): boolean => clock !== undefined && clock.endsAt <= Date.now();
  if (!table.players.some(isUp)) return table;
  const earliest = servingSince + Math.min(GRACE_MS, (table.settings.timerSeconds ?? 0) * 1000);
  const players = table.players.map(
    ({ clock, ...player }): Player => ({
      ...player,
      clock: clock && { ...clock, endsAt: Math.max(clock.endsAt, earliest) },
    }),
  );
  return playOn({ ...table, players }, (draft) => {
    players.forEach((player, seat) => {
      if (isUp(player)) players[seat] = answerForPlayer(draft, seat, player, botFor(table.cube));
    });
  });
}

function botFor(cube: Cube): Bot {
  const bot = bots.get(cube) ?? newBot();
  bots.set(cube, bot);
  return bot;
}
