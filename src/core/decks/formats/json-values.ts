// Looks into parsed JSON whose shape is not known.
import { lettersOf } from "../zone-words.ts";

export type Fields = Map<string, unknown>;

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** An object's fields, under keys reduced to lower-case letters; none for anything else. */
export function fieldsOf(value: unknown): Fields {
  return new Map(Object.entries(isObject(value) ? value : {}).map(([key, field]) => [lettersOf(key), field]));
}

export function itemsOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

export function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : undefined;
}

/** The text of the first of these keys that has any. */
export function textAt(fields: Fields, ...keys: string[]): string | undefined {
  return keys.map((key) => textOf(fields.get(key))).find(Boolean);
}
