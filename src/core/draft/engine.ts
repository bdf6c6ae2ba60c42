// The draft engine. A draft's state is the result of applying the logged actions, in order, to the deal.
import { type Rng, rngFrom, type Seed } from "../cards/random.ts";
import type { Cube } from "../cube/cube.ts";
import { checkChoice } from "./choice.ts";
import { dealFor } from "./deal.ts";
import {
  type Action,
  type Deal,
  type Draft,
  type DraftOptions,
  IllegalAction,
  type LogEntry,
  newCopy,
  type Prompt,
  type RecordedRandom,
  type Seat,
} from "./draft.ts";
import { modeNamed } from "./modes/registry.ts";

export function startDraft(cube: Cube, options: DraftOptions & { seed: Seed }): Draft {
  return replay(cube, dealFor(cube, options), []);
}

/** Returns the draft after an action. Throws an `IllegalAction` with the reason if the seat may not do that now. */
export function apply(draft: Draft, action: Action): Draft {
  const next = copyOf(draft);
  advance(next, action);
  return next;
}

/** Rebuilds a draft from its `cube`, `deal` and `log`, which are all plain JSON. */
export function replay(cube: Cube, deal: Deal, log: readonly LogEntry[]): Draft {
  const seats = Array.from({ length: deal.seats }, (): Seat => ({ pool: [], turns: [] }));
  const draft: Draft = { cube, deal, seats, cardCount: 0, news: [], log: [], play: null };
  const packs = deal.boosters.map((pack) => pack.map((dealt) => newCopy(draft, dealt)));
  draft.play = modeNamed(deal.mode).start(draft, packs);
  for (const entry of log) redo(draft, entry);
  return draft;
}

export function isOver({ deal, play }: Draft): boolean {
  return modeNamed(deal.mode).isOver(play);
}

export function promptsOf(draft: Draft, seat: number): Prompt[] {
  return modeNamed(draft.deal.mode).prompts(draft, seat);
}

/** Returns a copy that `advance` can change without changing the original. */
export function copyOf(draft: Draft): Draft {
  return {
    ...draft,
    seats: draft.seats.map(({ pool, turns }) => ({ pool: pool.slice(), turns: turns.slice() })),
    news: draft.news.slice(),
    log: draft.log.slice(),
    play: modeNamed(draft.deal.mode).copy(draft.play),
  };
}

/** Like `apply`, but changes the draft in place, so that a series of actions needs only one copy. */
export function advance(draft: Draft, action: Action): void {
  const results: unknown[] = [];
  let rng: Rng | undefined;
  act(draft, action, (draw) => {
    rng ??= rngFrom(`${draft.deal.seed}/${draft.log.length}`);
    const drawn = draw(rng);
    results.push(drawn);
    return drawn;
  });
  draft.log.push(results.length > 0 ? { ...action, luck: results } : action);
}

/** Applies a log entry in place, using the random results recorded in it. */
export function redo(draft: Draft, entry: LogEntry): void {
  let drawn = 0;
  act(draft, entry, <Drawn>() => entry.luck?.[drawn++] as Drawn);
  draft.log.push(entry);
}

function act(draft: Draft, action: Action, recordedRandom: RecordedRandom): void {
  const prompt = draft.seats[action.seat] && promptsOf(draft, action.seat).find(({ id }) => id === action.prompt);
  if (!prompt || prompt.type !== action.type) {
    throw new IllegalAction(isOver(draft) ? "The draft is over." : "That is not what this seat is being asked now.");
  }
  if (action.type === "choice" && prompt.type === "choice") checkChoice(action, prompt);
  modeNamed(draft.deal.mode).act(draft, action, prompt, recordedRandom);
}
