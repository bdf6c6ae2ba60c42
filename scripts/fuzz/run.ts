// npm run fuzz -- [SECONDS] [TARGET...] feeds mutated and random files to each reader. Exits with 1 if a reader fails.
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { rngFrom } from "../../src/core/cards/random.ts";
import { messageOf } from "../../src/core/text/failure.ts";
import { mutant, oneOf, shrink } from "./mutate.ts";
import { TARGETS, type Target } from "./targets.ts";

const SLOW_MS = 1500;
const GIVE_UP_MS = 10_000;
const KEPT_OF_A_KIND = 5;

const [seconds = "60", ...chosen] = process.argv.slice(2);
if (!(Number(seconds) > 0) || chosen.some((name) => !Object.hasOwn(TARGETS, name))) {
  console.error(`Usage: npm run fuzz -- [SECONDS] [${Object.keys(TARGETS).join(" | ")}]...`);
  process.exit(2);
}

const context = createContext({});

function faultOf({ check }: Target, input: string): string | undefined {
  const began = process.cpuUsage();
  try {
    // Checks run as a VM script, because only a script's timeout can interrupt a runaway regular expression.
    runInContext("check(input)", Object.assign(context, { check, input }), { timeout: GIVE_UP_MS });
  } catch (error) {
    return /timed out/.test(messageOf(error)) ? "slow" : messageOf(error).split("\n")[0];
  }
  return process.cpuUsage(began).user / 1000 > SLOW_MS ? "slow" : undefined;
}

const seed = process.env.DECKWRIGHT_TEST_SEED ?? String(Date.now());
const folder = mkdtempSync(join(tmpdir(), "deckwright-fuzz-"));
console.log(`Seed ${seed}. Inputs that break a reader are kept in ${folder}`);
for (const [name, open] of Object.entries(TARGETS)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const [target, rng] = [await open(folder), rngFrom(seed)];
  const kinds = new Map<string, number>();
  let runs = 0;
  for (const end = Date.now() + Number(seconds) * 1000; target.seeds.length > 0 && Date.now() < end; runs++) {
    const input = mutant(rng, oneOf(rng, target.seeds), target.seeds);
    const fault = faultOf(target, input);
    if (fault === undefined) continue;
    process.exitCode = 1;
    kinds.set(fault, (kinds.get(fault) ?? 0) + 1);
    if ((kinds.get(fault) ?? 0) > KEPT_OF_A_KIND) continue;
    const small = shrink(input, (text) => faultOf(target, text) === fault, fault === "slow" ? 0 : 400);
    writeFileSync(join(folder, `${name}-${runs}`), small);
    console.log(`  ${name}-${runs}: ${fault}: ${JSON.stringify(small.slice(0, 200))}`);
  }
  console.log(`${name}: ${runs} inputs from ${target.seeds.length} seeds`, Object.fromEntries(kinds));
}
