// The times of recent requests, by caller. Each is kept until it leaves the window, so the window truly rolls.
import { sql } from "kysely";
import { LRUCache } from "lru-cache";
import { isPostgres } from "./engine.ts";
import type { Database } from "./schema.ts";
import { storageProblemOf } from "./storage-failure.ts";

const MAX_MEMORY_BYTES = 32 * 2 ** 20;
const BUCKET_BYTES = 300;

interface Allowance {
  most: number;
  windowMs: number;
}

export interface Usage {
  allowed: boolean;
  /** Hits in the window, this one included if it was allowed. */
  used: number;
  /** When the oldest of them leaves it, in Unix milliseconds. */
  resetAt: number;
}

export interface RateLog {
  /** Records a hit if the allowance has room for it. */
  take(bucket: string, allowance: Allowance, now: number): Promise<Usage>;
  forget(bucket: string): Promise<void>;
  sweep(now: number): Promise<void>;
}

/** In PostgreSQL, where every process sees it; with SQLite there is one process, and memory will do. */
export function rateLogOf(db: Database): RateLog {
  return isPostgres(db) ? sharedLog(db) : memoryLog();
}

function sharedLog(db: Database): RateLog {
  // Every request records a hit, so without this nothing could be read from a full disk.
  const whileFull = memoryLog();
  return {
    async take(bucket, { most, windowMs }, now) {
      const taken = sql<Usage>`select * from take_rate_hit(${bucket}, ${most}, ${now}, ${windowMs})`;
      try {
        return (await taken.execute(db)).rows[0] as Usage;
      } catch (error) {
        if (storageProblemOf(error) !== "full") throw error;
        return whileFull.take(bucket, { most, windowMs }, now);
      }
    },
    async forget(bucket) {
      await whileFull.forget(bucket);
      await sql`delete from rate_hits where bucket = ${bucket}`.execute(db);
    },
    async sweep(now) {
      await whileFull.sweep(now);
      await sql`delete from rate_hits where expires_at <= ${now}`.execute(db);
    },
  };
}

/** When each hit leaves the window. Those before `first` already have. */
interface Hits {
  expiries: number[];
  first: number;
}

function memoryLog(): RateLog {
  // When it is full, the callers who have been quiet for longest are forgotten.
  const buckets = new LRUCache<string, Hits>({
    maxSize: MAX_MEMORY_BYTES,
    sizeCalculation: ({ expiries }, bucket) => BUCKET_BYTES + 2 * bucket.length + 8 * expiries.length,
  });
  return {
    async take(bucket, { most, windowMs }, now) {
      // A copy, since the cache weighs an entry again only when its value is a new object.
      const hits: Hits = { expiries: [], first: 0, ...buckets.get(bucket) };
      const { expiries } = hits;
      while ((expiries[hits.first] ?? Number.POSITIVE_INFINITY) <= now) hits.first++;
      if (hits.first > expiries.length / 2) {
        expiries.splice(0, hits.first);
        hits.first = 0;
      }
      const allowed = expiries.length - hits.first < most;
      if (allowed) expiries.push(now + windowMs);
      buckets.set(bucket, hits);
      return { allowed, used: expiries.length - hits.first, resetAt: expiries[hits.first] ?? now };
    },
    async forget(bucket) {
      buckets.delete(bucket);
    },
    async sweep(now) {
      for (const [bucket, { expiries }] of [...buckets]) if ((expiries.at(-1) ?? 0) <= now) buckets.delete(bucket);
    },
  };
}
