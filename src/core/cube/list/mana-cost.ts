import { COLORS, type Color } from "../../cards/card.ts";
import { quoted } from "../../text/words.ts";
import { type Field, textOrNumber } from "./fields.ts";

/** Scryfall's symbols, longest first, so that a cost without braces splits in only one way. */
const MANA = String.raw`[WUBRG]/[WUBRG]/P|[WUBRGC2]/[WUBRGP]|\d{1,7}|H[WR]|[WUBRGCSXYZLD½∞]`;
const NOT_MANA = "CHAOS|TK|PW|[TQEAPH]";
const SYMBOL = new RegExp(String.raw`\{(${MANA}|${NOT_MANA})\}|(${MANA})`, "gy");
const IS_MANA = new RegExp(`^(?:${MANA})$`);
const LONGEST_COST = 500;

/** A cost as Scryfall writes it. Braces are optional, and only the part before "//" counts. */
export const manaCost: Field<string> = (json, what, findings) => {
  const written = textOrNumber(json, what, findings);
  if (written === undefined) return undefined;
  const front = (written.split("//", 1)[0] as string).trim();
  const tidy = front.replace(/\s+/g, "").toUpperCase();
  const matches = [...tidy.slice(0, LONGEST_COST).matchAll(SYMBOL)];
  const rest = tidy.slice(matches.reduce((length, [match]) => length + match.length, 0));
  if (rest !== "") {
    const fault = /^\{[^{}]*(?:\{|$)/.test(rest)
      ? 'a "{" is never closed'
      : `${quoted(/^\{[^}]*\}|^./u.exec(rest)?.[0] ?? rest)} is no mana symbol`;
    const readable = tidy
      .slice(0, LONGEST_COST)
      .replace(/\{[^{}]*\}/g, (symbol) => (IS_MANA.test(symbol.slice(1, -1)) ? symbol : ""));
    const cost = Array.from(readable.matchAll(new RegExp(MANA, "g")), ([symbol]) => `{${symbol}}`).join("");
    const advice = `It is read as "${cost}". Write one as "{2}{W}{W/U}".`;
    findings.warn(json.line, `In the mana cost ${quoted(written)}, ${fault}. ${advice}`);
    return cost;
  }
  const symbols = matches.map(([, braced, bare]) => (braced ?? bare) as string);
  const cost = symbols.map((symbol) => `{${symbol}}`).join("");
  const odd = symbols.find((symbol) => !IS_MANA.test(symbol));
  if (odd) findings.warn(json.line, `In the mana cost ${quoted(written)}, "{${odd}}" is not mana. Check it.`);
  if (tidy !== front) findings.warn(json.line, `The mana cost ${quoted(written)} is read as "${cost}". Write it so.`);
  return cost;
};

export function colorsOfCost(cost: string): Color[] {
  const mana = symbolsOf(cost).join();
  return COLORS.filter((color) => mana.includes(color));
}

export function manaValueOf(cost: string): number {
  const worth = (symbol: string): number =>
    /^[XYZ∞]$/.test(symbol) ? 0 : /^[H½]/.test(symbol) ? 0.5 : Number(/^\d+/.exec(symbol)?.[0] ?? 1);
  return symbolsOf(cost).reduce((sum, symbol) => sum + worth(symbol), 0);
}

function symbolsOf(cost: string): string[] {
  return cost.split(/[{}]/).filter((symbol) => IS_MANA.test(symbol));
}
