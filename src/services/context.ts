// The dependencies that services receive. This file imports no service, so that every service can import it.
import type { Database } from "../adapters/store/schema.ts";
import type { Catalogue } from "../core/cards/catalogue.ts";

/**
 * Calls a function listed in jobs/registry.ts. A server runs it on a worker thread. Never await it inside a
 * transaction: with SQLite, that would block every other request.
 */
export type RunJob = <Args extends unknown[], Result>(job: (...args: Args) => Result, ...args: Args) => Promise<Result>;

/** Runs a job on the calling thread. Use it in a process that has no live drafts to delay. */
export const runJobHere: RunJob = async (job, ...args) => job(...args);

export interface ServiceContext {
  db: Database;
  catalogue: Catalogue;
  runJob: RunJob;
}
