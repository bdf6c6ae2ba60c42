// A socket lasts no longer than its credentials or its table. Either can end in another process, or just with time, and
// SQLite tells nobody. So the database is asked, which needs no help from whatever ended them.
import { setImmediate } from "node:timers/promises";
import type { FastifyRequest } from "fastify";
import type { Database } from "../../../adapters/store/schema.ts";
import { identify } from "../../../services/accounts/callers.ts";
import { Refusal } from "../../../services/refusal.ts";
import { credentialsOf } from "../http/admission.ts";

const CHECK_EVERY_MS = 1_000;

/** Refuses if the request came with a key or a sign-in that no longer holds. */
export async function requireSameCaller(db: Database, request: FastifyRequest): Promise<void> {
  const { kind, user } = request.caller;
  if (!user || (await identify(db, credentialsOf(request))).user?.id === user.id) return;
  throw new Refusal("unauthenticated", kind === "key" ? "The API key has been revoked." : "You have been signed out.");
}

export interface Checks {
  /** Of the checks that share a key, one is run and all hear of its refusal. Returns the way to remove this one. */
  add(key: string, check: () => Promise<unknown>, onRefusal: (refusal: Refusal) => void): () => void;
  stop(): Promise<void>;
}

/** Runs checks one at a time, and again a second after the last. */
export function repeatChecks(): Checks {
  const groups = new Map<string, { check: () => Promise<unknown>; listeners: Set<(refusal: Refusal) => void> }>();
  let round = Promise.resolve();
  const timer = setTimeout(() => {
    round = checkAll();
  }, CHECK_EVERY_MS).unref();

  async function checkAll(): Promise<void> {
    for (const { check, listeners } of groups.values()) {
      // A database that is down closes nothing here, since nothing can be sent or done without it.
      await check().catch((error: unknown) => {
        if (error instanceof Refusal) for (const listener of listeners) listener(error);
      });
      await setImmediate();
    }
    timer.refresh();
  }

  return {
    add(key, check, onRefusal) {
      const group = groups.get(key) ?? { check, listeners: new Set() };
      groups.set(key, group);
      group.listeners.add(onRefusal);
      return () => {
        if (group.listeners.delete(onRefusal) && group.listeners.size === 0) groups.delete(key);
      };
    },
    async stop() {
      groups.clear();
      await round;
      clearTimeout(timer);
    },
  };
}
