import type { Seed } from "../cards/chance.ts";
import type { Cube } from "../cube/cube.ts";
import { type Bot, newBot } from "./bots/bot.ts";
import type { Draft, DraftOptions } from "./draft.ts";
import { advance, startDraft } from "./engine.ts";
import { handOf } from "./view.ts";

/** Has bots act, in place, until none has anything to do. `bots` is by seat, with gaps for people. */
export function playBots(draft: Draft, bots: readonly (Bot | undefined)[]): void {
  for (let seat = 0, idle = 0; idle < bots.length; seat = (seat + 1) % bots.length) {
    const action = bots[seat]?.(handOf(draft, seat));
    if (action) advance(draft, action);
    idle = action ? 0 : idle + 1;
  }
}

/** A whole draft with a bot in every seat. For many drafts of one cube, pass them the same bot. */
export function simulate(cube: Cube, options: DraftOptions & { seed: Seed }, bot: Bot = newBot()): Draft {
  const draft = startDraft(cube, options);
  playBots(
    draft,
    draft.seats.map(() => bot),
  );
  return draft;
}
