// Starts servers in their own processes, and puts them under load over loopback.
import { spawn } from "node:child_process";
import { once } from "node:events";
import autocannon from "autocannon";
import { CLI, type Figure, median } from "./measure.ts";

const CONNECTIONS = 10;
const WARM_UPS = 2;
const ROUNDS = 9;
const SECONDS = 0.5;

export interface Server {
  url: string;
  pid: number | undefined;
  stop(): Promise<unknown>;
}

/** Requests that cycle through `paths`. */
export interface Load {
  server: Server;
  paths: readonly string[];
  headers?: Record<string, string>;
}

/** Runs Node with `args`, which must print the address that it listens on. */
export async function startNode(args: readonly string[], env: NodeJS.ProcessEnv): Promise<Server> {
  const child = spawn(process.execPath, args, {
    env: { PATH: process.env.PATH, ...env },
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(child, "exit");
  const url = /http:\S+/.exec(String(await Promise.race([once(child.stdout, "data"), ended])))?.[0];
  if (!url) throw new Error(`node ${args.join(" ")} did not start.`);
  return {
    url,
    pid: child.pid,
    stop() {
      child.kill();
      return ended;
    },
  };
}

/** The rate limit is too high to reach, but requests are still counted against it. */
export function startDeckwright(env: NodeJS.ProcessEnv): Promise<Server> {
  const limits = { DECKWRIGHT_RATE_LIMIT_ANONYMOUS: "999999999", DECKWRIGHT_RATE_LIMIT_KEY: "999999999" };
  return startNode([CLI, "serve", "--port", "0"], { DECKWRIGHT_OFFLINE: "1", ...limits, ...env });
}

/** Returns the ratio of two servers' throughput. They take short turns, so that other load affects both equally. */
export async function race(subject: Load, baseline: Load): Promise<Omit<Figure, "name">> {
  const rounds: { ours: number; theirs: number }[] = [];
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const rates = { ours: await perSecond(subject), theirs: await perSecond(baseline) };
    if (round >= 0) rounds.push(rates);
  }
  const usual = (side: "ours" | "theirs"): number => Math.round(median(rounds.map((rates) => rates[side])));
  const value = median(rounds.map(({ ours, theirs }) => ours / theirs));
  return { measured: `${usual("ours")} / ${usual("theirs")} requests a second`, value, unit: "×" };
}

async function perSecond({ server, paths, headers }: Load): Promise<number> {
  const requests = paths.map((path) => ({ path }));
  const result = await autocannon({
    url: server.url,
    requests,
    headers,
    connections: CONNECTIONS,
    duration: SECONDS,
    sampleInt: 100,
  });
  if (result.non2xx + result.errors > 0)
    throw new Error(`${result.non2xx + result.errors} requests like ${paths[0]} failed.`);
  return result["2xx"] / result.duration;
}
