import type * as JOBS from "./jobs/registry.ts";

type Job = (typeof JOBS)[keyof typeof JOBS];

/**
 * Calls one of the functions in jobs.ts, which a server does on another thread. Never wait for it within a transaction:
 * with SQLite, every other request would wait too.
 */
export type Work = <Args extends unknown[], Result>(
  job: Job & ((...args: Args) => Result),
  ...args: Args
) => Promise<Result>;

/** For a process that has no live draft to hold up. */
export const workHere: Work = async (job, ...args) => Reflect.apply(job, undefined, args);
