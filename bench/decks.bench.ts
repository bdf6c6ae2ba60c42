// Measures how reading a deck scales to ten times the length in every format, and how fast an oversized one is refused.
import { rowsOf } from "../src/core/cards/catalogue.ts";
import { DECK_FORMATS } from "../src/core/decks/formats/registry.ts";
import { readDeck, writeDeck } from "../src/core/decks/index.ts";
import { openCatalogue } from "../src/index.ts";
import { type Figure, formatTime, type Setup, timeCall } from "./measure.ts";

/** Ten times this many is close to the size limit in the most verbose format. */
const SHORT_LINES = 350;

export default async function decks({ home }: Setup): Promise<Figure[]> {
  const catalogue = await openCatalogue(home);
  const listOf = (lines: number): string =>
    Array.from(
      { length: lines },
      (_, at) => `1 ${rowsOf(catalogue).cardAt(Math.floor((at * catalogue.cardCount) / lines)).name}`,
    ).join("\n");
  const timeRead = (text: string): number => timeCall(() => readDeck(text, catalogue), 1000);

  const growth = DECK_FORMATS.map(({ id }) => {
    const [short = 0, long = 0] = [SHORT_LINES, SHORT_LINES * 10].map((lines) => {
      const text = writeDeck(readDeck(listOf(lines), catalogue).value, id, catalogue).value;
      if (readDeck(text, catalogue).value.entries.length < lines * 0.9) throw new Error(`The ${id} list was not read.`);
      return timeRead(text);
    });
    return { id, short, long, value: long / short };
  }).sort((a, b) => a.value - b.value);

  const [refusal, reading] = [timeRead("1 Opt\n".repeat(10_000_000)), timeRead(listOf(75))];
  return [
    ...[growth[growth.length >> 1], growth.at(-1)].flatMap((each, at): Figure[] =>
      each
        ? [
            {
              name: `ten times the lines, ${at === 0 ? "median" : "worst"} format`,
              measured: `${each.id}: ${formatTime(each.long)} / ${formatTime(each.short)}`,
              value: each.value,
              unit: "×",
              // Linear time gives a ratio of 10, and quadratic 100. A longer list also goes through more garbage collections.
              goal: { atMost: at === 0 ? 15 : 20 },
            },
          ]
        : [],
    ),
    {
      name: "refusing 60 MB / reading 75 lines",
      measured: `${formatTime(refusal)} / ${formatTime(reading)}`,
      value: refusal / reading,
      unit: "×",
      goal: { atMost: 1 },
    },
  ];
}
