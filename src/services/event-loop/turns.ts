// Shares the event loop in short turns, so that a pick never waits behind long work or a crowd of requests.
// Work that has used up a turn joins a queue, and the sockets are read between one turn and the next.
import { setImmediate } from "node:timers/promises";

const TURN_MS = 4;
/** The most new connections that are accepted between two turns. */
const MAX_ACCEPTS = 64;

type Queue = (() => void)[];

/**
 * Half-finished requests go before new ones, or every waiting request would come to hold its data in memory. Long tasks
 * alternate with requests, so that a pick that needs a second turn does not wait behind a crowd.
 */
const waiting: Record<"halfFinished" | "newRequests" | "longTasks", Queue> = {
  halfFinished: [],
  newRequests: [],
  longTasks: [],
};

/** When the current turn's time runs out, or undefined if no turn is under way. */
let turnEnd: number | undefined;

let connectionCount = 0;

/** Call this for each new connection, so that the next turn waits until those behind it are accepted too. */
export function noteConnection(): void {
  connectionCount++;
}

/** Whether the current turn has time left. Begins a turn if none is under way. */
export function hasTimeLeft(): boolean {
  if (turnEnd !== undefined) return performance.now() < turnEnd;
  runTurns();
  return true;
}

/** Whether a new request may start without waiting. */
export function mayBegin(): boolean {
  return waiting.halfFinished.length === 0 && hasTimeLeft();
}

/** Await this before new work. It waits only if the current turn is used up or promised to a half-finished request. */
export async function takeTurn(): Promise<void> {
  if (!mayBegin()) await waitIn(waiting.newRequests);
}

/** Await this between the long steps of one request, outside any transaction. It waits only if the turn is used up. */
export async function nextStep(): Promise<void> {
  if (!hasTimeLeft()) await waitIn(waiting.halfFinished);
}

/** Times the turns of one long task, such as the bots' picks. */
export interface TurnTimer {
  isTurnOver(): boolean;
  /** Waits behind the other long tasks. */
  nextTurn(): Promise<void>;
  /** Waits for the next turn if this one is over. */
  pause(): Promise<void>;
}

/** The task's first turn begins at once, so a task that proves short, such as saving a pick, never waits. */
export function newTurnTimer(): TurnTimer {
  let end = performance.now() + TURN_MS;
  const timer: TurnTimer = {
    isTurnOver: () => performance.now() > end,
    async nextTurn() {
      await waitIn(waiting.longTasks);
      end = performance.now() + TURN_MS;
    },
    pause: async () => (timer.isTurnOver() ? timer.nextTurn() : undefined),
  };
  return timer;
}

/** Runs a generator to its end in turns. It may be paused wherever it yields. */
export async function runSteps<Result>(steps: Iterator<void, Result>): Promise<Result> {
  const timer = newTurnTimer();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (timer.isTurnOver()) await timer.nextTurn();
  }
}

/** Calls `batch` until it returns false, letting other work run between calls. */
export async function repeatInTurns(batch: () => Promise<boolean>): Promise<void> {
  while (await batch()) await waitIn(waiting.longTasks);
}

function waitIn(queue: Queue): Promise<void> {
  // The caller has had its time, so the turn that this begins is over already.
  if (turnEnd === undefined) runTurns(0);
  return new Promise((resume) => queue.push(resume));
}

/** Begins a turn, and then gives each queued task a turn of its own until the queues are empty. */
async function runTurns(firstTurnMs = TURN_MS): Promise<void> {
  turnEnd = performance.now() + firstTurnMs;
  for (let prefersTask = true; ; prefersTask = !prefersTask) {
    let counted = connectionCount;
    await setImmediate();
    // The sockets may not have been read since the turn began, so after a long turn the loop goes round once more.
    if (!hasTimeLeft()) await setImmediate();
    // Node accepts one connection each time the loop goes round, so the last of a crowd would wait a turn for each.
    for (let accepts = 0; counted < connectionCount && accepts < MAX_ACCEPTS; accepts++) {
      counted = connectionCount;
      await setImmediate();
    }
    const { halfFinished, newRequests, longTasks } = waiting;
    const queues = prefersTask ? [longTasks, halfFinished, newRequests] : [halfFinished, newRequests, longTasks];
    const resume = queues.find(({ length }) => length > 0)?.shift();
    if (!resume) break;
    turnEnd = performance.now() + TURN_MS;
    resume();
  }
  turnEnd = undefined;
}
