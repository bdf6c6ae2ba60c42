// Compares the bots with random pickers, for speed.
import { isDeckCard } from "../src/core/cards/card.ts";
import type { Catalogue } from "../src/core/cards/catalogue.ts";
import { type Cube, PLAIN_EFFECTS } from "../src/core/cube/cube.ts";
import type { Bot } from "../src/core/draft/index.ts";
import { built, type Figure, formatTime, type Setup, timeCall } from "./measure.ts";

const { readCube } = (await built("core/cube/index")) as typeof import("../src/core/cube/index.ts");
const { simulate } = (await built("core/draft/index")) as typeof import("../src/core/draft/index.ts");
const { randomBelow, rngFrom } = (await built("core/cards/random")) as typeof import("../src/core/cards/random.ts");
const { openCatalogue } = (await built("index")) as typeof import("../src/index.ts");
const { rowsOf } = (await built("core/cards/catalogue")) as typeof import("../src/core/cards/catalogue.ts");

const CUBE_CARDS = 540;
const SEATS = 8;
const ROUNDS = 7;

/** A singleton cube of cards spread evenly over the catalogue, none with a draft effect. */
export async function sampleList(home: string): Promise<string> {
  const catalogue = await openCatalogue(home);
  const cards = Array.from({ length: catalogue.cardCount }, (_, row) => rowsOf(catalogue).cardAt(row)).filter(
    (card) => isDeckCard(card) && /^[A-Z][a-z]/.test(card.name) && !/\bdraft/i.test(card.faces[0].text),
  );
  return Array.from({ length: CUBE_CARDS }, (_, at) => cards[Math.floor((at * cards.length) / CUBE_CARDS)]?.name).join(
    "\n",
  );
}

export default async function draft({ home }: Setup): Promise<Figure[]> {
  const { value: cube } = readCube(await sampleList(home), await openCatalogue(home));
  return [...speed(cube), ...growth(await openCatalogue(home))];
}

function randomPicker(): Bot {
  const rng = rngFrom("random picks");
  return ({ seat, prompts: [prompt] }) => {
    if (prompt?.type !== "pick" || seat === null) return undefined;
    return {
      type: "pick",
      seat,
      prompt: prompt.id,
      picks: [prompt.pack[randomBelow(rng, prompt.pack.length)]?.id ?? 0],
    };
  };
}

function speed(cube: Cube): Figure[] {
  let seed = 0;
  const time = (bot?: Bot): number => timeCall(() => simulate(cube, { seats: SEATS, seed: seed++ }, bot), 200);
  const picker = randomPicker();
  const rounds = Array.from({ length: ROUNDS }, () => ({ ours: time(), random: time(picker) }));
  const [ours, random] = [Math.min(...rounds.map(({ ours }) => ours)), Math.min(...rounds.map(({ random }) => random))];
  const measured = `${Math.round(1000 / ours)} / ${Math.round(1000 / random)} drafts a second`;
  return [
    { name: "8 bots' time / 8 random pickers'", measured, value: ours / random, unit: "×", goal: { atMost: 10 } },
  ];
}

// Measures how processor time grows with a draft's size. Two seats make the pools as large as they can be.
function growth(catalogue: Catalogue): Figure[] {
  function figure(name: string, list: string): Figure {
    const { value: cube } = readCube(list, catalogue);
    // Small drafts are timed ten in a row, since one alone is too short for the clock and escapes garbage collection.
    const time = (packs: number): number => {
      const drafts = 50 / packs;
      const start = process.cpuUsage();
      for (let seed = 0; seed < drafts; seed++) simulate(cube, { seats: 2, packs, packSize: 100, seed });
      const { user, system } = process.cpuUsage(start);
      return (user + system) / 1000 / drafts;
    };
    const best = (packs: number): number => Math.min(time(packs), time(packs));
    const [large, small] = [best(50), best(5)];
    const measured = `${formatTime(large)} / ${formatTime(small)}`;
    return { name: `10,000 cards / 1,000, ${name}`, measured, value: large / small, unit: "×", goal: { atMost: 15 } };
  }
  const effects = [...PLAIN_EFFECTS, "LoreSeeker", { type: "AddCards", cards: ["Sample"] }].map((effect) => {
    const card = { name: "Sample", type: "Creature", mana_cost: "{1}{W}", draft_effects: ["FaceUp", effect] };
    const name = `the worst effect (${typeof effect === "string" ? effect : effect.type})`;
    return figure(name, `[CustomCards]\n${JSON.stringify([card])}\n[Main]\n99999 Sample`);
  });
  return [
    figure("of Cogwork Librarian", "99999 Cogwork Librarian"),
    effects.reduce((worst, each) => (each.value > worst.value ? each : worst)),
  ];
}
