// Shares the event loop out in turns. Without this, a pick would wait for every request that arrived beside it.
import { setImmediate as afterInput } from "node:timers/promises";
import type { Routes } from "./context.ts";
import { API_PREFIX } from "./openapi.ts";

const TURN_MS = 5;
const LIVE_TABLE = `${API_PREFIX}/drafts/:id`;

let turnBegan: number | undefined;
let unfinishedSteps = 0;

/** Once a turn is used up, a request waits for a later one before its handler and before its reply is written. */
export function takeTurns(server: Routes): void {
  server.addHook("preHandler", ({ routeOptions }, _, done) => {
    if (routeOptions.url?.startsWith(LIVE_TABLE) || mayBegin()) done();
    else waitUntil(mayBegin).then(() => done());
  });
  server.addHook("preSerialization", ({ routeOptions }, _, payload, done) => {
    if (routeOptions.url?.startsWith(LIVE_TABLE) || hasTimeLeft()) done(null, payload);
    else nextStep().then(() => done(null, payload));
  });
}

/** Await it between the long steps of one request. */
export async function nextStep(): Promise<void> {
  unfinishedSteps++;
  await waitUntil(hasTimeLeft);
  unfinishedSteps--;
}

// What is half done goes first, or every waiting request would come to hold its data in memory.
function mayBegin(): boolean {
  return unfinishedSteps === 0 && hasTimeLeft();
}

async function waitUntil(isReady: () => boolean): Promise<void> {
  while (!isReady()) await afterInput();
}

/** Begins a turn if none is under way. */
function hasTimeLeft(): boolean {
  if (turnBegan !== undefined) return performance.now() - turnBegan < TURN_MS;
  turnBegan = performance.now();
  afterInput().then(async () => {
    // The sockets may not have been read since the turn began, so after a long turn the loop goes round once more.
    if (!hasTimeLeft()) await afterInput();
    turnBegan = undefined;
  });
  return true;
}
