// Converts between a league's settings and the fields of its form, and holds the fields' labels.

import type { League, Paths } from "../../../adapters/client/api/paths.ts";
import { formatCents } from "../../../core/cards/money.ts";
import { splitLines } from "../../../core/text/lines.ts";
import type { Changes } from "../ui/form.tsx";

export type Settings = Paths["/leagues"]["post"]["requestBody"]["content"]["application/json"];

export const BUDGETS = { mainCents: "Main deck, $", sideboardCents: "Sideboard, $" } as const;
export const COUNTS = {
  minCards: "Fewest cards",
  maxSideboard: "Sideboard cards",
  maxCopies: "Copies of a card",
} as const;
export const TIMES = { startsAt: "Starts", endsAt: "Ends" } as const;
export const NAME_LISTS = { banned: "Banned cards", free: "Free cards" } as const;
export const SWITCHES = {
  hideLists: "Hide the lists until the start, even from the organiser",
  lateEntries: "Let new players enter after the start",
} as const;

export const each = <Key extends string>(labels: Record<Key, string>): [Key, string][] =>
  Object.entries(labels) as [Key, string][];

/** Formats a time as the value of a datetime-local input. */
function localTime(time: string | null | undefined): string {
  if (!time) return "";
  return new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

function read<Key extends string, Value>(labels: Record<Key, string>, value: (name: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(each(labels).map(([name]) => [name, value(name)])) as Record<Key, Value>;
}

/** Returns the value of each form field for a league. */
export function fieldsOf({ rules, ...league }: Partial<League> & Pick<League, "rules">): Record<string, string> {
  return {
    name: league.name ?? "",
    description: splitLines(league.description ?? "").join("\n"),
    visibility: league.visibility ?? "",
    ...read(TIMES, (name) => localTime(league[name])),
    ...read(SWITCHES, (name) => (league[name] ? "on" : "")),
    ...read(BUDGETS, (name) => formatCents(rules[name])),
    ...read(COUNTS, (name) => String(rules[name])),
    ...read(NAME_LISTS, (name) => rules[name].join("\n")),
    pool: rules.pool ?? "",
    format: rules.format ?? "",
    maxBracket: String(rules.maxBracket ?? ""),
  };
}

/** Returns only the settings whose fields the user changed. */
export function changedIn({ rules = {}, ...settings }: Settings, changes: Changes): Partial<Settings> {
  const changed = (values: object): object =>
    Object.fromEntries(Object.entries(values).filter(([name]) => changes.has(name)));
  return { ...changed(settings), rules: changed(rules) };
}

export function settingsIn(fields: FormData): Settings {
  const text = (name: string): string => String(fields.get(name)).trim();
  return {
    name: text("name"),
    description: text("description") || null,
    visibility: text("visibility") as League["visibility"],
    ...read(TIMES, (name) => (text(name) ? new Date(text(name)).toISOString() : null)),
    ...read(SWITCHES, (name) => fields.has(name)),
    rules: {
      ...read(BUDGETS, (name) => Math.round(100 * Number(text(name)))),
      ...read(COUNTS, (name) => Number(text(name))),
      ...read(NAME_LISTS, (name) => splitLines(text(name)).flatMap((line) => line.trim() || [])),
      pool: text("pool") || null,
      format: text("format") || null,
      maxBracket: Number(text("maxBracket")) || null,
    },
  };
}
