import { isIP } from "node:net";
import { resolve } from "node:path";
import envPaths from "env-paths";
import type { LinkSiteId } from "../adapters/sources/links/link-site.ts";
import { SIDE_KINDS, type SideKind } from "../core/cards/data-sources.ts";
import { Failure } from "../core/text/failure.ts";
import { listed } from "../core/text/words.ts";

const LOG_LEVELS = ["warn", "info", "error", "silent"] as const;

/** Where each deck site's lists are fetched from, unless DECKWRIGHT_<SITE>_URL says otherwise. */
const DEFAULT_LINK_URLS: Record<LinkSiteId, string> = {
  mtggoldfish: "https://www.mtggoldfish.com",
  archidekt: "https://archidekt.com",
  mtgtop8: "https://mtgtop8.com",
  moxfield: "https://api.moxfield.com",
  cubecobra: "https://cubecobra.com",
};

/** The settings read from environment variables. docs/reference/settings.md describes each one. */
export interface Settings {
  home: string;
  offline: boolean;
  scryfallUrl: string;
  /** For each side file whose setting is given: the file's address, "on" for its usual address, or "off". */
  dataUrls: Partial<Record<SideKind, string>>;
  /** The base URL of each deck site, or null if links to that site are switched off. */
  linkUrls: Record<LinkSiteId, string | null>;
  linkTimeoutMs: number;
  moxfieldUserAgent: string | undefined;
  discordUrl: string;
  discordToken: string | undefined;
  /** The address at which players reach this instance. */
  publicUrl: string | undefined;
  /** Where the static site gets pictures, and the data of games other than Magic. */
  siteUrls: Record<"scryfallImages" | "masterVault" | "decksOfKeyForge" | "gwent" | "gwentArt" | "fab", string>;
  decksOfKeyForgeKey: string | undefined;
  rulesFile: string | undefined;
  development: boolean;
  databaseUrl: string | undefined;
  signUpOpen: boolean;
  /** Requests allowed per minute, except for `v1`, which is per hour. */
  rateLimits: { key: number; anonymous: number; web: number; v1: number };
  /** The number of worker threads for ordinary jobs, and the time and memory that one job may use. */
  jobs: { threads: number; seconds: number; megabytes: number };
  /** Whether /v1 accepts requests from other machines. */
  publicV1: boolean;
  /** The addresses and ranges whose X-Forwarded headers are trusted. */
  trustedProxies: string[];
  logLevel: (typeof LOG_LEVELS)[number];
}

/** Reads the settings from environment variables. Throws a `Failure` that names any invalid one. */
export function readSettings(env: NodeJS.ProcessEnv = process.env): Settings {
  return {
    home: resolve(env.DECKWRIGHT_HOME || envPaths("deckwright", { suffix: "" }).data),
    offline: isOn(env.DECKWRIGHT_OFFLINE),
    scryfallUrl: readBaseUrl(env, "DECKWRIGHT_SCRYFALL_URL", "https://api.scryfall.com"),
    dataUrls: dataUrls(env),
    linkUrls: linkUrls(env),
    linkTimeoutMs: readCount(env, "DECKWRIGHT_LINK_TIMEOUT_MS", 10_000),
    moxfieldUserAgent: env.DECKWRIGHT_MOXFIELD_USER_AGENT?.trim() || undefined,
    discordUrl: readBaseUrl(env, "DECKWRIGHT_DISCORD_URL", "https://discord.com/api"),
    discordToken: env.DISCORD_TOKEN?.trim() || undefined,
    publicUrl: env.DECKWRIGHT_PUBLIC_URL ? readBaseUrl(env, "DECKWRIGHT_PUBLIC_URL", "") : undefined,
    siteUrls: {
      scryfallImages: readBaseUrl(env, "DECKWRIGHT_SCRYFALL_IMAGES_URL", "https://cards.scryfall.io"),
      masterVault: readBaseUrl(env, "DECKWRIGHT_MASTER_VAULT_URL", "https://www.keyforgegame.com"),
      decksOfKeyForge: readBaseUrl(env, "DECKWRIGHT_DOK_URL", "https://decksofkeyforge.com"),
      gwent: readBaseUrl(env, "DECKWRIGHT_GWENT_URL", "https://api.gwent.one"),
      gwentArt: readBaseUrl(env, "DECKWRIGHT_GWENT_ART_URL", "https://gwent.one"),
      fab: readBaseUrl(env, "DECKWRIGHT_FAB_URL", "https://the-fab-cube.github.io/flesh-and-blood-cards"),
    },
    decksOfKeyForgeKey: env.DOK_API_KEY?.trim() || undefined,
    rulesFile: env.DECKWRIGHT_RULES || undefined,
    development: env.NODE_ENV === "development",
    databaseUrl: env.DATABASE_URL || undefined,
    signUpOpen: readChoice(env, "DECKWRIGHT_SIGN_UP", ["open", "closed"]) === "open",
    rateLimits: {
      key: readCount(env, "DECKWRIGHT_RATE_LIMIT_KEY", 120),
      anonymous: readCount(env, "DECKWRIGHT_RATE_LIMIT_ANONYMOUS", 30),
      web: readCount(env, "DECKWRIGHT_RATE_LIMIT_WEB", 600),
      v1: readCount(env, "DECKWRIGHT_RATE_LIMIT_V1", 5000),
    },
    jobs: {
      threads: readCount(env, "DECKWRIGHT_WORK_THREADS", 2),
      seconds: readCount(env, "DECKWRIGHT_WORK_SECONDS", 30),
      megabytes: readCount(env, "DECKWRIGHT_WORK_MEGABYTES", 1024),
    },
    publicV1: isOn(env.DECKWRIGHT_PUBLIC_V1),
    trustedProxies: readAddressRanges(env, "DECKWRIGHT_TRUSTED_PROXIES"),
    logLevel: readChoice(env, "DECKWRIGHT_LOG", LOG_LEVELS),
  };
}

