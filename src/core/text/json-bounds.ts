// Measures JSON before it is parsed or written, because either step can take many times the memory of its input.
import { formatCount } from "./words.ts";

const JSON_LIMITS = { depth: 32, values: 250_000, items: 10_000 } as const;

const [QUOTE, COMMA, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [34, 44, 92, 91, 93, 123, 125];
const SPACE = 32;
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;

/** `items` limits each list or object, and `values` limits the whole document. */
export type JsonLimits = Record<keyof typeof JSON_LIMITS, number>;

/** Counts the values of UTF-8 JSON as its bytes arrive. It does not check that the JSON is well formed. */
export class JsonMeter {
  values = 1;
  readonly #limits: JsonLimits;
  /** How many items each open list or object has so far. */
  readonly #open: number[] = [];
  #isInText = false;
  #isEscaped = false;

  constructor(limits: JsonLimits = JSON_LIMITS) {
    this.#limits = limits;
  }

  /** Reads the next bytes. If they exceed a limit, returns words for a message, such as "be at most 32 deep". */
  read(bytes: Uint8Array): string | undefined {
    const { depth, values, items } = this.#limits;
    const open = this.#open;
    for (let at = 0; at < bytes.length; at++) {
      const byte = bytes[at] as number;
      if (this.#isInText) {
        this.#isInText = this.#isEscaped || byte !== QUOTE;
        this.#isEscaped = !this.#isEscaped && byte === BACKSLASH;
      } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) {
        open.pop();
      } else if (byte > SPACE) {
        const last = open.length - 1;
        if (last >= 0 && (byte === COMMA || open[last] === 0)) {
          if (++this.values > values) return `hold at most ${formatCount(values)} values`;
          if (++(open[last] as number) > items) return `hold at most ${formatCount(items)} items in one list or object`;
        }
        this.#isInText = byte === QUOTE;
        if ((byte === OPEN_LIST || byte === OPEN_OBJECT) && open.push(0) > depth) return `be at most ${depth} deep`;
      }
    }
    return undefined;
  }
}

/** Describes the limit that a JSON text exceeds, such as "be at most 32 deep". Returns undefined if it exceeds none. */
export function exceededJsonLimit(text: string, limits: Partial<JsonLimits> = {}): string | undefined {
  return new JsonMeter({ ...JSON_LIMITS, ...limits }).read(new TextEncoder().encode(text));
}

/**
 * Whether plain data takes at most `bytes` when written as JSON. A byte array counts as its length. The check stops as
 * soon as the limit is exceeded, so its running time is bounded too.
 */
export function fitsAsJson(data: unknown, bytes: number): boolean {
  const encoder = new TextEncoder();
  let left = bytes;
  function fits(value: unknown): boolean {
    if (typeof value === "string") {
      left -= PLAIN_TEXT.test(value) ? value.length + 2 : encoder.encode(JSON.stringify(value)).length;
    } else if (value instanceof Uint8Array) {
      left -= value.length;
    } else if (Array.isArray(value)) {
      left -= 1 + Math.max(1, value.length);
      if (!value.every(fits)) return false;
    } else if (value && typeof value === "object") {
      const fields = Object.entries(value).filter(([, field]) => field !== undefined);
      left -= 1 + Math.max(1, fields.length * 2);
      if (!fields.every(([key, field]) => fits(key) && fits(field))) return false;
    } else {
      left -= String(value ?? null).length;
    }
    return left >= 0;
  }
  return fits(data);
}
