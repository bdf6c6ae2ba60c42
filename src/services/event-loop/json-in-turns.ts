// Reads and writes large JSON without holding the event loop. The native functions do the work, a small piece at a time.
import { LongText } from "../../core/text/lazy.ts";
import { newPace, runSteps } from "./pace.ts";

const PIECE = 64 * 1024;
const [QUOTE, COMMA, BACKSLASH] = [34, 44, 92];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [91, 93, 123, 125];

/** As `JSON.parse`, for text without white space between its values, as `JSON.stringify` writes it. */
export async function parseInTurns(text: string): Promise<unknown> {
  if (text.length <= PIECE) return JSON.parse(text);
  let at = 0;
  function parseUpTo(end: number): unknown {
    const piece = text.slice(at, end);
    at = end;
    return JSON.parse(piece);
  }
  function expect(mark: string): void {
    if (text[at++] !== mark) throw new SyntaxError(`Expected ${mark} in JSON at position ${at - 1}`);
  }
  function* parseValue(): Generator<void, unknown> {
    const close = text[at] === "[" ? "]" : text[at] === "{" ? "}" : undefined;
    const end = endOfValue(text, at, close ? PIECE : text.length);
    if (end !== undefined) return parseUpTo(end);
    const parts: unknown[] = [];
    do {
      at++;
      if (close === "]") {
        parts.push(yield* parseValue());
      } else {
        const key = parseUpTo(endOfString(text, at));
        expect(":");
        parts.push([key, yield* parseValue()]);
      }
      yield;
    } while (text[at] === ",");
    expect(close as string);
    return close === "]" ? parts : Object.fromEntries(parts as [string, unknown][]);
  }
  const value = await runSteps(parseValue());
  if (at < text.length) throw new SyntaxError(`Unexpected text after JSON at position ${at}`);
  return value;
}

/** Nothing, if the value is longer than `most`. */
function endOfValue(text: string, start: number, most: number): number | undefined {
  let [at, depth] = [start, 0];
  while (at < text.length) {
    if (at - start > most) return undefined;
    const code = text.charCodeAt(at);
    const closes = code === CLOSE_ARRAY || code === CLOSE_OBJECT;
    if (depth === 0 && (closes || code === COMMA)) break;
    if (closes) depth--;
    else if (code === OPEN_ARRAY || code === OPEN_OBJECT) depth++;
    at = code === QUOTE ? endOfString(text, at) : at + 1;
  }
  return at;
}

function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text.charCodeAt(at - 1 - backslashes) === BACKSLASH) backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return text.length;
}

/** Whether a value is plain data that can be written at once. */
export function isSmallJson(value: unknown): boolean {
  return roomAfter(value, PIECE) >= 0;
}

/** Roughly how many characters of `room` the value's JSON leaves. It stops counting once there are none. */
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

/** The text of `JSON.stringify`, in pieces. The value must not change meanwhile, but for parts not yet reached. */
export async function* jsonPieces(value: unknown): AsyncGenerator<string> {
  const pace = newPace();
  let piece = "";
  for (const text of textsOf(value)) {
    piece += text;
    if (piece.length >= PIECE) {
      yield piece;
      piece = "";
    }
    if (pace.isTurnOver()) await pace.nextTurn();
  }
  yield piece;
}

export async function stringifyInTurns(value: unknown): Promise<string> {
  const pieces: string[] = [];
  for await (const piece of jsonPieces(value)) pieces.push(piece);
  return pieces.join("");
}

function* textsOf(value: unknown): Generator<string> {
  if (typeof value !== "object" || value === null || isSmallJson(value)) {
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
