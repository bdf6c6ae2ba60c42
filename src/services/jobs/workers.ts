// A server's worker threads. They start when they are needed, and end when they have been idle for a while.

import { Piscina } from "piscina";
import { WORKER_FILE } from "../../adapters/store/package-files.ts";
import { type Catalogue, isCatalogue, rowsOf } from "../../core/cards/catalogue.ts";
import { SIDE_KINDS } from "../../core/cards/data-sources.ts";
import type { ByteSource } from "../../core/cards/table-file.ts";
import { codeOf, Failure } from "../../core/text/failure.ts";
import { counted } from "../../core/text/words.ts";
import type { RunJob } from "../context.ts";
import { nextStep } from "../event-loop/turns.ts";
import { Refusal } from "../refusal.ts";
import type { Settings } from "../settings.ts";
import * as JOBS from "./registry.ts";
import type { Outcome, SharedCatalogue, Task } from "./thread.ts";

/** A job with more characters of input than this runs in a separate pool, so that ordinary jobs never wait behind it. */
const LARGE_INPUT = 200_000;
const LARGE_POOL = { maxThreads: 1, maxQueue: 8 };
const MAX_WAITING = 200;
/** The limit on the input of all large jobs together, counting a character as a byte. */
const MAX_LARGE_MEGABYTES = 48;
const IDLE_MS = 10 * 60_000;
const RETRY = { retryAfterMs: 5000 };

const NAMES = new Map<unknown, string>(Object.entries(JOBS).map(([name, job]) => [job, name]));

type Pool = Piscina<Task, Outcome>;

export interface Workers {
  runJob: RunJob;
  close(): Promise<unknown>;
}

export function openWorkers({ threads, seconds, megabytes }: Settings["jobs"]): Workers {
  const pools = [{ maxThreads: threads, maxQueue: MAX_WAITING }, LARGE_POOL].map(
    (size) =>
      new Piscina<Task, Outcome>({
        ...size,
        filename: WORKER_FILE,
        minThreads: 0,
        idleTimeout: IDLE_MS,
        resourceLimits: { maxOldGenerationSizeMb: megabytes },
        // With atomics, a thread blocks between jobs, and so never frees the memory of its last job.
        atomics: "disabled",
        recordTiming: false,
      }),
  );
  const share = catalogueSharer();
  let largeInput = 0;

  async function run(task: Task): Promise<Outcome> {
    const characters = charactersIn(task.args);
    if (characters <= LARGE_INPUT) return runIn(pools[0] as Pool, task);
    if (largeInput + characters > MAX_LARGE_MEGABYTES * 2 ** 20) {
      const message = `The server is busy: at most ${MAX_LARGE_MEGABYTES} MB of lists may wait. Try again shortly.`;
      throw new Refusal("throttled", message, RETRY);
    }
    largeInput += characters;
    return runIn(pools[1] as Pool, task).finally(() => {
      largeInput -= characters;
    });
  }

  async function runIn(pool: Pool, task: Task): Promise<Outcome> {
    if (pool.queueSize >= pool.options.maxQueue) {
      const message = `The server is busy: at most ${pool.options.maxQueue} such requests may wait. Try again shortly.`;
      throw new Refusal("throttled", message, RETRY);
    }
    const signal = AbortSignal.timeout(seconds * 1000);
    return pool.run(task, { signal }).catch((error: unknown) => {
      const advice = "Try a smaller list, or use the command line.";
      if (codeOf(error) === "ERR_WORKER_OUT_OF_MEMORY")
        throw new Refusal(
          "invalid",
          `A request may use at most ${heapOption() ?? megabytes} MB of the server's memory. ${advice}`,
        );
      if (!signal.aborted) throw error;
      throw new Refusal("throttled", `A request may take at most ${counted(seconds, "second")}. ${advice}`, RETRY);
    });
  }

  return {
    async runJob(job, ...args) {
      const name = NAMES.get(job);
      if (!name) throw new Error(`${job.name} is run as a job, but is not listed in services/jobs/registry.ts.`);
      const at = args.findIndex(isCatalogue);
      const outcome = await run({
        job: name as Task["job"],
        args: args.map((arg) => (isCatalogue(arg) ? null : arg)),
        catalogue: at < 0 ? undefined : { ...share(args[at] as Catalogue), at },
      });
      await nextStep();
      if ("result" in outcome) return outcome.result as never;
      const { message, refusal } = outcome;
      throw refusal ? new Refusal(refusal.reason, message, refusal.details) : new Failure(message);
    },
    close: () => Promise.all(pools.map((pool) => pool.destroy())),
  };
}

/** The heap limit that Node was started with, if any. It overrides each thread's own limit. */
function heapOption(): string | undefined {
  const options = [process.env.NODE_OPTIONS, ...process.execArgv].join(" ");
  return [...options.matchAll(/--max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
}

// Each job carries the catalogue that its request began with, so the threads need no notice of a new catalogue.
function catalogueSharer(): (catalogue: Catalogue) => SharedCatalogue {
  const shared = new WeakMap<Catalogue, SharedCatalogue>();
  const copies = new WeakMap<ByteSource, Uint8Array>();
  let serial = 0;

  function inSharedMemory(source: ByteSource): Uint8Array {
    if (source instanceof Uint8Array && source.buffer instanceof SharedArrayBuffer) return source;
    const known = copies.get(source);
    if (known) return known;
    const copy = new Uint8Array(new SharedArrayBuffer(source.length));
    copy.set(source.subarray(0, source.length));
    copies.set(source, copy);
    return copy;
  }

  return (catalogue) => {
    const known = shared.get(catalogue);
    if (known) return known;
    const { source, side } = rowsOf(catalogue);
    const made: SharedCatalogue = { serial: serial++, bytes: inSharedMemory(source), sideFiles: {} };
    for (const kind of SIDE_KINDS) {
      const opened = side(kind);
      if (opened) made.sideFiles[kind] = inSharedMemory(opened.source);
    }
    shared.set(catalogue, made);
    return made;
  };
}

function charactersIn(value: unknown): number {
  if (typeof value === "string" || value instanceof Uint8Array) return value.length;
  return value && typeof value === "object"
    ? Object.values(value).reduce((sum: number, part) => sum + charactersIn(part), 0)
    : 0;
}
