// Reads the many spellings of a cell's value. Each function returns undefined for text that it does not understand.
import type { Finish } from "../cards/card.ts";
import { CONDITIONS, type Condition } from "./collection.ts";
import { headingKey } from "./columns.ts";

/** Languages by Scryfall's code, with Moxfield's names. The first eleven are in the order of Cardmarket's numbers. */
export const LANGUAGES: Record<string, string> = {
  en: "English",
  fr: "French",
  de: "German",
  es: "Spanish",
  it: "Italian",
  zhs: "Chinese",
  ja: "Japanese",
  pt: "Portuguese",
  ru: "Russian",
  ko: "Korean",
  zht: "Traditional Chinese",
  he: "Hebrew",
  la: "Latin",
  grc: "Ancient Greek",
  ar: "Arabic",
  sa: "Sanskrit",
  ph: "Phyrexian",
  qya: "Quenya",
};

function bySpelling<Value extends string>(spellings: Partial<Record<Value, string>>): Map<string, Value> {
  const entries = Object.entries(spellings) as [Value, string][];
  return new Map(entries.flatMap(([value, words]) => words.split(" ").map((word): [string, Value] => [word, value])));
}

const LANGUAGE_SPELLINGS = new Map([
  ...Object.entries(LANGUAGES).flatMap(([code, name]) => [[code, code] as const, [headingKey(name), code] as const]),
  ...bySpelling({
    ja: "jp",
    ko: "kr",
    es: "sp",
    pt: "portuguesebrazil ptbr",
    zhs: "cs zh zhcn zhhans simplifiedchinese chinesesimplified chineses",
    zht: "ct zhtw zhhant chinesetraditional chineset",
  }),
]);

const CONDITION_SPELLINGS = bySpelling<Condition>({
  M: "m mt mint",
  NM: "nm nearmint nmm",
  EX: "ex excellent",
  LP: "lp sp gd good goodlightlyplayed lightlyplayed slightlyplayed",
  MP: "mp moderatelyplayed lightplayed",
  HP: "hp pl heavilyplayed played",
  D: "d dmg po damaged poor",
});

const CURRENCY_SIGNS: Record<string, string> = { $: "USD", "€": "EUR", "£": "GBP", "¥": "JPY" };

export function parseYesNo(text: string): boolean | undefined {
  if (/^(true|yes|y|x|1([.,]0+)?|wahr|vrai|ja|oui|verdadero|✓)$/i.test(text)) return true;
  return /^(|false|no|n|0([.,]0+)?|falsch|faux|nein|non|falso|-)$/i.test(text) ? false : undefined;
}

export function parseFinish(text: string): Finish | undefined {
  if (/^(normal|regular|standard|(non|not|no)[-_ ]?foil)$/i.test(text)) return "nonfoil";
  if (/etched/i.test(text)) return "etched";
  if (/foil|^f$/i.test(text)) return "foil";
  const isFoil = parseYesNo(text);
  return isFoil === undefined ? undefined : isFoil ? "foil" : "nonfoil";
}

export function parseCondition(text: string, hasSixConditions: boolean): Condition | undefined {
  const key = headingKey(text);
  if (key === "played" && hasSixConditions) return "MP";
  return CONDITION_SPELLINGS.get(key) ?? CONDITIONS[Number(text) - 1];
}

export function parseLanguage(text: string): string | undefined {
  return LANGUAGE_SPELLINGS.get(headingKey(text)) ?? Object.keys(LANGUAGES)[Number(text) - 1];
}

/** Reads "4", "4x", "4.00" and "1,200". It refuses "1.000", which could be one or a thousand. */
export function parseCount(text: string): number | undefined {
  const bare = text.normalize("NFKC").replace(/^[x×+] ?| ?[x×]$/gi, "");
  if (/^[1-9]\d{0,2}[.,]000$/.test(bare)) return undefined;
  if (/^\d+([.,]0+)?$/.test(bare)) return Number.parseInt(bare, 10);
  return /^[1-9]\d{0,2}([.,' ]\d{3})+$/.test(bare) ? Number(bare.replace(/\D/g, "")) : undefined;
}

/** Reads "$13.94", "€ 1,77" and "1.234,50 EUR". It refuses "1,234", whose comma could mark thousands or decimals. */
export function parsePrice(text: string): { cents: number; currency?: string } | undefined {
  const [, before, amount = "", after] = /^([A-Z]{3}|[$€£¥])? ?([\d.,' ]*\d) ?([A-Z]{3}|[$€£¥])?$/.exec(text) ?? [];
  if (amount === "" || /^[1-9]\d{0,2}[.,]\d{3}$/.test(amount)) return undefined;
  const [, whole, fraction = "0"] = /^(\d*|\d{1,3}(?:[.,' ]\d{3})+)(?:[.,](\d+))?$/.exec(amount) ?? [];
  const cents = Math.round(Number(`${whole?.replace(/\D/g, "")}.${fraction}e2`));
  const sign = before ?? after;
  return cents < 1e11 ? { cents, currency: sign && (CURRENCY_SIGNS[sign] ?? sign) } : undefined;
}
