import { decodeText } from "./decode.ts";

const SNIFFED_CHARACTERS = 4096;

/** Decodes pasted text or an uploaded file for reading line by line. Returns undefined for binary data. */
export function textOf(input: string | Uint8Array): string | undefined {
  const text = fencedTextOf(input);
  return text && withoutFences(text);
}

/** Like `textOf`, but keeps the code fences. */
export function fencedTextOf(input: string | Uint8Array): string | undefined {
  const text = typeof input === "string" ? input.replace(/^\uFEFF/, "") : decodeText(input);
  // A few control characters are tolerated. Many of them mean a picture, an archive or an office file.
  const sample = text.slice(0, SNIFFED_CHARACTERS);
  if ((sample.match(/[^\P{Cc}\t\n\r\u0085]/gu)?.length ?? 0) > 2 + sample.length / 50) return undefined;
  return text;
}

/** Blanks the lines of code fences, in which a list copied from a chat often comes. */
export function withoutFences(text: string): string {
  return text.replace(/^```\w*[ \t]*$/gm, "");
}
