import { type BudgetRules, changeRules, PAPER_DREADFUL, type RuleChanges } from "../budget/rules.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { readInput } from "../store/input-file.ts";
import { decodeText } from "../text/decode.ts";
import { Failure, messageOf } from "../text/failure.ts";
import { quoted } from "../text/words.ts";

const MAX_RULES_BYTES = 1024 * 1024;

/** Paper Dreadful, changed by a rules file if there is one, then by `changes`, with `bans` added to the file's. */
export async function loadRules(
  file: string | undefined,
  changes: RuleChanges,
  bans: readonly string[],
): Promise<BudgetRules> {
  const fromFile = file === undefined ? PAPER_DREADFUL : changeRules(PAPER_DREADFUL, await readRulesFile(file));
  return changeRules(fromFile, { ...changes, banned: [...fromFile.banned, ...bans] });
}

/** A misspelt ban would ban nothing, so each name that the full catalogue lacks gets a warning. */
export function misnamedInRules(rules: BudgetRules, catalogue: Catalogue): string[] {
  if (catalogue.origin.kind === "starter") return [];
  return [...rules.banned, ...rules.free.filter((name) => !PAPER_DREADFUL.free.includes(name))]
    .filter((name) => !catalogue.find(name))
    .map((name) => {
      const suggestion = catalogue.suggest(name);
      return `The rules name ${quoted(name)}, which is no card.${suggestion ? ` Did you mean "${suggestion}"?` : ""}`;
    });
}

async function readRulesFile(file: string): Promise<RuleChanges> {
  const { ruleChangesSchema } = await import("../budget/rules-schema.ts");
  const text = decodeText(await readInput(file, MAX_RULES_BYTES));
  let json: unknown;
  try {
    json = JSON.parse(text);
  } catch (error) {
    throw new Failure(`${file} is not valid JSON: ${messageOf(error)}.`);
  }
  const { data, error } = ruleChangesSchema.safeParse(json);
  if (data) return data;
  const faults = error.issues.map(({ path, message }) => (path.length > 0 ? `${path.join(".")}: ${message}` : message));
  throw new Failure(`${file}: ${faults.join("; ")}. The rules are ${Object.keys(PAPER_DREADFUL).join(", ")}.`);
}
