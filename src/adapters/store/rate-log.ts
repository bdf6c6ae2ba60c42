// A sliding-window rate limiter. It keeps the time of each caller's requests until they leave the window.
import { sql } from "kysely";
import { LRUCache } from "lru-cache";
import { isPostgres } from "./engine.ts";
import type { Database } from "./schema.ts";
import { storageProblemOf } from "./storage-failure.ts";

const MAX_MEMORY_BYTES = 32 * 2 ** 20;
const BUCKET_BYTES = 300;

interface RateLimit {
  most: number;
  windowMs: number;
}

export interface Usage {
  allowed: boolean;
  /** The number of hits in the window, including this one if it was allowed. */
  used: number;
  /** When the oldest hit leaves the window, in Unix milliseconds. */
  resetAt: number;
}

export interface RateLog {
  /** Records a hit, unless the bucket has reached its limit. */
  take(bucket: string, allowance: RateLimit, now: number): Promise<Usage>;
  forget(bucket: string): Promise<void>;
  sweep(now: number): Promise<void>;
}

/**
 * Keeps the log in PostgreSQL, where all processes share it. With SQLite there is one process, so it is kept in memory.
 */
export function rateLogOf(db: Database): RateLog {
  return isPostgres(db) ? sharedLog(db) : memoryLog();
}

function sharedLog(db: Database): RateLog {
  // Every request records a hit, so without this fallback a full disk would make reads fail too.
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

/** The time at which each hit leaves the window. The hits before index `first` have already left. */
interface Hits {
  expiries: number[];
  first: number;
}

function memoryLog(): RateLog {
  // When the cache is full, the least recently seen callers are evicted.
  const buckets = new LRUCache<string, Hits>({
    maxSize: MAX_MEMORY_BYTES,
    sizeCalculation: ({ expiries }, bucket) => BUCKET_BYTES + 2 * bucket.length + 8 * expiries.length,
  });
  return {
    async take(bucket, { most, windowMs }, now) {
      // Make a copy, because the cache recalculates an entry's size only when its value is a new object.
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
