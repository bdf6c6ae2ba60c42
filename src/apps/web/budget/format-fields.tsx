import type { ChangeEvent, ReactElement } from "react";
import { type BudgetRules, playFormatOf, usualSizes } from "../../../core/budget/rules.ts";
import { BRACKETS } from "../../../core/decks/commander/bracket-data.ts";
import { PLAY_FORMATS } from "../../../core/decks/legality/play-formats.ts";
import { typeInto } from "../ui/typed-fields.ts";

/** The fields `format` and `maxBracket` of a form for budget rules. Choosing a format fills in the form's sizes. */
export function FormatFields({ rules }: { rules: BudgetRules }): ReactElement {
  function fillSizes({ target }: ChangeEvent<HTMLSelectElement>): void {
    for (const [name, size] of Object.entries(usualSizes(playFormatOf({ format: target.value })))) {
      const field = target.form?.elements.namedItem(name);
      if (field instanceof HTMLInputElement) typeInto(field, String(size));
    }
  }
  return (
    <>
      <label className="field">
        Format
        <select className="input" name="format" defaultValue={rules.format ?? ""} onChange={fillSizes}>
          <option value="">None: only the rules below</option>
          {PLAY_FORMATS.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))}
        </select>
      </label>
      <label className="field">
        Highest Commander bracket
        <select className="input" name="maxBracket" defaultValue={rules.maxBracket ?? ""}>
          <option value="">Any</option>
          {BRACKETS.map(({ bracket, name }) => (
            <option key={bracket} value={bracket}>
              {bracket}, {name}
            </option>
          ))}
        </select>
      </label>
    </>
  );
}
