import { splitLines } from "../text/lines.ts";

export const DECK_LIMITS = { bytes: 1024 * 1024, lines: 20_000, copies: 9_999 } as const;

export function isWithinSizeLimit(input: string | Uint8Array): boolean {
  if (input.length > DECK_LIMITS.bytes) return false;
  return typeof input !== "string" || new TextEncoder().encode(input).length <= DECK_LIMITS.bytes;
}

export function isWithinFileLimits(text: string): boolean {
  return isWithinSizeLimit(text) && splitLines(text).length <= DECK_LIMITS.lines;
}
