import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { formatCents, parseCents } from "../../cards/money.ts";
import type { League, Paths } from "../../client/api/paths.ts";
import { splitLines } from "../../text/lines.ts";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { RefusalNote } from "../ui/refusal-note.tsx";
import "./leagues.css";

type Settings = Paths["/leagues"]["post"]["requestBody"]["content"]["application/json"];

const BUDGETS = { mainCents: "Main deck, $", sideboardCents: "Sideboard, $" } as const;
const COUNTS = { minCards: "Fewest cards", maxSideboard: "Sideboard cards", maxCopies: "Copies of a card" } as const;
const TIMES = { startsAt: "Starts", endsAt: "Ends" } as const;
const NAME_LISTS = { banned: "Banned cards", free: "Free cards" } as const;
const SWITCHES = {
  hideLists: "Hide the lists until the start, even from the organiser",
  lateEntries: "Let new players enter after the start",
} as const;

const each = <Key extends string>(labels: Record<Key, string>): [Key, string][] =>
  Object.entries(labels) as [Key, string][];

interface Props {
  league: Partial<League> & Pick<League, "rules">;
  verb: string;
  save(settings: Settings): Promise<unknown>;
  /** More buttons. */
  children?: ReactNode;
}

export function LeagueForm({ league, verb, save, children }: Props): ReactElement {
  const { rules } = league;
  const saving = useMutation({ mutationFn: (fields: FormData) => save(settingsIn(fields, league)) });
  return (
    <Form onSubmit={(fields) => saving.mutate(fields)}>
      <div className="league-fields">
        <NameField defaultValue={league.name} />
        <label className="field">
          Who can see it
          <select className="input" name="visibility" defaultValue={league.visibility}>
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
              defaultValue={localTime(league[name])}
            />
          </label>
        ))}
      </div>
      <label className="field">
        About
        <textarea
          className="input"
          name="description"
          rows={2}
          maxLength={10_000}
          defaultValue={league.description ?? ""}
        />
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
              defaultValue={formatCents(rules[name])}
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
              defaultValue={rules[name]}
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
          defaultValue={rules.pool ?? ""}
        />
        <small>A card search that every card must match, such as f:pioneer or r:common.</small>
      </label>
      <div className="league-fields">
        {each(NAME_LISTS).map(([name, label]) => (
          <label key={name} className="field">
            {label}
            <textarea
              className="input"
              name={name}
              rows={3}
              placeholder="One a line"
              defaultValue={rules[name].join("\n")}
            />
          </label>
        ))}
      </div>
      <RefusalNote error={saving.error} />
      <div className="row spread">
        {children ?? <span />}
        <button type="submit" className="button primary" disabled={saving.isPending}>
          {verb}
        </button>
      </div>
    </Form>
  );
}

/** As a datetime-local field has it. */
function localTime(time: string | null | undefined): string {
  if (!time) return "";
  return new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function settingsIn(fields: FormData, before: Partial<League>): Settings {
  const text = (name: string): string => String(fields.get(name)).trim();
  const read = <Key extends string, Value>(
    labels: Record<Key, string>,
    value: (name: Key) => Value,
  ): Record<Key, Value> => Object.fromEntries(each(labels).map(([name]) => [name, value(name)])) as Record<Key, Value>;
  return {
    name: text("name"),
    description: text("description") || null,
    visibility: text("visibility") as League["visibility"],
    // The field has no seconds, so a time that was not touched is not sent back.
    ...read(TIMES, (name) =>
      text(name) === localTime(before[name]) ? undefined : text(name) ? new Date(text(name)).toISOString() : null,
    ),
    ...read(SWITCHES, (name) => fields.has(name)),
    rules: {
      ...read(BUDGETS, (name) => parseCents(Number(text(name)).toFixed(2)) ?? 0),
      ...read(COUNTS, (name) => Number(text(name))),
      ...read(NAME_LISTS, (name) => splitLines(text(name)).flatMap((line) => line.trim() || [])),
      pool: text("pool") || null,
    },
  };
}
