// Scryfall's regular expressions: the usual syntax without back-references, plus escapes for Magic's symbols.
import { Failure } from "../../text/failure.ts";

export type Pattern =
  /**
   * One character. `source` is a JavaScript class or escape that matches it; `literal` is set if only one character can
   * match.
   */
  | { kind: "character"; source: string; literal?: string }
  | { kind: "sequence" | "choice"; parts: Pattern[] }
  | { kind: "repeat"; part: Pattern; least: number; most: number }
  | { kind: "edge"; edge: "start" | "end" | "word"; wanted: boolean }
  | { kind: "look"; part: Pattern; ahead: boolean; wanted: boolean };

/** An invalid regular expression. `at` is the offset of the mistake, from 0. */
export class PatternError extends Failure {
  at = 0;
}

const MAX_DEPTH = 32;
const MANA = String.raw`\{(?:\d+|[wubrgcsxyz]|[wubrgc2]/[wubrgp](?:/p)?)\}`;
const STAT = String.raw`(?:\d+|[x*])`;
/** Longest first, so that \smm is not read as \sm. */
const SYMBOL_ESCAPES = Object.entries({
  smm: `-${STAT}/-${STAT}`,
  smh: String.raw`\{[wubrgc2]/[wubrg](?:/p)?\}`,
  smp: String.raw`\{(?:[wubrgc]/){1,2}p\}`,
  smr: [..."wubrgcsx"].map((symbol) => String.raw`\{${symbol}\}\{${symbol}\}`).join("|"),
  spt: `${STAT}/${STAT}`,
  spp: String.raw`\+${STAT}/\+${STAT}`,
  sm: MANA,
  sc: String.raw`\{(?:[wubrg](?:/[wubrgp]){0,2}|[c2]/[wubrg])\}`,
  ss: String.raw`\{[^{}\s]+\}`,
});

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})\??/y;
const BAR = /\|/y;
const GROUP = /\((\?(?:[:=!]|<[=!]|<\w+>)?)?/y;
const CHARACTER = /\[\^?(?:\\.|[^\]\\])+\]|\\(?:x[\da-f]{2}|u[\da-f]{4}|.)|[^[\\]/isy;

export function parsePattern(source: string): Pattern {
  let at = 0;

  function fail(message: string, place = at): never {
    throw Object.assign(new PatternError(message), { at: place });
  }

  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = at;
    const match = pattern.exec(source);
    at += match?.[0].length ?? 0;
    return match;
  }

  function choice(depth: number): Pattern {
    if (depth > MAX_DEPTH) fail(`A regular expression may be nested at most ${MAX_DEPTH} deep.`);
    const options: Pattern[][] = [[]];
    while (at < source.length && source[at] !== ")") {
      if (take(BAR)) options.push([]);
      else options.at(-1)?.push(repeated(depth));
    }
    const parts = options.map((option): Pattern => ({ kind: "sequence", parts: option }));
    return parts.length === 1 ? (parts[0] as Pattern) : { kind: "choice", parts };
  }

  function repeated(depth: number): Pattern {
    const start = at;
    const part = atom(depth);
    // After a symbol, or where nothing could be repeated, "{2}" is two generic mana.
    const isMana = source[at] === "{" && (part.kind === "edge" || /^(\\?\}|[ ,])$/.test(source.slice(start, at)));
    const [quantifier, sign, least = "", comma, most] = (isMana ? null : take(QUANTIFIER)) ?? [];
    if (quantifier === undefined) return part;
    if (sign)
      return { kind: "repeat", part, least: sign === "+" ? 1 : 0, most: sign === "?" ? 1 : Number.POSITIVE_INFINITY };
    const upTo = comma ? Number(most || Number.POSITIVE_INFINITY) : Number(least);
    if (upTo < Number(least)) fail(`${quantifier} has its numbers the wrong way round.`, at - quantifier.length);
    return { kind: "repeat", part, least: Number(least), most: upTo };
  }

  function atom(depth: number): Pattern {
    const start = at;
    const [opening, mark = ""] = take(GROUP) ?? [];
    if (opening) {
      if (mark === "?") fail("Flags and this kind of group are not supported.", start);
      const part = choice(depth + 1);
      if (source[at++] !== ")") fail('This "(" is never closed. Add a ")", or write "\\(" for the character.', start);
      return /[=!]$/.test(mark) ? { kind: "look", part, ahead: mark.length === 2, wanted: mark.endsWith("=") } : part;
    }
    // No symbol is followed at once by a letter, so "\screature" is a space and a word.
    const symbol = SYMBOL_ESCAPES.find(
      ([name]) => source.startsWith(`\\${name}`, at) && !/[a-z]/i.test(source[at + name.length + 1] ?? ""),
    );
    if (symbol) {
      at += symbol[0].length + 1;
      return parsePattern(symbol[1]);
    }
    const text =
      take(CHARACTER)?.[0] ?? fail(`This "${source[at]}" is not finished. Write "\\${source[at]}" for the character.`);
    if (text === "^" || text === "$") return { kind: "edge", edge: text === "^" ? "start" : "end", wanted: true };
    if (/^\\b$/i.test(text)) return { kind: "edge", edge: "word", wanted: text === "\\b" };
    if (/^[*+?]$/.test(text)) fail(`"${text}" has nothing to repeat. Write "\\${text}" for the character.`, start);
    if (/^\\[1-9k]/.test(text)) fail("Back-references are not supported.", start);
    if (/^\\[a-z]$/i.test(text) && !/[dswDSWnrt]$/.test(text)) fail(`There is no escape ${text}.`, start);
    if (text !== "." && /^(\\\W|.)$/s.test(text))
      return { kind: "character", source: text, literal: text.at(-1)?.toLowerCase() };
    try {
      return { kind: "character", source: new RegExp(text).source };
    } catch {
      return fail(`${text} is not a valid class of characters.`, start);
    }
  }

  const pattern = choice(0);
  if (at < source.length) fail('This ")" closes nothing. Write "\\)" for the character.');
  return pattern;
}

/** The characters that every match must begin with. */
export function requiredPrefix(pattern: Pattern): string {
  const parts =
    pattern.kind === "sequence" ? pattern.parts.filter(({ kind }) => kind !== "edge" && kind !== "look") : [];
  const literals = parts.map((part) => (part.kind === "character" ? part.literal : undefined));
  return literals.slice(0, [...literals, undefined].indexOf(undefined)).join("");
}

/** Runs of characters that every match must contain, for the trigram index to narrow by. */
export function requiredLiterals(pattern: Pattern): string[] {
  if (pattern.kind === "repeat") return pattern.least > 0 ? requiredLiterals(pattern.part) : [];
  if (pattern.kind !== "sequence") return [];
  const runs = [""];
  for (const part of pattern.parts) {
    if (part.kind === "character" && part.literal) runs[runs.length - 1] += part.literal;
    else runs.push(...requiredLiterals(part), "");
  }
  return runs.filter((run) => run !== "");
}
