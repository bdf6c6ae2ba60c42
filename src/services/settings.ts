import { resolve } from "node:path";
import envPaths from "env-paths";
import { Failure } from "../text/failure.ts";

/** What the environment says. docs/settings.md describes each. */
export interface Settings {
  home: string;
  offline: boolean;
  scryfallUrl: string;
  rulesFile: string | undefined;
  development: boolean;
}

export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  return {
    home: resolve(env.DECKWRIGHT_HOME || envPaths("deckwright", { suffix: "" }).data),
    offline: isOn(env.DECKWRIGHT_OFFLINE),
    scryfallUrl: baseUrl(env, "DECKWRIGHT_SCRYFALL_URL", "https://api.scryfall.com"),
    rulesFile: env.DECKWRIGHT_RULES || undefined,
    development: env.NODE_ENV === "development",
  };
}

function isOn(value: string | undefined): boolean {
  return !/^(0|false|no|off|)$/i.test(value ?? "");
}

function baseUrl(env: NodeJS.ProcessEnv, name: string, usual: string): string {
  const url = env[name] || usual;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new Failure(`${name} must be an http or https address.`);
  return url.replace(/\/+$/, "");
}
