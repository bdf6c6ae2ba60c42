import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import type { League } from "../../../adapters/client/api/paths.ts";
import { FormatFields } from "../budget/format-fields.tsx";
import { type Changes, Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";
import { BUDGETS, COUNTS, each, fieldsOf, NAME_LISTS, type Settings, SWITCHES, settingsIn, TIMES } from "./settings.ts";
import "./leagues.css";

interface Props {
  league: Partial<League> & Pick<League, "rules">;
  verb: string;
  save(settings: Settings, changes: Changes): Promise<unknown>;
  /** Extra buttons to show beside the submit button. */
  children?: ReactNode;
}

export function LeagueForm({ league, verb, save, children }: Props): ReactElement {
  const values = fieldsOf(league);
  const saving = useMutation({
    mutationFn: ([fields, changes]: [FormData, Changes]) => save(settingsIn(fields), changes),
  });
  return (
    <Form onSubmit={(fields, changes) => saving.mutateAsync([fields, changes])}>
      <div className="league-fields">
        <NameField defaultValue={values.name} />
        <label className="field">
          Who can see it
          <select className="input" name="visibility" defaultValue={values.visibility}>
            <option value="unlisted">Unlisted: anyone with the link</option>
            <option value="public">Public: listed for everyone</option>
            <option value="private">Private: only you</option>
          </select>
        </label>
        {each(TIMES).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <input
              className="input"
              type="datetime-local"
              name={name}
              max="2999-12-31T00:00"
              defaultValue={values[name]}
            />
          </label>
        ))}
      </div>
      <label className="field">
        About
        <textarea className="input" name="description" rows={2} maxLength={10_000} defaultValue={values.description} />
      </label>
      <div>
        {each(SWITCHES).map(([name, label]) => (
          <div key={name}>
            <label className="choice">
              <input type="checkbox" name={name} defaultChecked={league[name]} /> {label}
            </label>
          </div>
        ))}
      </div>
      <h3 className="eyebrow">Rules</h3>
      <div className="league-fields">
        <FormatFields rules={league.rules} />
      </div>
      <div className="league-fields narrow">
        {each(BUDGETS).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <input
              className="input"
              type="number"
              name={name}
              required
              min={0}
              max={1e7}
              step={0.01}
              defaultValue={values[name]}
            />
          </label>
        ))}
        {each(COUNTS).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <input
              className="input"
              type="number"
              name={name}
              required
              min={name === "maxCopies" ? 1 : 0}
              max={1e9}
              defaultValue={values[name]}
            />
          </label>
        ))}
      </div>
      <label className="field">
        Card pool
        <input
          className="input"
          name="pool"
          maxLength={1000}
          placeholder="Any card"
          autoCapitalize="off"
          defaultValue={values.pool}
        />
        <small>A card search that every card must match, such as f:pioneer or r:common.</small>
      </label>
      <div className="league-fields">
        {each(NAME_LISTS).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <textarea className="input" name={name} rows={3} placeholder="One a line" defaultValue={values[name]} />
          </label>
        ))}
      </div>
      <ValidationErrors error={saving.error} />
      <div className="row spread">
        {children ?? <span />}
        <button type="submit" className="button primary" disabled={saving.isPending}>
          {verb}
        </button>
      </div>
    </Form>
  );
}
