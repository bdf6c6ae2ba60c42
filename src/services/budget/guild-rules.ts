// A Discord server's rules are the group's, with the changes that its managers have made.

import { transact } from "../../adapters/store/engine.ts";
import { saveGuildRules, selectGuildRules } from "../../adapters/store/guild-rules.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { type BudgetRules, changeRules, type RuleChanges } from "../../core/budget/rules.ts";
import { ruleChangesSchema } from "../../core/budget/rules-schema.ts";
import { quoted } from "../../core/text/words.ts";
import type { ServiceContext } from "../context.ts";
import { invalid, Refusal } from "../refusal.ts";
import { refuseInvalidRules } from "./rules.ts";

/**
 * The Discord server that a command came from, and whether its sender manages it. `guildId` is null in a direct
 * message.
 */
export interface Member {
  guildId: string | null;
  isManager: boolean;
}

export async function guildRules(db: Database, { guildId }: Member, groupRules: BudgetRules): Promise<BudgetRules> {
  return guildId ? changeRules(groupRules, await changesOf(db, guildId)) : groupRules;
}

export function changeGuildRules(
  { db, catalogue }: ServiceContext,
  member: Member,
  groupRules: BudgetRules,
  { ban, unban, ...edit }: RuleChanges & { ban?: string; unban?: string },
): Promise<BudgetRules> {
  const guildId = requireManagedGuild(member);
  const fullName = (name: string): string => catalogue.find(name)?.name ?? name;
  return transact(db, async (db) => {
    const changes = await changesOf(db, guildId);
    if (ban ?? unban) {
      const banned = new Set((changes.banned ?? groupRules.banned).map(fullName));
      if (unban && !banned.delete(fullName(unban))) throw new Refusal("invalid", `${quoted(unban)} is not banned.`);
      changes.banned = [...(ban ? banned.add(fullName(ban)) : banned)].sort();
    }
    const given = Object.entries(edit).filter(([, value]) => value !== undefined);
    const { data, error } = ruleChangesSchema.safeParse({ ...changes, ...Object.fromEntries(given) });
    if (!data) throw invalid(error.issues.map(({ path, message }) => ({ path: path.map(String), message })));
    const rules = changeRules(groupRules, data);
    refuseInvalidRules(rules, catalogue);
    await saveGuildRules(db, guildId, JSON.stringify(data));
    return rules;
  });
}

export function resetGuildRules(db: Database, member: Member): Promise<void> {
  return saveGuildRules(db, requireManagedGuild(member), "{}");
}

async function changesOf(db: Database, guildId: string): Promise<RuleChanges> {
  return JSON.parse((await selectGuildRules(db, guildId)) ?? "{}") as RuleChanges;
}

function requireManagedGuild({ guildId, isManager }: Member): string {
  if (guildId && isManager) return guildId;
  throw new Refusal("forbidden", 'Only a member with the "Manage Server" permission can change a server\'s rules.');
}
