import { isDeepStrictEqual } from "node:util";
import { type Action, type ChoiceAction, IllegalAction, type PickAction } from "../../core/draft/draft.ts";
import { advance, promptsOf } from "../../core/draft/engine.ts";
import { formatCount } from "../../core/text/words.ts";
import { invalid, Refusal } from "../refusal.ts";
import { continueDraft } from "./clocks.ts";
import { EFFECT_LIMITS, isEffectLimitReached, roleOf, type Table, type Visitor, withPlayer } from "./table.ts";

/** A pick or a choice as a player sends it. The seat is left out, because it is always the sender's. */
export type Answer = Omit<PickAction, "seat"> | Omit<ChoiceAction, "seat">;

/** Applies the visitor's pick or choice. Repeating an answer that was already accepted changes nothing. */
export function applyAnswer(table: Table, visitor: Visitor, answer: Answer): Table {
  const { seat } = roleOf(table, visitor);
  if (seat === null) throw new Refusal("forbidden", "You have no seat at this table.");
  if (!table.draft) throw new Refusal("conflict", "The draft has not started.");
  const action: Action = { ...answer, seat };
  if (!promptsOf(table.draft, seat).some(({ id }) => id === action.prompt)) {
    const { luck, ...earlier } =
      table.draft.log.findLast((each) => each.seat === seat && each.prompt === action.prompt) ?? {};
    if (isDeepStrictEqual(earlier, action)) return table;
    throw new Refusal("conflict", "That is not what this seat is being asked now. It may have been answered already.");
  }
  if (table.isPaused) throw new Refusal("conflict", "The draft is paused.");
  if (action.type === "pick" && action.use?.length && isEffectLimitReached(table)) {
    const limit = `a log of ${EFFECT_LIMITS.logMegabytes} MB, or ${formatCount(EFFECT_LIMITS.news)} announcements`;
    throw new Refusal(
      "conflict",
      `This draft has used as many effects as a table can keep (${limit}). Pick without one.`,
    );
  }
  const cleared = action.type === "pick" ? { selection: undefined, timeouts: undefined } : {};
  try {
    return continueDraft(withPlayer(table, seat, cleared), (draft) => advance(draft, action));
  } catch (error) {
    throw error instanceof IllegalAction ? invalid([{ path: [], message: error.message }], "action") : error;
  }
}
