import { spawnSync } from "node:child_process";

/** The input of every benchmark. `home` holds the catalogue imported from `bulkFile`. */
export interface Setup {
  bulkFile: string;
  home: string;
}

export interface Figure {
  name: string;
  /** A measurement, and the baseline that it is compared to. */
  measured: string;
  value: number;
  unit: string;
  goal?: { atMost: number } | { atLeast: number };
}

export type Benchmark = (setup: Setup) => Figure[] | Promise<Figure[]>;

export interface ProcessCost {
  milliseconds: number;
  peakMegabytes: number;
}

const REPORT_PEAK = `data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))`;

export const CLI = "dist/cli/main.js";

/** Imports a module of the built package, because source that goes through the benchmarks' loader runs more slowly. */
export function built(path: string): Promise<unknown> {
  return import(`../dist/${path}.js`);
}

/** Runs Node as a whole process, which must exit with 0. */
export function runNode(args: readonly string[], home: string): ProcessCost {
  const env = { ...process.env, DECKWRIGHT_HOME: home, DECKWRIGHT_OFFLINE: "1" };
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, ["--import", REPORT_PEAK, ...args], {
    env,
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
  });
  const milliseconds = performance.now() - start;
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}:\n${stderr}`);
  return { milliseconds, peakMegabytes: Number(/peak (\d+)/.exec(stderr)?.[1]) / 1024 };
}

/** The median time of one call, in milliseconds, over batches that together last about `budgetMs`. */
export function timeCall(work: () => unknown, budgetMs = 300): number {
  const batches = 7;
  const timeBatch = (): number => {
    const start = performance.now();
    let calls = 0;
    do {
      work();
      calls++;
    } while (performance.now() - start < budgetMs / batches);
    return (performance.now() - start) / calls;
  };
  timeBatch();
  return median(Array.from({ length: batches }, timeBatch));
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

export function formatTime(milliseconds: number): string {
  return milliseconds >= 1000 ? `${(milliseconds / 1000).toFixed(2)} s` : `${Number(milliseconds.toPrecision(3))} ms`;
}
