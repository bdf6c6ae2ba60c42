import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inject } from "vitest";

export const newFolder = () => mkdtempSync(join(inject("scratch"), "t-"));

export function newFile(name, content) {
  const path = join(newFolder(), name);
  writeFileSync(path, content);
  return path;
}

export const exampleDeck = (name) => readFileSync(`examples/decks/${name}.txt`, "utf8");
