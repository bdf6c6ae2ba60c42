// What a player arranges in private while drafting: a queue of picks, and a sideboard.
import { type Board, isCopy } from "../../core/draft/board.ts";
import { isOver } from "../../core/draft/engine.ts";
import { modeNamed } from "../../core/draft/modes/registry.ts";
import { view } from "../../core/draft/view.ts";
import { invalid, Refusal } from "../refusal.ts";
import { continueDraft } from "./clocks.ts";
import { requireDrafter, type Table, type Visitor, withPlayer } from "./table.ts";

export const MAX_QUEUE = 100;

/** Replaces the visitor's queue. Cards that have been taken meanwhile are left out. If it is their turn, it picks. */
export function saveQueue(table: Table, visitor: Visitor, ids: readonly number[]): Table {
  const { seat, draft } = requireDrafter(table, visitor);
  const { name, hasQueue } = modeNamed(draft.deal.mode);
  if (!hasQueue) throw new Refusal("conflict", `Picks cannot be queued in ${name}.`);
  if (isOver(draft)) throw new Refusal("conflict", "The draft is over.");
  const stray = ids.find((id) => id < 0 || id >= draft.cardCount);
  if (stray !== undefined) throw invalid([{ path: ["cards"], message: `${stray} is not a card of this draft.` }]);
  return continueDraft(withPlayer(table, seat, { queue: stillFree([...new Set(ids)], view(draft, seat).board) }));
}

export function stillFree(queue: readonly number[], board: Board | undefined): number[] {
  const free = new Set(board?.piles.flatMap(({ cells }) => cells.filter(isCopy).map(({ id }) => id)));
  return queue.filter((id) => free.has(id));
}

/** Replaces the visitor's sideboard. */
export function saveSideboard(table: Table, visitor: Visitor, ids: readonly number[]): Table {
  const { seat, draft } = requireDrafter(table, visitor);
  const unused = new Set(draft.seats[seat]?.pool.map(({ id }) => id));
  const stray = ids.find((id) => !unused.delete(id));
  if (stray !== undefined) {
    throw invalid([{ path: ["cards"], message: `${stray} is not in the pool, or is named twice.` }]);
  }
  return withPlayer(table, seat, { sideboard: ids });
}
