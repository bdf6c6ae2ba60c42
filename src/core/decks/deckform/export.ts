import type { CardList, Deckform, OuterBlock, Primitive } from "./model.ts";

/** Source text that reads back as `deckform`. Throws a TypeError for a value that the model has no place for. */
export function exportDeckform(deckform: Deckform): string {
  const entries = Object.entries(deckform);
  const directives = entries.flatMap(([name, value]) => (Array.isArray(value) ? [] : directive(name, value)));
  const blocks = entries.flatMap(([name, value]) =>
    Array.isArray(value) ? value.map((block) => outerBlock(name, block, deckform)) : [],
  );
  return [directives, ...blocks]
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

function outerBlock(name: string, block: OuterBlock, file: Deckform): string[] {
  const lines = Object.entries(block).flatMap(([key, value]) => {
    if (typeof value === "object" && value !== null) return braced(key, cardLines(value));
    return Object.hasOwn(file, key) && file[key] === value ? [] : directive(key, value);
  });
  return braced(name, lines);
}

function cardLines(list: CardList): string[] {
  return Object.entries(list).map(([name, count]) => {
    if (!Number.isSafeInteger(count) || count < 0)
      throw new TypeError(`The count of ${quote(name)} must be a whole number.`);
    return `${count} ${quote(name)}`;
  });
}

function directive(name: string, value: Primitive | undefined): string[] {
  if (value === undefined) return [];
  if (typeof value === "string") return [`${nameOf(name)} = ${quote(value)}`];
  if (value === null || typeof value === "boolean" || Number.isFinite(value)) return [`${nameOf(name)} = ${value}`];
  throw new TypeError(`The directive ${name} must be a string, a finite number, true, false or null.`);
}

function braced(name: string, lines: string[]): string[] {
  return [`${nameOf(name)} {`, ...lines.map((line) => `  ${line}`), "}"];
}

function nameOf(name: string): string {
  return /^[\w-]+$/.test(name) ? name.toLowerCase() : quote(name);
}

// JSON leaves these three line ends as they are.
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\u0085\u2028\u2029]/g,
    (end) => `\\u${end.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
