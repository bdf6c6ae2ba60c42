// The cards that a player has selected but not yet confirmed. They are stored so that they are picked when time runs
// out.
import { isDeepStrictEqual } from "node:util";
import type { Bot } from "../../core/draft/bots/bot.ts";
import { findChoiceError } from "../../core/draft/choice.ts";
import {
  type Action,
  type ChoicePrompt,
  type Draft,
  IllegalAction,
  type Offer,
  type PickAction,
  type PickPrompt,
} from "../../core/draft/draft.ts";
import { advance, promptsOf } from "../../core/draft/engine.ts";
import type { SeatProgress } from "../../core/draft/modes/mode.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { type Needs, needsOf } from "../../core/draft/needs.ts";
import { privateViewOf } from "../../core/draft/view.ts";
import { counted } from "../../core/text/words.ts";
import { invalid, Refusal } from "../refusal.ts";
import {
  type Player,
  playerAt,
  requireDrafter,
  type Selection,
  type Table,
  type Visitor,
  withPlayer,
} from "./table.ts";

const TIMEOUTS_KEPT = 20;

/** Replaces the seat's selection, which may name fewer cards than the pick needs, or none. */
export function saveSelection(table: Table, visitor: Visitor, selection: Selection): Table {
  const { seat, draft } = requireDrafter(table, visitor);
  const prompt = promptsOf(draft, seat).find(({ id }) => id === selection.prompt);
  const isQuestionOfEffect = prompt?.type === "choice" && modeNamed(draft.deal.mode).passesPacks;
  if (!prompt || isQuestionOfEffect) throw new Refusal("conflict", "That is not the pack in front of this seat now.");
  const message =
    prompt.type === "pick" ? findSelectionError(selection, prompt) : findChoiceError(selection, prompt, true);
  if (message) throw invalid([{ path: [], message }], "selection");
  return isDeepStrictEqual(playerAt(table, seat).selection, selection) ? table : withPlayer(table, seat, { selection });
}

/**
 * Answers the prompt that a player's timer ran out on, changing `draft` in place. The player's selection is used first,
 * and the bot chooses the rest. Returns the player with the timeout recorded.
 */
export function answerForPlayer(draft: Draft, seat: number, player: Player, promptId: string, bot: Bot): Player {
  const privateView = privateViewOf(draft, seat);
  const prompt = privateView.prompts.find(({ id }) => id === promptId);
  if (!prompt) return player;
  const turn = draft.seats[seat]?.turns.length ?? 0;
  const { selection, timeouts = [] } = player;
  const marked = selection?.prompt === prompt.id ? selection : undefined;
  if (prompt.type === "choice" && privateView.board) {
    const chosen = finishTurn(draft, seat, prompt, marked, bot);
    const others = timeouts.filter((timeout) => timeout.turn !== turn);
    return { ...player, selection: undefined, timeouts: [...others, { turn, chosen }].slice(-TIMEOUTS_KEPT) };
  }
  const chosen = marked ? [...marked.picks, ...marked.burns] : [];

  function tryToTake({ picks, burns, use }: Selection, pickPrompt: PickPrompt): boolean {
    const needs = needsOf(pickPrompt, offersUsed(pickPrompt, use));
    if (typeof needs === "string") return false;
    const named = { picks: picks.slice(0, maxPicks(needs)), burns: burns.slice(0, needs.burns) };
    const open: PickPrompt = {
      ...pickPrompt,
      pack: pickPrompt.pack.filter(({ id }) => !named.picks.includes(id) && !named.burns.includes(id)),
      picks: Math.max(0, needs.picks - named.picks.length),
      burns: needs.burns - named.burns.length,
      blind: 0,
      offers: [],
    };
    const pool = [...privateView.pool, ...pickPrompt.pack.filter(({ id }) => named.picks.includes(id))];
    const rest = bot({ ...privateView, pool, prompts: [open] }) as PickAction;
    try {
      advance(draft, {
        ...rest,
        picks: [...named.picks, ...rest.picks],
        burns: [...named.burns, ...(rest.burns ?? [])],
        use,
      });
      return true;
    } catch (error) {
      if (error instanceof IllegalAction) return false;
      throw error;
    }
  }

  // An effect may turn out to be unusable, for example if it needs a creature. The cards are then taken without
  // effects.
  const isTaken =
    marked &&
    prompt.type === "pick" &&
    chosen.length + marked.use.length > 0 &&
    (tryToTake(marked, prompt) || tryToTake({ ...marked, use: [] }, prompt));
  const action = isTaken ? undefined : bot({ ...privateView, prompts: [prompt] });
  if (action) advance(draft, action);
  if (prompt.type !== "pick") return player;
  return { ...player, selection: undefined, timeouts: [...timeouts, { turn, chosen }].slice(-TIMEOUTS_KEPT) };
}

/**
 * Answers a board's choice as the player marked it, and lets the bot do the rest of the turn, which in Winston may have
 * several steps. Returns the ids of the cards that the player had marked.
 */
function finishTurn(
  draft: Draft,
  seat: number,
  prompt: ChoicePrompt,
  marked: Selection | undefined,
  bot: Bot,
): readonly number[] {
  const progress = (): SeatProgress => modeNamed(draft.deal.mode).progress(draft.play, seat);
  const before = progress();
  const { option, cards, bids } = marked ?? {};
  const { input, takes } = prompt;
  if (input?.type === "swap" && cards) {
    const narrowed = (ids: readonly number[]): readonly number[] =>
      ids.some((id) => cards.includes(id)) ? ids.filter((id) => cards.includes(id)) : ids;
    const open = { ...prompt, input: { ...input, give: narrowed(input.give), take: narrowed(input.take) } };
    advance(draft, bot({ ...privateViewOf(draft, seat), prompts: [open] }) as Action);
  } else if (option !== undefined || cards || bids) {
    advance(draft, { type: "choice", seat, prompt: prompt.id, option, cards, bids });
  }
  while (isDeepStrictEqual(progress(), before)) {
    const action = bot(privateViewOf(draft, seat));
    if (!action) break;
    advance(draft, action);
  }
  return cards ?? takes?.[option ?? -1] ?? prompt.cards.filter((_, at) => bids?.[at]).map(({ id }) => id);
}

function findSelectionError({ picks, burns, use }: Selection, prompt: PickPrompt): string | undefined {
  const used = offersUsed(prompt, use);
  if (used.length < use.length) return "An effect cannot be used now, or is named twice.";
  const needs = needsOf(prompt, used);
  if (typeof needs === "string") return needs;
  if (picks.length > maxPicks(needs) || burns.length > needs.burns) {
    return `Mark at most ${counted(maxPicks(needs), "card")} to pick, and ${needs.burns || "none"} to burn.`;
  }
  const named = [...picks, ...burns];
  const found = prompt.pack.filter(({ id }) => named.includes(id));
  return found.length < named.length ? "That card is not in the pack, or is named twice." : undefined;
}

function offersUsed({ offers }: PickPrompt, use: Selection["use"]): Offer[] {
  return offers.filter((offer) => use.some(({ card, effect }) => offer.card === card && offer.effect === effect));
}

/** A player who takes the whole pack may still name one card, for effects that note the first card drafted. */
function maxPicks({ takesPack, picks }: Needs): number {
  return takesPack ? 1 : picks;
}
