// Polls the database so that a socket is closed once its credentials are no longer valid. They can expire, or be
// revoked by another process, and SQLite sends no notification of either.
import { setImmediate } from "node:timers/promises";
import type { FastifyRequest } from "fastify";
import type { Database } from "../../../adapters/store/schema.ts";
import { identify } from "../../../services/accounts/callers.ts";
import { Refusal } from "../../../services/refusal.ts";
import { credentialsOf } from "../http/admission.ts";

const CHECK_EVERY_MS = 1_000;

/** Throws a `Refusal` if the request's API key or session is no longer valid. */
export async function requireSameCaller(db: Database, request: FastifyRequest): Promise<void> {
  const { kind, user } = request.caller;
  if (!user || (await identify(db, credentialsOf(request))).user?.id === user.id) return;
  throw new Refusal("unauthenticated", kind === "key" ? "The API key has been revoked." : "You have been signed out.");
}

export interface Checks {
  /**
   * Adds a check, and returns a function that removes it. Of the checks that share a key, only the first is run, and
   * its refusal goes to all their listeners.
   */
  add(key: string, check: () => Promise<unknown>, onRefusal: (refusal: Refusal) => void): () => void;
  stop(): Promise<void>;
}

/** Runs the checks one at a time, waits a second, and repeats. */
export function repeatChecks(): Checks {
  const groups = new Map<string, { check: () => Promise<unknown>; listeners: Set<(refusal: Refusal) => void> }>();
  let round = Promise.resolve();
  const timer = setTimeout(() => {
    round = checkAll();
  }, CHECK_EVERY_MS).unref();

  async function checkAll(): Promise<void> {
    for (const { check, listeners } of groups.values()) {
      // Other errors, such as a database outage, close no socket. A socket can do nothing without the database anyway.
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
