// Lets a request wait for an event to change. The database is polled, so that a change is noticed whoever made it:
// this process, another server, the Discord bot or a restore.
import type { Database } from "../../adapters/store/schema.ts";
import { tournamentVersions } from "../../adapters/store/tournaments.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";

const POLL_MS = 300;
const WAIT_MS = 25_000;
const MAX_WAITING = 4_096;

export interface Changes {
  /** Resolves when the event is no longer at `version`, when the wait is up, or when `signal` aborts. */
  wait(id: string, version: number, signal: AbortSignal): Promise<void>;
  /** Ends every wait, now and from now on. */
  close(): void;
}

export function watchChanges(db: Database): Changes {
  const waiting = new Set<{ id: string; version: number; until: number; end(): void }>();
  let isClosed = false;

  async function poll(): Promise<void> {
    const waiters = [...waiting];
    if (waiters.length === 0) return;
    // If the database fails, every wait ends, and each request then meets the failure itself.
    const versions = await tournamentVersions(db, [...new Set(waiters.map(({ id }) => id))]).catch(() => undefined);
    const turnTimer = newTurnTimer();
    for (const { id, version, until, end } of waiters) {
      if (versions?.get(id) === version && performance.now() < until) continue;
      end();
      await turnTimer.pause();
    }
  }
  const timer = setTimeout(() => poll().then(() => isClosed || timer.refresh()), POLL_MS).unref();

  return {
    async wait(id, version, signal) {
      if (isClosed || signal.aborted) return;
      if (waiting.size >= MAX_WAITING)
        throw new Refusal("throttled", "Too many pages are waiting for changes.", { retryAfterMs: WAIT_MS });
      return new Promise((resolve) => {
        function end(): void {
          waiting.delete(waiter);
          resolve();
        }
        const waiter = { id, version, until: performance.now() + WAIT_MS, end };
        waiting.add(waiter);
        signal.addEventListener("abort", end);
      });
    },
    close() {
      isClosed = true;
      clearTimeout(timer);
      for (const { end } of waiting) end();
    },
  };
}
