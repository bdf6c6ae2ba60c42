// What a bot would do in a player's place: now, if the host allows advice, and afterwards in the replay.
import { newBot } from "../../core/draft/bots/bot.ts";
import { bestFirst } from "../../core/draft/bots/rank.ts";
import { REMEMBERED_PICKS } from "../../core/draft/bots/scores.ts";
import { studySteps, wantsOf } from "../../core/draft/bots/wants.ts";
import type { Action, Copy, Seat } from "../../core/draft/draft.ts";
import { privateViewOf } from "../../core/draft/view.ts";
import { runSteps } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";
import { withoutEffects } from "./bot.ts";
import { roleOf, type Table, type Visitor } from "./table.ts";

export interface Advice {
  prompt: string;
  /** The ids of the cards that the bot would take, and of those that it would burn. */
  picks: readonly number[];
  burns: readonly number[];
  option?: number;
  bids?: readonly number[];
}

/** Says how a bot would answer the visitor's prompt. It sees only what the visitor does, and uses no draft effects. */
export async function adviceFor(table: Table, visitor: Visitor): Promise<Advice> {
  const { seat } = roleOf(table, visitor);
  if (seat === null) throw new Refusal("forbidden", "You have no seat at this table.");
  if (!table.settings.pickAdvice) throw new Refusal("forbidden", "The host has not allowed pick advice.");
  const { draft } = table;
  if (!draft) throw new Refusal("conflict", "The draft has not started.");
  await runSteps(studySteps(draft));
  const action = withoutEffects(newBot())(privateViewOf(draft, seat));
  const advice = action && adviceFrom(action);
  if (!advice) throw new Refusal("conflict", "You have no pick to make now.");
  return advice;
}

function adviceFrom(action: Action): Advice | undefined {
  const { prompt } = action;
  if (action.type === "pick") return { prompt, picks: action.picks, burns: action.burns ?? [] };
  const { option, cards, bids } = action;
  // A bot leaves the questions that draft effects ask to chance, which is no advice.
  return (option ?? cards ?? bids) === undefined ? undefined : { prompt, picks: cards ?? [], burns: [], option, bids };
}

/** The ids of the cards that a bot would have taken at a turn, had it made the seat's earlier picks. */
export function botPicksAt(turns: Seat["turns"], at: number): number[] {
  const { pack = [], picked = [] } = turns[at] ?? {};
  const pool = turns.slice(Math.max(0, at - REMEMBERED_PICKS), at).flatMap((turn) => turn.picked);
  const wants = wantsOf(pack, pool);
  // Of two copies of a card, the bot takes the one that the player did.
  const favoured = wants.map((want, place) => want + (picked.some(({ id }) => id === pack[place]?.id) ? 1e-9 : 0));
  return bestFirst(favoured)
    .slice(0, picked.length)
    .map((place) => (pack[place] as Copy).id);
}
