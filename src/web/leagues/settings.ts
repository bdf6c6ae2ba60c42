// A league's settings as the fields of a form: their labels by kind, and reading them back.
import type { League, Paths } from "../../client/api/paths.ts";
import { splitLines } from "../../text/lines.ts";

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

/** As a datetime-local field has it. */
export function localTime(time: string | null | undefined): string {
  if (!time) return "";
  return new Date(Date.parse(time) - new Date(time).getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

export function settingsIn(fields: FormData, before: Partial<League>): Settings {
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
      ...read(BUDGETS, (name) => Math.round(100 * Number(text(name)))),
      ...read(COUNTS, (name) => Number(text(name))),
      ...read(NAME_LISTS, (name) => splitLines(text(name)).flatMap((line) => line.trim() || [])),
      pool: text("pool") || null,
    },
  };
}
