// Cubes of invented cards. A name's first letter is its colour; any letter but W, U, B, R and G is colourless.
import { expect } from "vitest";
import { readCube } from "../../src/core/cube/index.ts";
import { starter } from "./cards.ts";

/** Turns `{W: 2, X: 1}` into list lines for the cards W0, W1 and X0, with `copies` of each. */
export const lines = (counts, copies = 1) =>
  Object.entries(counts)
    .flatMap(([letter, count]) => Array.from({ length: count }, (_, at) => `${copies} ${letter}${at}\n`))
    .join("");

export function cubeOf(sheets, settings = {}) {
  const names = new Set(sheets.match(/(?<=^\d+ )\w+$/gm));
  const cards = [...names].map((name) => ({ name, type: "Sorcery", mana_cost: /^[WUBRG]?/.exec(name)[0] }));
  const header = sheets.startsWith("[") ? "" : "[Main]\n";
  const text = `[Settings]\n${JSON.stringify(settings)}\n[CustomCards]\n${JSON.stringify(cards)}\n${header}${sheets}`;
  const { value, diagnostics } = readCube(text, starter);
  expect(diagnostics).toEqual([]);
  return value;
}
