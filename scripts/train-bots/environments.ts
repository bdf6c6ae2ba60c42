// The training picks, grouped by the set or cube that they were drafted from, with each card as a number.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { deserialize, serialize } from "node:v8";
import { isValidation, type PickLine, readLines } from "./data.ts";

export interface Environment {
  name: string;
  isHuman: boolean;
  cardNames: string[];
  /** For each pick of a seat in turn: the size of the pack, the card that was picked, and the pack's other cards. */
  seats: Uint16Array[];
}

/** Reads the picks that may be trained on. Parsing them is slow, so they are kept in the file `cache`, if one is named. */
export function readEnvironments(folder: string, cache?: string): Environment[] {
  if (cache && existsSync(cache)) return deserialize(readFileSync(cache)) as Environment[];
  const environments = [
    ...grouped(
      readLines(folder, "picks-17lands", (line) => !isValidation(line)),
      true,
    ),
    ...grouped(readLines(folder, "synthetic-picks"), false),
  ];
  if (cache) writeFileSync(cache, serialize(environments));
  return environments;
}

function grouped(lines: Iterable<PickLine>, isHuman: boolean): Environment[] {
  const groups = new Map<string, { numbers: Map<string, number>; seats: Uint16Array[] }>();
  for (const { env, picks } of lines) {
    if (!groups.has(env)) groups.set(env, { numbers: new Map(), seats: [] });
    const { numbers, seats } = groups.get(env) as { numbers: Map<string, number>; seats: Uint16Array[] };
    const seat: number[] = [];
    for (const { pack, pick } of picks) {
      const names = [pick, ...new Set(pack.filter((name) => name !== pick))];
      seat.push(names.length);
      for (const name of names) {
        if (!numbers.has(name)) numbers.set(name, numbers.size);
        seat.push(numbers.get(name) as number);
      }
    }
    seats.push(Uint16Array.from(seat));
  }
  return [...groups].map(([name, { numbers, seats }]) => ({ name, isHuman, cardNames: [...numbers.keys()], seats }));
}
