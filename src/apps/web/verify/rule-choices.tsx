// The play format and the budget that a player can choose in place of the group's. Both are kept in the address.
import type { ReactElement } from "react";
import type { BudgetRules } from "../../../core/budget/rules.ts";
import { formatCents, parseCents } from "../../../core/cards/money.ts";
import { PLAY_FORMATS, playFormatNamed } from "../../../core/decks/legality/play-formats.ts";
import { setParams, useOption, useParam } from "../ui/address.ts";
import { Select } from "../ui/choosers.tsx";

const MAX_DOLLARS = 1_000_000;
const FORMATS = { "": "The group's", ...Object.fromEntries(PLAY_FORMATS.map(({ id, name }) => [id, name])) };

/** Returns what the player changed in the group's rules, or undefined if nothing. */
export function useRuleChanges(): Partial<Pick<BudgetRules, "format" | "mainCents">> | undefined {
  const format = playFormatNamed(useParam("format"))?.id;
  const cents = parseCents(useParam("budget"));
  const mainCents = cents === null ? undefined : Math.min(cents, MAX_DOLLARS * 100);
  return format || mainCents !== undefined ? { format, mainCents } : undefined;
}

export function RuleChoices({ groupRules }: { groupRules: BudgetRules }): ReactElement {
  return (
    <>
      <Select label="Format" {...useOption("format", FORMATS)} />
      <label className="field inline">
        Budget, $
        <input
          className="input"
          type="number"
          min={0}
          max={MAX_DOLLARS}
          step={0.01}
          placeholder={formatCents(groupRules.mainCents)}
          defaultValue={useParam("budget")}
          onChange={({ target }) => setParams({ budget: target.value })}
        />
      </label>
    </>
  );
}
