import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";

// From the top down. index.ts is the package's root export.
const LAYERS = ["index.ts", "apps", "services", "adapters", "core"];
const IMPURE =
  /\b(Date\.now|new Date\(\)|Math\.random|performance\.now|fetch\(|process\.\w|Buffer\.|setTimeout|crypto\.)/;

// Matches `import type`, `export … from`, `import("…")` and a style sheet's `@import` as well as a plain import.
const IMPORT = /(?:\bfrom |\bimport ?\(?\s*)"([^"]+)"/g;

const layerOf = (path) => LAYERS.indexOf(path.split("/")[0]);

/** The two entries of one folder, files or folders, that an import leads from and to. */
function siblingsOf(from, to) {
  const [start, end] = [from.split("/"), to.split("/")];
  const depth = start.findIndex((part, at) => part !== end[at]) + 1;
  return [start, end].map((parts) => parts.slice(0, depth).join("/"));
}

/** Each circle, as the imports that close it. `imports` maps an entry to its siblings, each with one import as proof. */
function circlesIn(imports) {
  const circles = [];
  const finished = new Set();
  function visit(entry, trail) {
    if (trail.includes(entry)) {
      const circle = trail.slice(trail.indexOf(entry));
      const steps = circle.map((from, at) => imports.get(from).get(circle[at + 1] ?? entry));
      circles.push(`${entry} is in a circle: ${steps.join(", ")}`);
    } else if (!finished.has(entry)) {
      for (const next of imports.get(entry)?.keys() ?? []) visit(next, [...trail, entry]);
      finished.add(entry);
    }
  }
  for (const entry of imports.keys()) visit(entry, []);
  return circles;
}

function faultsIn(sources) {
  const faults = [];
  const imports = new Map();
  for (const [path, code] of Object.entries(sources)) {
    const isPure = path.startsWith("core/");
    if (layerOf(path) < 0) faults.push(`${path} is in no layer`);
    if (isPure && IMPURE.test(code)) faults.push(`${path} uses ${IMPURE.exec(code)[0]}`);
    for (const [, specifier] of code.matchAll(IMPORT)) {
      if (isPure && specifier.startsWith("node:")) faults.push(`${path} imports ${specifier}`);
      if (!specifier.startsWith(".")) continue;
      const target = posix.join(posix.dirname(path), specifier);
      if (layerOf(target) < layerOf(path)) faults.push(`${path} imports ${target}, which is above it`);
      const [from, to] = siblingsOf(path, target);
      imports.set(from, (imports.get(from) ?? new Map()).set(to, `${path} → ${target}`));
    }
  }
  return [...faults, ...circlesIn(imports)];
}

describe("the layers", () => {
  it("hold in src/", () => {
    const paths = readdirSync("src", { recursive: true }).filter((path) => /(?<!\.test)\.(tsx?|css)$/.test(path));
    expect(paths.length).toBeGreaterThan(50);
    const sources = paths.map((path) => [path.replaceAll("\\", "/"), readFileSync(`src/${path}`, "utf8")]);
    expect(faultsIn(Object.fromEntries(sources))).toEqual([]);
  });

  it.each([
    [{ "core/a.ts": 'import { b } from "../adapters/b.ts";' }, "core/a.ts imports adapters/b.ts"],
    [{ "adapters/a.ts": 'await import("../services/b.ts");' }, "adapters/a.ts imports services/b.ts"],
    [{ "services/a.ts": 'import type { B } from "../apps/b.ts";' }, "services/a.ts imports apps/b.ts"],
    [{ "core/a.ts": 'import fs from "node:fs";' }, "core/a.ts imports node:fs"],
    [{ "core/a.ts": "Math.random()" }, "core/a.ts uses Math.random"],
    [{ "utils/a.ts": "" }, "utils/a.ts is in no layer"],
    [
      { "core/a.ts": 'import type { B } from "./b.ts";', "core/b.ts": 'export type { A } from "./a.ts";' },
      "core/a.ts is in a circle",
    ],
    [
      { "apps/web/x/a.ts": 'import "../y/a.ts";', "apps/web/y/b.ts": 'type B = import("../x/b.ts").B;' },
      "apps/web/x is in a circle",
    ],
    [{ "services/a.ts": 'import "./x/a.ts";', "services/x/b.ts": 'import "../a.ts";' }, "services/a.ts is in a circle"],
  ])("are seen to be broken by %j", (sources, fault) => {
    expect(faultsIn(sources)).toEqual([expect.stringContaining(fault)]);
  });
});
