import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Cube } from "../../../core/cube/cube.ts";
import type { MergedList } from "../../../core/cube/merge.ts";
import type { draftWithBots } from "../../../core/draft/bot-drafts.ts";
import { api, dataOf } from "../api.ts";
import type { Jobs as SmallJobs } from "./worker.ts";

type Jobs = SmallJobs & { bots: typeof draftWithBots };

// Each cube gets a number to use in query keys. Keys are compared as JSON, which would be slow for a whole cube.
const serials = new WeakMap<Cube, number>();
let nextSerial = 0;

/** Runs a job on a cube in the web worker. The worker is stopped if the result is no longer needed. */
export function useJob<Job extends "odds" | "packs" | "bots">(
  job: Job,
  cube: Cube,
  options: Parameters<Jobs[Job]>[1],
): UseQueryResult<ReturnType<Jobs[Job]>> {
  if (!serials.has(cube)) serials.set(cube, nextSerial++);
  return useQuery({
    queryKey: ["cube job", job, serials.get(cube), options],
    queryFn: ({ signal }) => runJob(job, [cube, options], signal),
    staleTime: Number.POSITIVE_INFINITY,
  });
}

export function useMergedList(...lists: Parameters<Jobs["merge"]>): UseQueryResult<MergedList> {
  return useQuery({
    queryKey: ["cube job", "merge", lists],
    queryFn: async ({ signal }) => runJob("merge", await inOneFormat(...lists), signal),
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
}

// A first change rewrites every line of an imported CSV. Converting all three lists leaves only the real differences.
async function inOneFormat(...[base, edits]: Parameters<Jobs["merge"]>): Promise<Parameters<Jobs["merge"]>> {
  const converted = (list: string): Promise<string> =>
    dataOf(api.POST("/cubes/change", { body: { list, cards: [] } })).then(
      (data) => data.list,
      () => list,
    );
  const newBase = await converted(base);
  if (newBase === base) return [base, edits];
  return [newBase, { mine: await converted(edits.mine), theirs: await converted(edits.theirs) }];
}

function runJob<Job extends keyof Jobs>(
  job: Job,
  input: unknown[],
  signal: AbortSignal,
): Promise<ReturnType<Jobs[Job]>> {
  const worker =
    job === "bots"
      ? new Worker(new URL("./bots-worker.ts", import.meta.url), { type: "module" })
      : new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  return new Promise<ReturnType<Jobs[Job]>>((resolve, reject) => {
    worker.onmessage = ({ data }) => ("failure" in data ? reject(new Error(data.failure)) : resolve(data.result));
    worker.onerror = () => reject(new Error("The Deckwright server cannot be reached."));
    signal.onabort = reject;
    worker.postMessage([job, ...input]);
  }).finally(() => worker.terminate());
}
