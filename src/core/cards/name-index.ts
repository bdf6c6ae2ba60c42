import { nearest } from "../text/nearest.ts";
import { compareText, partitionPoint } from "../text/order.ts";
import type { Playability } from "./card.ts";
import type { Table } from "./column.ts";
import { foldName, nameKey } from "./names.ts";

/** One name by which a card can be found. Rows are sorted by key; among equal keys, the likeliest card is first. */
export interface NameRow {
  key: string;
  name: string;
  card: number;
  playable: boolean;
}

const MIN_PREFIX = 4;

export interface NamedCard extends Playability {
  name: string;
  key: string;
  /** The front face, if the card has several. */
  front: string | undefined;
  /** Its other faces, and the aliases of its printings. */
  otherNames: string[];
  printings: readonly unknown[];
}

export function nameRows(cards: readonly NamedCard[]): NameRow[] {
  const ranked: { row: NameRow; penalty: number; printings: number }[] = [];
  cards.forEach(({ name: fullName, key, front, otherNames, playable, inSomeFormat, printings }, card) => {
    const add = (name: string, key: string, penalty: number): void => {
      const standing = (playable ? 0 : 8) + (inSomeFormat ? 0 : 2);
      if (key !== "")
        ranked.push({ row: { key, name, card, playable }, penalty: standing + penalty, printings: printings.length });
    };
    add(fullName, key, 0);
    if (front) add(front, nameKey(front), 1);
    if (otherNames.length > 0) for (const name of new Set(otherNames)) add(name, nameKey(name), 5);
  });
  ranked.sort((a, b) => compareText(a.row.key, b.row.key) || a.penalty - b.penalty || b.printings - a.printings);
  return ranked.map(({ row }) => row);
}

/** The rows of the cards that have a name, the likeliest first. */
export function cardsNamed(names: Table<NameRow>, name: string): number[] {
  const key = nameKey(name);
  const rows: number[] = [];
  for (let row = firstRowFrom(names, key); row < names.key.codes.length && names.key.at(row) === key; row++)
    rows.push(row);
  if (rows.length > 1) {
    // Punctuation alone tells a few cards apart, such as "Waste Land" and "Wasteland".
    const folded = foldName(name);
    const penalty = (row: number): number =>
      Number(!names.playable.at(row)) * 2 + Number(foldName(names.name.at(row)) !== folded);
    rows.sort((a, b) => penalty(a) - penalty(b));
  }
  return [...new Set(rows.map((row) => names.card.at(row)))];
}

/** The name of the playable card closest to a misspelt name, or else a name that starts with the given text. */
export function nearestName(names: Table<NameRow>, name: string): string | undefined {
  const key = nameKey(name);
  if (key === "") return undefined;
  const near = nearest(key, playableKeys(names));
  if (near !== undefined) return names.name.at(firstRowFrom(names, near));
  if (key.length < MIN_PREFIX) return undefined;
  for (let row = firstRowFrom(names, key); row < names.key.codes.length && names.key.at(row).startsWith(key); row++) {
    if (names.playable.at(row)) return names.name.at(row);
  }
  return undefined;
}

function firstRowFrom(names: Table<NameRow>, key: string): number {
  return partitionPoint(names.key.codes.length, (row) => names.key.at(row) < key);
}

function playableKeys({ key, playable }: Table<NameRow>): string[] {
  const [keys, isPlayable] = [key.values(), playable.values()];
  const found: string[] = [];
  key.codes.forEach((code, row) => {
    if (isPlayable[playable.codes[row] as number]) found.push(keys[code] as string);
  });
  return found;
}
