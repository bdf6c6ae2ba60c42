// Turns JSON into typed values. An invalid value is reported at its own line, and the rest is still read.
import { formatCount, quoted } from "../../text/words.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";

/** Reads one JSON value, or reports a problem and returns undefined. `what` names the value in messages. */
export type Field<T> = (json: Json, what: string, findings: Findings) => T | undefined;

export type Fields<Table> = { [Key in keyof Table]?: Table[Key] extends Field<infer T> ? T : never };

export function refuse(json: Json, what: string, expected: string, findings: Findings): undefined {
  const { value, items, fields } = json;
  const list = items?.length === 0 ? "an empty list" : "a list";
  const found = items ? list : fields ? "an object" : typeof value === "string" ? quoted(value) : String(value);
  return findings.error(json.line, `${what} must be ${expected}, not ${found}.`);
}

function scalar<T>(expected: string, fits: (value: unknown) => boolean): Field<T> {
  return (json, what, findings) => (fits(json.value) ? (json.value as T) : refuse(json, what, expected, findings));
}

export const text = scalar<string>("text in quotes", (value) => typeof value === "string");
export const flag = scalar<boolean>("true or false", (value) => typeof value === "boolean");
export const number = scalar<number>("a number", Number.isFinite);

export function whole(least: number, most: number): Field<number> {
  const fits = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= least && Number(value) <= most;
  return scalar(`a whole number from ${least} to ${formatCount(most)}`, fits);
}

export const textOrNumber: Field<string> = (json, what, findings) =>
  typeof json.value === "number" ? String(json.value) : text(json, what, findings);

/** Keeps a value as raw JSON, to be read later when more of the list is known. */
export const later: Field<Json> = (json) => json;

export function listOf<T>(item: Field<T>, least: 0 | 1 = 0): Field<T[]> {
  return (json, what, findings) =>
    json.items && json.items.length >= least
      ? json.items.map((each) => item(each, `An entry of ${what}`, findings)).filter((each) => each !== undefined)
      : refuse(json, what, least > 0 ? "a list of one or more in [ ]" : "a list in [ ]", findings);
}

export function recordOf<T>(field: Field<T>): Field<Record<string, T>> {
  return (json, what, findings) => {
    if (!json.fields) return refuse(json, what, "an object in { }", findings);
    const entries = [...json.fields].map(([key, each]) => [key, field(each, `${quoted(key)} of ${what}`, findings)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };
}

/** An object of known keys. Any other key is ignored with a warning, and null counts as left out. */
export function objectOf<Table extends Record<string, Field<unknown>>>(
  noun: string,
  table: Table,
  required: readonly (keyof Table & string)[] = [],
): Field<Fields<Table>> {
  const known = new Map(Object.entries(table));
  return (json, what, findings) => {
    if (!json.fields) return refuse(json, what, "an object in { }", findings);
    const read: Record<string, unknown> = {};
    for (const [key, each] of json.fields) {
      const field = known.get(key);
      if (!field) {
        const mend = findings.mend(key, known, "Remove it.");
        findings.warn(each.line, `There is no ${noun} named ${quoted(key)}, so it is ignored. ${mend}`);
      }
      const value = each.value === null ? undefined : field?.(each, quoted(key), findings);
      if (value !== undefined) read[key] = value;
    }
    for (const key of required) {
      if (isLeftOut(json, key)) findings.error(json.line, `${what} needs "${key}". Add it.`);
    }
    return read as Fields<Table>;
  };
}

export function isLeftOut({ fields }: Json, key: string): boolean {
  return !fields?.has(key) || fields.get(key)?.value === null;
}

export const imageAddress: Field<string> = (json, what, findings) => {
  const address = text(json, what, findings)?.trim();
  if (!address) return undefined;
  if (/^https?:\/\/[^\s/]/i.test(address)) return address;
  // A bare file name is harmless, though no browser can show it. Any other scheme could run or leak something.
  if (/^[^:]*$/.test(address)) {
    return findings.warn(json.line, `${quoted(address)} is left out: an image's address must start with http(s)://.`);
  }
  return refuse(json, what, "an address that starts with https:// or http://", findings);
};
