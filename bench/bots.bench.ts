// Measures how often the bots do what people did, beside the first release's bot and chance.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { chanceAgreement, deckAgreement, heldOutPicks, pickAgreement } from "../scripts/train-bots/agreement.ts";
import { cardFinder, type DeckLine, isValidation, readLines } from "../scripts/train-bots/data.ts";
import type { Cube } from "../src/core/cube/cube.ts";
import { openCatalogue } from "../src/index.ts";
import { built, type Figure, type Setup } from "./measure.ts";
import { buildByRarity, scoreByRarity } from "./rarity-bot.ts";

const { buildDeck, scoreCards } = (await built("core/draft/index")) as typeof import("../src/core/draft/index.ts");

/** The shipped model was trained on DSK, so the goal for a new set is checked by `train-bots --hold-out DSK`. */
const GOALS: Record<string, number> = { "SOS validation": 69, "DSK validation": 65, "test sets": 52, "test cubes": 43 };

export default async function bots({ bulkFile, home }: Setup): Promise<Figure[]> {
  const folder = process.env.DECKWRIGHT_PICKS ?? join(dirname(bulkFile), "../drafts/picks");
  if (!existsSync(folder)) {
    console.log(`  Skipped, since there is no ${folder}. Set DECKWRIGHT_PICKS to the folder of picks.`);
    return [];
  }
  const find = cardFinder(await openCatalogue(home));
  const picks = [...heldOutPicks(folder)].map(([name, lines]): Figure => {
    const [old, chance] = [pickAgreement(lines, find, scoreByRarity), chanceAgreement(lines)];
    return {
      name: `picks that are the person's, ${name}`,
      measured: `by rarity ${old.toFixed(1)}%, by chance ${chance.toFixed(1)}%`,
      value: pickAgreement(lines, find, (pack, pool) => scoreCards({ cards: pack } as Cube, { pack, pool })),
      unit: "%",
      goal: { atLeast: GOALS[name] ?? 0 },
    };
  });
  const decks = [...readLines<DeckLine>(folder, "decks-17lands", isValidation)];
  return [
    ...picks,
    {
      name: "spells played that are in the person's deck",
      measured: `by rarity ${deckAgreement(decks, find, buildByRarity).toFixed(1)}%`,
      value: deckAgreement(decks, find, (pool) => buildDeck(pool)),
      unit: "%",
      goal: { atLeast: 85 },
    },
  ];
}
