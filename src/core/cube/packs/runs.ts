// The collations that never run out. Most deal a sheet in printed order, starting each slot at a new position.

import { type Rng, randomBelow } from "../../cards/random.ts";
import { type Collation, type CubeCard, copiesIn, type Sheet } from "../cube.ts";
import { boosterSheet } from "./booster-sheet.ts";
import { Urn } from "./urn.ts";

export interface Run {
  /** The cards of one slot. */
  deal(rng: Rng, count: number): number[];
  /** The expected copies of each of the sheet's entries in one slot, where a formula gives them. */
  odds(count: number): number[] | undefined;
}

interface Walk {
  positions(rng: Rng, count: number): number[];
  /** How often a slot lands on the positions from `start` up to `end`, on average. */
  visits?: (count: number, start: number, end: number) => number;
}

type Walks = {
  [Type in Exclude<Collation["type"], "random" | "booster">]: (
    collation: Extract<Collation, { type: Type }>,
    total: number,
  ) => Walk;
};

const WALKS: Walks = {
  printRun({ groupSize }, total) {
    const starts = Math.ceil(total / groupSize);
    const startsBefore = (position: number): number => Math.min(starts, Math.max(0, Math.ceil(position / groupSize)));
    // Counts the cards taken before `position`, summed over all starts, as if the sheet were repeated end to end.
    const takenBefore = (count: number, position: number): number => {
      const [whole, begun] = [startsBefore(position - count + 1), startsBefore(position)];
      return whole * count + (begun - whole) * (position - ((whole + begun - 1) * groupSize) / 2);
    };
    return {
      positions(rng, count) {
        const start = randomBelow(rng, starts) * groupSize;
        return Array.from({ length: count }, (_, offset) => (start + offset) % total);
      },
      visits(count, start, end) {
        let taken = 0;
        for (let lap = 0; lap < total + count; lap += total) {
          taken += takenBefore(count, lap + end) - takenBefore(count, lap + start);
        }
        return taken / starts;
      },
    };
  },

  striped({ length, weights }, total) {
    const widths = Urn.of(weights);
    // A pack is likelier to open in a wide stripe, which holds more cards.
    const openingWidths = Urn.of(weights.map((weight, at) => weight * (at + 1)));
    return {
      positions(rng, count) {
        let position = randomBelow(rng, total);
        let width = openingWidths.pick(rng) + 1;
        let depth = randomBelow(rng, width) + 1;
        const positions = [position];
        while (positions.length < count) {
          if (depth < width) {
            position -= length;
            depth++;
          } else {
            if (position % length === 0) width = widths.pick(rng) + 1;
            else position += (width - 1) * length;
            position--;
            depth = 1;
          }
          position = ((position % total) + total) % total;
          positions.push(position);
        }
        return positions;
      },
      // Only on a sheet of whole rows is every position as likely as another.
      ...(total % length === 0 && { visits: (count, start, end) => (count * (end - start)) / total }),
    };
  },
};

/** Returns the print run of a sheet, or undefined for a random sheet. */
export function runOf({ collation, entries }: Sheet, cards: readonly CubeCard[]): Run | undefined {
  if (collation.type === "random") return undefined;
  if (collation.type === "booster") return boosterSheet(collation, entries, cards);
  const walkOf = WALKS[collation.type] as (collation: Collation, total: number) => Walk;
  const { positions, visits } = walkOf(collation, copiesIn(entries));
  const sheet = Urn.of(entries.map(({ copies }) => copies));
  return {
    deal: (rng, count) => positions(rng, count).map((position) => entries[sheet.at(position)]?.card as number),
    odds(count) {
      let end = 0;
      return (
        visits &&
        entries.map(({ copies }) => {
          end += copies;
          return visits(count, end - copies, end);
        })
      );
    },
  };
}
