// Limits how much work runs at the same time.
import { Refusal } from "../refusal.ts";

/** A weighted semaphore. */
export interface Gate {
  /** Waits for room, in order of arrival, and returns a function that gives the room back. */
  enter(weight: number): Promise<() => void>;
  run<Result>(weight: number, work: () => Promise<Result>): Promise<Result>;
}

/** Admits work while the weights add up to at most `capacity`. Work that is heavier than that runs alone. */
export function newGate(capacity: number, mostWaiting = Number.POSITIVE_INFINITY): Gate {
  const waiting: { weight: number; admit: () => void }[] = [];
  let load = 0;
  function admitWhatFits(): void {
    for (let next = waiting[0]; next && (load === 0 || load + next.weight <= capacity); next = waiting[0]) {
      waiting.shift();
      load += next.weight;
      next.admit();
    }
  }
  async function enter(weight: number): Promise<() => void> {
    if (waiting.length >= mostWaiting) {
      const message = `The server is busy: at most ${mostWaiting} such requests may wait. Try again shortly.`;
      throw new Refusal("throttled", message, { retryAfterMs: 5000 });
    }
    await new Promise<void>((admit) => {
      waiting.push({ weight, admit });
      admitWhatFits();
    });
    return () => {
      load -= weight;
      admitWhatFits();
    };
  }
  return {
    enter,
    async run(weight, work) {
      const leave = await enter(weight);
      return work().finally(leave);
    },
  };
}

export type Queues = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>;

/** Runs the work for each key one at a time, in order. */
export function newQueues(): Queues {
  const lasts = new Map<string, Promise<void>>();
  return (key, work) => {
    const result = (lasts.get(key) ?? Promise.resolve()).then(work);
    const leave = (): void => {
      if (lasts.get(key) === last) lasts.delete(key);
    };
    const last = result.then(leave, leave);
    lasts.set(key, last);
    return result;
  };
}
