// npm run bench -- BULK_FILE [NAME...] runs bench/NAME.bench.ts, or all of them. Exits with 1 if a goal is missed.
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { type Benchmark, CLI, type Figure, runNode } from "./measure.ts";

const all = readdirSync("bench").flatMap((file) => /^(.+)\.bench\.ts$/.exec(file)?.[1] ?? []);
const [bulkFile, ...chosen] = process.argv.slice(2);
if (!bulkFile || chosen.some((name) => !all.includes(name))) {
  console.error(`Usage: npm run bench -- default-cards.jsonl.gz [${all.join(" | ")}]...`);
  process.exit(2);
}

function describe({ name, measured, value, unit, goal }: Figure): string {
  const figure = `  ${name}: ${Number(value.toPrecision(3))}${unit}`;
  if (!goal) return `${figure} (${measured})`;
  const [isMet, bound] =
    "atMost" in goal
      ? [value <= goal.atMost, `at most ${goal.atMost}`]
      : [value >= goal.atLeast, `at least ${goal.atLeast}`];
  if (!isMet) process.exitCode = 1;
  return `${figure}, goal ${bound}, ${isMet ? "met" : "MISSED"} (${measured})`;
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
const home = mkdtempSync(join(tmpdir(), "deckwright-bench-"));
try {
  runNode([CLI, "cards", "import", bulkFile], home);
  for (const name of chosen.length > 0 ? chosen : all) {
    console.log(name);
    const { default: benchmark } = (await import(`./${name}.bench.ts`)) as { default: Benchmark };
    for (const figure of await benchmark({ bulkFile: resolve(bulkFile), home })) console.log(describe(figure));
  }
} finally {
  rmSync(home, { recursive: true, force: true });
}
