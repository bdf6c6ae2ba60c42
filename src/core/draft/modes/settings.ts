// A mode declares its settings as data, from which the checks, the lobby's form and the defaults are all made.
import { requireWhole } from "../../cube/packs/order.ts";
import { Failure } from "../../text/failure.ts";
import { listed, quoted } from "../../text/words.ts";
import type { Draft, ModeSettings } from "../draft.ts";

export type Setting =
  | { type: "number"; label: string; usual: number; least: number; most: number }
  | { type: "switch"; label: string; usual: boolean }
  /** `options` has each value's label. */
  | { type: "option"; label: string; usual: string; options: Readonly<Record<string, string>> };

export type SettingsOf<Settings> = Readonly<Record<keyof Settings, Setting>>;

export const DROP_BASICS: Setting = { type: "switch", label: "Leave out basic lands", usual: true };

export function numberSetting(label: string, usual: number, least: number, most: number): Setting {
  return { type: "number", label, usual, least, most };
}

/** Checks the chosen settings of the mode called `name`, and fills in the rest. */
export function settingsFor(name: string, declared: SettingsOf<ModeSettings>, chosen: ModeSettings = {}): ModeSettings {
  const keys = Object.keys(declared);
  const unknown = Object.keys(chosen).find((key) => !keys.includes(key));
  if (unknown !== undefined) {
    const advice = keys.length > 0 ? `Use ${listed(keys, "or")}.` : "It has none of its own.";
    throw new Failure(`${name} has no setting ${quoted(unknown)}. ${advice}`);
  }
  const entries = Object.entries(declared).map(([key, setting]) => {
    const value = chosen[key] ?? setting.usual;
    const what = `The setting ${quoted(key)} (${setting.label.toLowerCase()})`;
    if (setting.type === "number") requireWhole(what, value as number, setting.least, setting.most);
    else {
      const allowed: unknown[] = setting.type === "switch" ? [true, false] : Object.keys(setting.options);
      if (!allowed.includes(value)) {
        throw new Failure(`${what} must be ${listed(allowed.map(String), "or")}, not ${quoted(String(value))}.`);
      }
    }
    return [key, value];
  });
  return Object.fromEntries(entries);
}

/** The settings that a draft was dealt with. The deal has all of them, already checked. */
export function dealtSettings<Settings>({ deal }: Pick<Draft, "deal">): Settings {
  return deal.modeSettings as Settings;
}
