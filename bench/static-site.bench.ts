// Compares building a static site to building one with ten times as many decks. Each build is a new process and folder.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { randomBelow, rngFrom } from "../src/core/cards/random.ts";
import { search } from "../src/core/search/index.ts";
import { openCatalogue } from "../src/index.ts";
import { CLI, type Figure, formatTime, median, runNode, type Setup } from "./measure.ts";

const FORMATS = ["Standard", "Modern", "Legacy", "Pauper", "Casual"];
const ROUNDS = 3;

export default async function site({ home }: Setup): Promise<Figure[]> {
  const names = search(await openCatalogue(home), "f:legacy", { limit: 20_000 }).cards.map(({ name }) => name);
  const rng = rngFrom("site");
  const lines = (count: number, prefix: string): string[] =>
    Array.from({ length: count }, () => `${prefix} [] ${names[randomBelow(rng, names.length)]}`);

  const folders = [100, 1000].map((decks) => {
    const folder = join(home, `decks-${decks}`);
    mkdirSync(folder);
    for (let at = 0; at < decks; at++) {
      const header = [`// NAME : Deck ${at}`, `// FORMAT : ${FORMATS[at % FORMATS.length]}`];
      const list = [...header, ...lines(20, "2"), "20 [] Island", ...lines(5, "SB: 3"), "---", "A **plan**."];
      writeFileSync(join(folder, `${at}.mwDeck`), list.join("\n"));
    }
    return folder;
  });
  const out = join(home, "site");
  const rounds = Array.from({ length: ROUNDS }, () =>
    folders.map((folder) => {
      const cost = runNode([CLI, "site", "build", folder, "--out", out, "--release"], home);
      rmSync(out, { recursive: true });
      return cost;
    }),
  );
  const [few = 0, many = 0] = folders.map((_, at) => median(rounds.map((round) => round[at]?.milliseconds ?? 0)));
  return [
    {
      name: "building 1,000 decks / 100",
      measured: `${formatTime(many)} / ${formatTime(few)}; peak ${Math.round(rounds[0]?.[1]?.peakMegabytes ?? 0)} MB`,
      value: many / few,
      unit: "×",
      goal: { atMost: 12 },
    },
  ];
}
