// Changes to a seat's pool. Each keeps the seat's lists of face-up and usable cards up to date.
import { partitionPoint } from "../../../text/order.ts";
import { type Copy, type Marks, type Note, withMarks } from "../../draft.ts";
import { removeAt } from "../../remove-at.ts";
import { boosterSeatOf, type Move, poolOf } from "./play.ts";

type AtSeat = Pick<Move, "draft" | "seat">;

export function addToPool(move: AtSeat, copy: Copy): void {
  const { play } = move.draft;
  play.arrivals[copy.id] = play.arrived++;
  poolOf(move).push(copy);
  if (copy.card.effects.length > 0) relist(move, copy, true);
}

/** Returns a card with its current marks, if it is in the seat's pool. */
export function findInPool(move: AtSeat, id: number): Copy | undefined {
  const pool = poolOf(move);
  const copy = pool[placeIn(move, pool, id)];
  return copy?.id === id ? copy : undefined;
}

/** Changes a card's marks. Does nothing if the card has left the seat's pool. */
export function mark(move: Move, { id }: Copy, change: (marks: Marks) => Marks): void {
  const copy = findInPool(move, id);
  if (!copy) return;
  const marked = withMarks(copy, { ...copy.marks, ...change(copy.marks ?? {}) });
  poolOf(move)[placeIn(move, poolOf(move), id)] = marked;
  if (marked.marks?.facing !== copy.marks?.facing) relist(move, marked, true);
}

export function note(move: Move, source: Copy, added: Note): void {
  mark(move, source, ({ notes = [] }) => ({ notes: [...notes, added] }));
}

export function notesSoFar(move: Move, { id }: Copy): readonly Note[] {
  return findInPool(move, id)?.marks?.notes ?? [];
}

export function takeFromPool(move: Move, { id }: Copy): Copy[] {
  const copy = findInPool(move, id);
  if (!copy) return [];
  removeAt(poolOf(move), placeIn(move, poolOf(move), id));
  relist(move, copy, false);
  return [withMarks(copy, null)];
}

/** Finds the index where a card is, or would go, in `cards`, which must be sorted by arrival in the pool. */
function placeIn({ draft: { play } }: AtSeat, cards: readonly Copy[], id: number): number {
  const arrival = play.arrivals[id] as number;
  return partitionPoint(cards.length, (at) => (play.arrivals[(cards[at] as Copy).id] as number) < arrival);
}

function relist(move: AtSeat, copy: Copy, isInPool: boolean): void {
  const { faceUp, byEffect } = boosterSeatOf(move);
  const facing = copy.marks?.facing;
  const plain = facing ? withMarks(copy, null) : copy;
  const list = (cards: Copy[], belongs: boolean): void => {
    const at = placeIn(move, cards, copy.id);
    const isListed = cards[at]?.id === copy.id;
    if (belongs && !isListed) cards.splice(at, 0, plain);
    else if (isListed && !belongs) removeAt(cards, at);
  };
  list(faceUp, isInPool && facing === "up");
  for (const { type } of copy.card.effects) {
    const lists = byEffect[type] ?? { faceUp: [], notFaceDown: [] };
    byEffect[type] = lists;
    list(lists.faceUp, isInPool && facing === "up");
    list(lists.notFaceDown, isInPool && facing !== "down");
  }
}
