import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";

// From the top down. The linter forbids cycles between files; this forbids them between folders.
const LAYERS = [
  ["index.ts", "cli", "server", "bot", "site", "web"],
  ["services"],
  ["store", "sources", "client"],
  ["search", "decks", "budget", "cube", "draft", "games"],
  ["cards", "text"],
];
const FIRST_PURE_LAYER = 3;
const IMPURE =
  /\b(Date\.now|new Date\(\)|Math\.random|performance\.now|fetch\(|process\.\w|Buffer\.|setTimeout|crypto\.)/;

const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));
const folderOf = (path) => path.split("/")[0];

function faultsIn(sources) {
  const faults = [];
  const reaches = new Map();
  for (const [path, code] of Object.entries(sources)) {
    const from = folderOf(path);
    const isPure = layerOf(from) >= FIRST_PURE_LAYER;
    if (layerOf(from) < 0) faults.push(`${path} is in no layer`);
    if (isPure && IMPURE.test(code)) faults.push(`${path} uses ${IMPURE.exec(code)[0]}`);
    for (const [, target] of code.matchAll(/(?:\bfrom |\bimport ?\(?)"([^"]+)"/g)) {
      if (isPure && target.startsWith("node:")) faults.push(`${path} imports ${target}`);
      if (!target.startsWith(".")) continue;
      const to = folderOf(posix.join(posix.dirname(path), target));
      if (layerOf(to) < layerOf(from)) faults.push(`${path} imports from ${to}`);
      if (to !== from) reaches.set(from, (reaches.get(from) ?? new Set()).add(to));
    }
  }
  for (const [folder, reached] of reaches) {
    for (const next of reached) for (const further of reaches.get(next) ?? []) reached.add(further);
    if (reached.has(folder)) faults.push(`${folder} is in a cycle`);
  }
  return faults;
}

describe("the layers", () => {
  it("hold in src/", () => {
    const paths = readdirSync("src", { recursive: true }).filter((path) => /(?<!\.test)\.tsx?$/.test(path));
    expect(paths.length).toBeGreaterThan(50);
    const sources = paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(`src/${path}`, "utf8")]);
    expect(faultsIn(Object.fromEntries(sources))).toEqual([]);
  });

  it.each([
    [{ "cards/a.ts": 'import { b } from "../decks/b.ts";' }, "cards/a.ts imports from decks"],
    [{ "store/a.ts": 'await import("../services/b.ts");' }, "store/a.ts imports from services"],
    [{ "decks/a.ts": 'import fs from "node:fs";' }, "decks/a.ts imports node:fs"],
    [{ "cube/a.ts": "Math.random()" }, "cube/a.ts uses Math.random"],
    [{ "utils/a.ts": "" }, "utils/a.ts is in no layer"],
    [{ "cube/a.ts": 'import "../draft/a.ts";', "draft/b.ts": 'import "../cube/b.ts";' }, "cube is in a cycle"],
  ])("are seen to be broken by %j", (sources, fault) => {
    expect(faultsIn(sources)).toContain(fault);
  });
});
