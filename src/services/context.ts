// What a service is given to work with. It names no subject, so that every subject can import it.
import type { Database } from "../adapters/store/schema.ts";
import type { Catalogue } from "../core/cards/catalogue.ts";

/**
 * Calls a function that is listed in jobs/registry.ts. A server does so on a worker thread. Never wait for it within a
 * transaction: with SQLite, every other request would wait too.
 */
export type RunJob = <Args extends unknown[], Result>(job: (...args: Args) => Result, ...args: Args) => Promise<Result>;

/** Runs a job on the calling thread, for a process that has no live draft to hold up. */
export const runJobHere: RunJob = async (job, ...args) => job(...args);

export interface ServiceContext {
  db: Database;
  catalogue: Catalogue;
  runJob: RunJob;
}
