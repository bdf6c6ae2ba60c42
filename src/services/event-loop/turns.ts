// Shares the event loop out in turns. Without this, a pick would wait for every request that arrived beside it.
import { setImmediate } from "node:timers/promises";

export const TURN_MS = 5;

let turnBegan: number | undefined;
let unfinishedSteps = 0;

/** Whether this turn may go on. Begins one if none is under way. */
export function hasTimeLeft(): boolean {
  if (turnBegan !== undefined) return performance.now() - turnBegan < TURN_MS;
  turnBegan = performance.now();
  setImmediate().then(async () => {
    // The sockets may not have been read since the turn began, so after a long turn the loop goes round once more.
    if (!hasTimeLeft()) await setImmediate();
    turnBegan = undefined;
  });
  return true;
}

/** What is half done goes before new work, or every waiting request would come to hold its data in memory. */
export function mayBegin(): boolean {
  return unfinishedSteps === 0 && hasTimeLeft();
}

/** Await it before new work. */
export async function takeTurn(): Promise<void> {
  while (!mayBegin()) await setImmediate();
}

/** Await it between the long steps of one request, outside any transaction. */
export async function nextStep(): Promise<void> {
  unfinishedSteps++;
  while (!hasTimeLeft()) await setImmediate();
  unfinishedSteps--;
}
