import { isDeepStrictEqual } from "node:util";
import { type Action, type ChoiceAction, IllegalAction, type PickAction } from "../../core/draft/draft.ts";
import { advance, promptsOf } from "../../core/draft/engine.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { formatCount } from "../../core/text/words.ts";
import { invalid, Refusal } from "../refusal.ts";
import { botForTable } from "./bot.ts";
import { continueDraft } from "./clocks.ts";
import { answerForPlayer } from "./selection.ts";
import {
  EFFECT_LIMITS,
  isEffectLimitReached,
  isInReview,
  playerAt,
  requireDrafter,
  requireHost,
  type Table,
  type Visitor,
  withPlayer,
} from "./table.ts";

/** A pick or a choice as a player sends it. The seat is left out, because it is always the sender's. */
export type Answer = Omit<PickAction, "seat"> | Omit<ChoiceAction, "seat">;

/** Applies the visitor's pick or choice. Repeating an answer that was already accepted changes nothing. */
export function applyAnswer(table: Table, visitor: Visitor, answer: Answer): Table {
  const { seat, draft } = requireDrafter(table, visitor);
  const action: Action = { ...answer, seat };
  if (!promptsOf(draft, seat).some(({ id }) => id === action.prompt)) {
    const { luck, ...earlier } =
      draft.log.findLast((each) => each.seat === seat && each.prompt === action.prompt) ?? {};
    if (isDeepStrictEqual(earlier, action)) return table;
    throw new Refusal("conflict", "That is not what this seat is being asked now. It may have been answered already.");
  }
  requireRunning(table);
  if (action.type === "pick" && action.use?.length && isEffectLimitReached(table)) {
    const limit = `a log of ${EFFECT_LIMITS.logMegabytes} MB, or ${formatCount(EFFECT_LIMITS.news)} announcements`;
    throw new Refusal(
      "conflict",
      `This draft has used as many effects as a table can keep (${limit}). Pick without one.`,
    );
  }
  const cleared =
    action.type === "pick" || !modeNamed(draft.deal.mode).passesPacks
      ? { selection: undefined, timeouts: undefined }
      : {};
  try {
    return continueDraft(withPlayer(table, seat, cleared), (draft) => advance(draft, action));
  } catch (error) {
    throw error instanceof IllegalAction ? invalid([{ path: [], message: error.message }], "action") : error;
  }
}

/** Lets the host get past an absent player, by taking that seat's turn as the timer would. */
export function skipPlayer(table: Table, visitor: Visitor, seat: number): Table {
  requireHost(table, visitor);
  let player = playerAt(table, seat);
  const [prompt] = table.draft ? promptsOf(table.draft, seat) : [];
  if (!prompt) throw new Refusal("conflict", `It is not ${player.name}'s turn.`);
  requireRunning(table);
  const moved = continueDraft(table, (draft) => {
    player = answerForPlayer(draft, seat, player, prompt.id, botForTable(table));
  });
  return withPlayer(moved, seat, { selection: player.selection, timeouts: player.timeouts });
}

function requireRunning(table: Table): void {
  if (table.isPaused) throw new Refusal("conflict", "The draft is paused.");
  if (isInReview(table)) throw new Refusal("conflict", "The next pack is opened once the review is over.");
}
