// Deals packs and works out odds away from the page, which a large cube would freeze.
import type { Cube } from "../../cube/cube.ts";
import { cubeOdds } from "../../cube/odds/odds.ts";
import { makePacks } from "../../cube/packs/make-packs.ts";

const JOBS = { odds: cubeOdds, packs: makePacks };

export type Jobs = typeof JOBS;

addEventListener("message", ({ data: [job, cube, options] }: MessageEvent<[keyof Jobs, Cube, never]>) => {
  try {
    postMessage({ result: JOBS[job](cube, options) });
  } catch (error) {
    postMessage({ failure: (error as Error).message });
  }
});
