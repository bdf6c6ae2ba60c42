// Reads and writes large JSON without holding the event loop. The native functions do the work, a small piece at a time.
import { LongText } from "../../core/text/lazy.ts";
import { newTurnTimer, runSteps } from "./turns.ts";

const PIECE = 64 * 1024;
const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];
const WHITE_SPACE = /[ \t\n\r]*/y;
const NUMBER_OR_WORD = /[\w.+-]*/y;
/** A bounded stretch of a string's contents, which never ends in the middle of an escape. */
const STRING_PART = /(?:[^"\\]{1,256}|\\u.{4}|\\[^u]){1,1024}/y;

/** Does what `JSON.parse` does, in short turns. */
export async function parseInTurns(text: string): Promise<unknown> {
  if (text.length <= PIECE) return JSON.parse(text);
  let at = 0;
  function skip(pattern: RegExp): string {
    const start = at;
    pattern.lastIndex = at;
    if (pattern.test(text)) at = pattern.lastIndex;
    return text.slice(start, at);
  }
  /** Moves past `mark` if it comes next, ignoring white space. */
  function accept(mark: string): boolean {
    skip(WHITE_SPACE);
    if (text[at] !== mark) return false;
    at++;
    return true;
  }
  function expect(mark: string): void {
    if (!accept(mark)) throw new SyntaxError(`Expected ${mark} in JSON at position ${at}`);
  }
  function* parseString(): Generator<void, string> {
    expect('"');
    const parts: string[] = [];
    for (let part = skip(STRING_PART); part !== ""; part = skip(STRING_PART)) {
      parts.push(JSON.parse(`"${part}"`));
      yield;
    }
    if (text[at++] !== '"') throw new SyntaxError(`Bad string in JSON at position ${at - 1}`);
    return parts.join("");
  }
  function* parseValue(): Generator<void, unknown> {
    skip(WHITE_SPACE);
    const piece = text.slice(at, at + PIECE);
    const length = lengthOfValue(piece);
    if (length !== undefined) {
      at += length;
      return JSON.parse(piece.slice(0, length));
    }
    if (text[at] === '"') return yield* parseString();
    const close = accept("[") ? "]" : accept("{") ? "}" : undefined;
    if (!close) return JSON.parse(skip(NUMBER_OR_WORD));
    const parts: unknown[] = [];
    while (!accept(close)) {
      if (parts.length > 0) expect(",");
      if (close === "]") {
        parts.push(yield* parseValue());
      } else {
        const key = yield* parseString();
        expect(":");
        parts.push([key, yield* parseValue()]);
      }
      yield;
    }
    return close === "]" ? parts : Object.fromEntries(parts as [string, unknown][]);
  }
  const value = await runSteps(parseValue());
  skip(WHITE_SPACE);
  if (at < text.length) throw new SyntaxError(`Unexpected text after JSON at position ${at}`);
  return value;
}

/** The length of the value that `text` starts with, or undefined if no comma or closing bracket follows that value. */
function lengthOfValue(text: string): number | undefined {
  for (let at = 0, depth = 0; at < text.length; ) {
    const code = text.charCodeAt(at);
    const closes = code === CLOSE_ARRAY || code === CLOSE_OBJECT;
    if (depth === 0 && (closes || code === COMMA)) return at;
    if (closes) depth--;
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) depth++;
    at = code === QUOTE ? endOfString(text, at) : at + 1;
  }
  return undefined;
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

/** Whether a value is plain data that is small enough to write in one turn. */
export function isSmallJson(value: unknown): boolean {
  return roomAfter(value, PIECE) >= 0;
}

/** Subtracts the rough length of a value's JSON from `room`. Counting stops once the result is negative. */
function roomAfter(value: unknown, room: number): number {
  if (typeof value === "string") return room - value.length - 3;
  if (typeof value !== "object" || value === null) return room - 5;
  if ("toJSON" in value) return -1;
  let left = room - 2;
  if (Array.isArray(value)) {
    for (let at = 0; at < value.length && left >= 0; at++) left = roomAfter(value[at], left);
  } else {
    for (const key in value) {
      left = roomAfter(value[key as keyof object], left - key.length - 3);
      if (left < 0) break;
    }
  }
  return left;
}

/** Yields the text of `JSON.stringify` in pieces. Parts of the value that it has reached must not change meanwhile. */
export async function* jsonPieces(value: unknown): AsyncGenerator<string> {
  const turnTimer = newTurnTimer();
  let piece = "";
  for (const text of textsOf(value)) {
    piece += text;
    if (piece.length >= PIECE) {
      yield piece;
      piece = "";
    }
    if (turnTimer.isTurnOver()) await turnTimer.nextTurn();
  }
  yield piece;
}

/** Does what `JSON.stringify` does, in short turns. */
export async function stringifyInTurns(value: unknown): Promise<string> {
  const pieces: string[] = [];
  for await (const piece of jsonPieces(value)) pieces.push(piece);
  return pieces.join("");
}

function* textsOf(value: unknown): Generator<string> {
  if (typeof value === "string" && value.length > PIECE) {
    yield* textsOf(new LongText(() => slicesOf(value)));
  } else if (typeof value !== "object" || value === null || isSmallJson(value)) {
    yield JSON.stringify(value) ?? "null";
  } else if (value instanceof LongText) {
    yield '"';
    for (const part of value.parts()) yield JSON.stringify(part).slice(1, -1);
    yield '"';
  } else if ("toJSON" in value && typeof value.toJSON === "function") {
    yield* textsOf(value.toJSON());
  } else if (Array.isArray(value)) {
    for (const [at, item] of value.entries()) {
      yield at === 0 ? "[" : ",";
      yield* textsOf(item);
    }
    yield "]";
  } else {
    let before = "{";
    for (const key of Object.keys(value)) {
      const part: unknown = value[key as keyof object];
      if (part === undefined) continue;
      yield `${before}${JSON.stringify(key)}:`;
      yield* textsOf(part);
      before = ",";
    }
    yield before === "{" ? "{}" : "}";
  }
}

/** Cuts a long text into pieces, keeping the two halves of a surrogate pair together. */
export function* slicesOf(text: string): Generator<string> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + PIECE;
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
  }
}