function isOn(value: string | undefined): boolean {
  return !/^(0|false|no|off|)$/i.test(value ?? "");
}

function readBaseUrl(env: NodeJS.ProcessEnv, name: string, fallback: string): string {
  const url = env[name] || fallback;
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new Failure(`${name} must be an http or https address.`);
  return url.replace(/\/+$/, "");
}

export function dataUrlSetting(kind: SideKind): string {
  return `DECKWRIGHT_${kind.toUpperCase()}_URL`;
}

function dataUrls(env: NodeJS.ProcessEnv): Settings["dataUrls"] {
  const given = SIDE_KINDS.filter((kind) => env[dataUrlSetting(kind)]).map((kind) => {
    const name = dataUrlSetting(kind);
    return [kind, /^(on|off)$/i.exec(env[name] ?? "")?.[0].toLowerCase() ?? readBaseUrl(env, name, "")];
  });
  return Object.fromEntries(given);
}

function linkUrls(env: NodeJS.ProcessEnv): Settings["linkUrls"] {
  const urls = Object.entries(DEFAULT_LINK_URLS).map(([site, fallback]) => {
    const name = `DECKWRIGHT_${site.toUpperCase()}_URL`;
    return [site, env[name]?.toLowerCase() === "off" ? null : readBaseUrl(env, name, fallback)];
  });
  return Object.fromEntries(urls);
}

/** Reads a setting that must be one of `choices`. The first choice is the default. */
function readChoice<Choice extends string>(env: NodeJS.ProcessEnv, name: string, choices: readonly Choice[]): Choice {
  const chosen = choices.find((each) => !env[name] || each === env[name]);
  if (!chosen) throw new Failure(`${name} must be ${listed(choices, "or")}.`);
  return chosen;
}

function readCount(env: NodeJS.ProcessEnv, name: string, fallback: number): number {
  const value = env[name] || String(fallback);
  if (!/^[1-9]\d{0,8}$/.test(value)) throw new Failure(`${name} must be a whole number from 1 to 999999999.`);
  return Number(value);
}

function readAddressRanges(env: NodeJS.ProcessEnv, name: string): string[] {
  const ranges = env[name]?.match(/[^\s,]+/g) ?? [];
  for (const range of ranges) {
    const [, address = "", bits = 0] = /^([^/]+)(?:\/([1-9]\d*))?$/.exec(range) ?? [];
    const version = isIP(address);
    if (version === 0 || Number(bits) > (version === 4 ? 32 : 128)) {
      throw new Failure(`${name} must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8; "${range}" is neither.`);
    }
  }
  return ranges;
}
