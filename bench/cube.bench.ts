// Compares dealing packs to a bare shuffle-and-slice, and reading a long cube list to reading a short one.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { isDeckCard } from "../src/core/cards/card.ts";
import type { Catalogue } from "../src/core/cards/catalogue.ts";
import { built, type Figure, formatTime, median, type Setup, timeCall } from "./measure.ts";

const { cubeOdds, makePacks, readCube } = (await built(
  "core/cube/index",
)) as typeof import("../src/core/cube/index.ts");
const { openCatalogue } = (await built("index")) as typeof import("../src/index.ts");
const { rowsOf } = (await built("core/cards/catalogue")) as typeof import("../src/core/cards/catalogue.ts");

const CUBE_CARDS = 540;
const PACKS = 24;
const PACK_SIZE = 15;
const ROUNDS = 7;

export default async function cube({ home }: Setup): Promise<Figure[]> {
  const catalogue = await openCatalogue(home);
  const names = Array.from({ length: catalogue.cardCount }, (_, row) => rowsOf(catalogue).cardAt(row))
    .filter(isDeckCard)
    .map(({ name }) => name)
    .filter((name) => /^[A-Z][a-z]/.test(name));
  const step = Math.floor(names.length / CUBE_CARDS);
  const singletons = Array.from({ length: CUBE_CARDS }, (_, at) => names[at * step] as string);
  return [...dealing(singletons, catalogue), reading(singletons, catalogue), copies(catalogue)];
}

function shuffleAndSlice(names: readonly string[]): string[][] {
  const pile = names.slice();
  for (let last = pile.length - 1; last > 0; last--) {
    const at = Math.floor(Math.random() * (last + 1));
    const name = pile[at] as string;
    pile[at] = pile[last] as string;
    pile[last] = name;
  }
  const packs: string[][] = [];
  for (let pack = 0; pack < PACKS; pack++) packs.push(pile.slice(pack * PACK_SIZE, (pack + 1) * PACK_SIZE));
  return packs;
}

function dealing(names: string[], catalogue: Catalogue): Figure[] {
  const { value: cube } = readCube(names.join("\n"), catalogue);
  let seed = 0;
  // The cases take turns, and each keeps its best round, because warm-up and a busy machine can only add time.
  const rounds = Array.from({ length: 2 * ROUNDS }, () => ({
    bare: timeCall(() => shuffleAndSlice(names), 100),
    ours: timeCall(() => makePacks(cube, { count: PACKS, seed: seed++ }), 100),
  }));
  const [bare, ours] = [Math.min(...rounds.map(({ bare }) => bare)), Math.min(...rounds.map(({ ours }) => ours))];
  const perSecond = (milliseconds: number): string => Math.round((PACKS * 1000) / milliseconds).toLocaleString("en");

  const weighted = readCube(names.map((name, at) => `${1 + (at % 4)} ${name}`).join("\n"), catalogue).value;
  const start = performance.now();
  const { simulatedPacks } = cubeOdds(weighted);
  const simulating = performance.now() - start;
  return [
    {
      name: "makePacks time / shuffle and slice",
      measured: `${perSecond(ours)} / ${perSecond(bare)} packs a second`,
      value: ours / bare,
      unit: "×",
      goal: { atMost: 15 },
    },
    {
      name: "simulated odds time / shuffling as many packs",
      measured: `${formatTime(simulating)} for ${simulatedPacks.toLocaleString("en")} packs`,
      value: simulating / ((bare * simulatedPacks) / PACKS),
      unit: "×",
    },
  ];
}

function reading(names: string[], catalogue: Catalogue): Figure {
  const time = (lines: number): number => {
    const list = Array.from({ length: lines }, (_, at) => `${1 + (at % 4)} ${names[at % names.length]}`).join("\n");
    return timeCall(() => readCube(list, catalogue));
  };
  const [short, long] = [time(10_000), time(100_000)];
  return {
    name: "reading 100,000 lines / 10,000 lines",
    measured: `${formatTime(long)} / ${formatTime(short)}; linear is 10`,
    value: long / short,
    unit: "×",
    goal: { atMost: 15 },
  };
}

function copies(catalogue: Catalogue): Figure {
  setFlagsFromString("--expose-gc");
  const collect = runInNewContext("gc") as () => void;
  const used = (): number => {
    collect();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  // The cubes are kept until the end, so that freeing one round's cubes does not lower another round's figure.
  const held: unknown[] = [];
  // Each cube deals a pack first, so that the memory cached by dealing is counted too.
  const bytesEach = (list: string): number => {
    const before = used();
    const cubes = Array.from({ length: 500 }, () => readCube(list, catalogue).value);
    for (const cube of cubes) makePacks(cube, { count: 1, seed: 1, withReplacement: true });
    held.push(cubes);
    return (used() - before) / cubes.length;
  };
  const rounds = Array.from({ length: ROUNDS }, () => [bytesEach("1 Forest"), bytesEach("1000000 Forest")] as const);
  const [one, million] = [median(rounds.map(([one]) => one)), median(rounds.map(([, million]) => million))];
  return {
    name: 'memory of "1000000 Forest" / "1 Forest"',
    measured: `${Math.round(million)} / ${Math.round(one)} bytes a cube`,
    value: million / one,
    unit: "×",
    goal: { atMost: 1.1 },
  };
}
