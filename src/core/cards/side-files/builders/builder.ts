import type { z } from "zod";
import { compareText } from "../../../text/order.ts";
import type { StoredTable } from "../../table-writer.ts";

/** Gathers the records of one data source into the tables of a side file. */
export interface SideBuilder {
  /** Adds one record. If the record is invalid, returns a message that says why. */
  add(record: unknown): string | undefined;
  finish(): Record<string, StoredTable>;
}

/** Returns an `add` that hands `take` only the records that fit the schema. `take` may refuse one with a message. */
export function checked<Record>(
  schema: z.ZodType<Record>,
  take: (record: Record) => string | undefined,
): SideBuilder["add"] {
  return (record) => {
    const { data, error } = schema.safeParse(record);
    if (!error) return take(data);
    const [{ path, message } = { path: [], message: "invalid" }] = error.issues;
    return [path.join("."), message.replace(/^Invalid input: /, "")].filter(Boolean).join(": ");
  };
}

export function sortedByKey<Value>(map: ReadonlyMap<string, Value>): [string, Value][] {
  return [...map].sort(([a], [b]) => compareText(a, b));
}

/** Appends to the list that `map` has for `key`, starting one if need be. */
export function addTo<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = map.get(key);
  if (list) list.push(value);
  else map.set(key, [value]);
}
