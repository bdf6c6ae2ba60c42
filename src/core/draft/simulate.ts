import type { Seed } from "../cards/random.ts";
import type { Cube } from "../cube/cube.ts";
import { type Bot, newBot } from "./bots/bot.ts";
import type { Draft, DraftOptions } from "./draft.ts";
import { advance, startDraft } from "./engine.ts";
import { privateViewOf } from "./view.ts";

/** Lets the bots act, in place, until none has anything to do. `bots` is indexed by seat, with gaps for people. */
export function playBots(draft: Draft, bots: readonly (Bot | undefined)[]): void {
  let next: number | undefined = 0;
  while (next !== undefined) next = playNextBot(draft, bots, next);
}

/** Lets one bot act, searching from seat `first`. Returns the seat after that bot, or undefined if no bot could act. */
export function playNextBot(draft: Draft, bots: readonly (Bot | undefined)[], first: number): number | undefined {
  for (let passed = 0; passed < bots.length; passed++) {
    const seat = (first + passed) % bots.length;
    const action = bots[seat]?.(privateViewOf(draft, seat));
    if (!action) continue;
    advance(draft, action);
    return (seat + 1) % bots.length;
  }
  return undefined;
}

/** Plays a whole draft with a bot in every seat. By default the seed also gives the seats their tastes. */
export function simulate(cube: Cube, options: DraftOptions & { seed: Seed }, bot: Bot = newBot(options.seed)): Draft {
  const draft = startDraft(cube, options);
  playBots(
    draft,
    draft.seats.map(() => bot),
  );
  return draft;
}
