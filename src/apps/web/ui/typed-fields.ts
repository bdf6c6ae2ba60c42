// Unsaved form input. It is kept in session storage, so it survives closing a dialog or leaving a page.
import { readStorage, writeStorage } from "./storage.ts";

const MAX_FORMS = 20;
const UNSTORED_TYPES = ["password", "file", "hidden"];

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

/** The changed fields, by name. A checkbox has the value "on" when ticked and "" otherwise. */
export type FieldEdits = Record<string, { was: string; value: string }>;

const forms = new Map<string, FieldEdits>(JSON.parse(readStorage("sessionStorage", "forms") ?? "[]"));

export function editsOf(key: string): FieldEdits {
  return forms.get(key) ?? {};
}

export function storeEdits(key: string, edits: FieldEdits): void {
  forms.delete(key);
  if (Object.keys(edits).length > 0) forms.set(key, edits);
  for (const oldest of [...forms.keys()].slice(0, -MAX_FORMS)) forms.delete(oldest);
  writeStorage("sessionStorage", "forms", JSON.stringify([...forms]));
}

/** Clears all stored input at sign-out, so that the next user does not see it. */
export function forgetAllEdits(): void {
  forms.clear();
  writeStorage("sessionStorage", "forms");
}

export function storableFieldsOf(form: HTMLFormElement): Field[] {
  return [...form.querySelectorAll<Field>("input, textarea, select")].filter(
    ({ type }) => !UNSTORED_TYPES.includes(type),
  );
}

export function nameOf(field: Field): string {
  const name = field.name || field.ariaLabel || field.labels?.[0]?.firstChild?.textContent || "";
  return field.type === "radio" ? `${name} ${field.value}` : name;
}

const isBox = (field: Field): field is HTMLInputElement => field.type === "checkbox" || field.type === "radio";

export function valueIn(field: Field): string {
  if (isBox(field)) return field.checked ? "on" : "";
  return field.value;
}

/** Sets a field's value and fires the event that typing would, so that React and the form both notice. */
export function typeInto(field: Field, value: string): void {
  if (valueIn(field) === value) return;
  if (isBox(field)) {
    field.click();
    return;
  }
  if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === value)) return;
  // React replaces the field's own setter, and ignores an event for a value that was set through it.
  Reflect.set(Object.getPrototypeOf(field), "value", value, field);
  field.dispatchEvent(new Event(field instanceof HTMLSelectElement ? "change" : "input", { bubbles: true }));
}
