// Pairs the rounds of 256 players on a worker thread, as the server does, against the matching library alone.
import { createRequire } from "node:module";
import { randomBelow, rngFrom } from "../src/core/cards/random.ts";
import { type Match, nextRound, standings } from "../src/core/tournament/index.ts";
import { openWorkers } from "../src/services/jobs/workers.ts";
import { type Figure, formatTime, median } from "./measure.ts";

const PLAYERS = 256;
const ROUNDS = 8;

type Edges = [from: number, to: number, weight: number][];
const blossom: (edges: Edges, pairsAllItCan: boolean) => number[] = createRequire(import.meta.url)(
  "edmonds-blossom-fixed",
);

export default async function tournament(): Promise<Figure[]> {
  const { runJob, close } = openWorkers({ threads: 1, seconds: 30, megabytes: 1024 });
  const rng = rngFrom("bench");
  const players = Array.from({ length: PLAYERS }, (_, at) => `p${at}`);
  const rounds: Match[][] = [];
  const times: { ours: number; library: number; eventLoop: number }[] = [];
  // The first job also starts the thread.
  await runJob(nextRound, { system: "swiss", players, rounds }, { seed: 0 });

  while (rounds.length < ROUNDS) {
    const rows = standings({ players, rounds });
    const edges = rows.flatMap((one, from) =>
      rows.slice(from + 1).map((other, at): Edges[number] => {
        const cost = (one.points - other.points) ** 2 + (one.opponents.includes(other.player) ? 1e6 : 0);
        return [from, from + 1 + at, 2e6 - cost];
      }),
    );
    const start = performance.now();
    blossom(edges, true);
    const [between, before] = [performance.now(), performance.eventLoopUtilization()];
    const round = await runJob(nextRound, { system: "swiss", players, rounds }, { seed: rounds.length });
    const eventLoop = performance.eventLoopUtilization(before).active;
    times.push({ ours: performance.now() - between, library: between - start, eventLoop });
    if (round.length !== PLAYERS / 2) throw new Error("The round was not paired.");
    rounds.push(round.map((match) => ({ ...match, wins: randomBelow(rng, 2) ? [2, 1] : [0, 2] })));
  }
  await close();

  const [ours = 0, library = 0, eventLoop = 0] = (["ours", "library", "eventLoop"] as const).map((part) =>
    median(times.map((time) => time[part])),
  );
  return [
    {
      name: "a Swiss round of 256 players on a worker, against the matching library alone",
      measured: `${formatTime(ours)} / ${formatTime(library)}`,
      value: ours / library,
      unit: "×",
      goal: { atMost: 10 },
    },
    {
      name: "the event loop's share of that time",
      measured: `${formatTime(eventLoop)} / ${formatTime(ours)}`,
      value: (100 * eventLoop) / ours,
      unit: "%",
      goal: { atMost: 25 },
    },
  ];
}
