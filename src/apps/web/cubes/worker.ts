// A web worker that deals packs, calculates odds and merges lists, so that a large cube does not freeze the page.
import { mergeLists } from "../../../core/cube/merge.ts";
import { cubeOdds } from "../../../core/cube/odds/odds.ts";
import { makePacks } from "../../../core/cube/packs/make-packs.ts";

const JOBS = { odds: cubeOdds, packs: makePacks, merge: mergeLists };

export type Jobs = typeof JOBS;

addEventListener("message", ({ data: [job, input, options] }: MessageEvent<[keyof Jobs, never, never]>) => {
  try {
    postMessage({ result: JOBS[job](input, options) });
  } catch (error) {
    postMessage({ failure: (error as Error).message });
  }
});
