import { readSettingsFile } from "../../adapters/store/input-file.ts";
import { poolOf } from "../../core/budget/pool.ts";
import { type BudgetRules, changeRules, PAPER_DREADFUL, type RuleChanges } from "../../core/budget/rules.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { Failure } from "../../core/text/failure.ts";
import { quoted } from "../../core/text/words.ts";
import { invalid } from "../refusal.ts";

const MAX_STORED_BYTES = 32 * 1024;
const MAX_UNKNOWN_NAMES = 40;

/** Starts from the Paper Dreadful rules, applies the rules file if there is one, then `changes`, and adds `bans`. */
export async function loadRules(
  file: string | undefined,
  changes: RuleChanges,
  bans: readonly string[],
): Promise<BudgetRules> {
  const fromFile = file === undefined ? PAPER_DREADFUL : changeRules(PAPER_DREADFUL, await readRulesFile(file));
  return changeRules(fromFile, { ...changes, banned: [...fromFile.banned, ...bans] });
}

/**
 * Returns a warning for each card name in the rules that the full catalogue lacks, since a misspelt ban bans nothing.
 */
export function unknownNameWarnings(rules: BudgetRules, catalogue: Catalogue): string[] {
  if (catalogue.origin.kind === "starter") return [];
  return [...rules.banned, ...rules.free.filter((name) => !PAPER_DREADFUL.free.includes(name))]
    .filter((name) => !catalogue.find(name))
    .slice(0, MAX_UNKNOWN_NAMES)
    .map((name) => {
      const suggestion = catalogue.suggest(name);
      return `The rules name ${quoted(name)}, which is no card.${suggestion ? ` Did you mean "${suggestion}"?` : ""}`;
    });
}

/** Validates rules before they are stored, so that the organiser finds a mistake before the players do. */
export function refuseInvalidRules(rules: BudgetRules, catalogue: Catalogue): void {
  if (Buffer.byteLength(JSON.stringify(rules)) > MAX_STORED_BYTES) {
    const message = `They may be at most ${MAX_STORED_BYTES / 1024} KB. Use a card pool in place of some bans.`;
    throw invalid([{ path: ["rules"], message }]);
  }
  const { fault } = poolOf(rules, catalogue);
  const faults = [...unknownNameWarnings(rules, catalogue), ...(fault ? [fault] : [])];
  if (faults.length > 0) throw invalid(faults.map((message) => ({ path: ["rules"], message })));
}

async function readRulesFile(file: string): Promise<RuleChanges> {
  const { ruleChangesSchema } = await import("../../core/budget/rules-schema.ts");
  const { readJson } = await import("../../core/text/json.ts");
  const advice = 'Write the rules like {"mainCents": 2500}.';
  const { value, diagnostics } = readJson(await readSettingsFile(file), advice);
  if (diagnostics[0]) throw new Failure(`${file}:${diagnostics[0].line}: ${diagnostics[0].message}`);
  const { data, error } = ruleChangesSchema.safeParse(value.json);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message));
  throw new Failure(`${file}: ${faults.join("; ")}. The rules are ${Object.keys(ruleChangesSchema.shape).join(", ")}.`);
}
