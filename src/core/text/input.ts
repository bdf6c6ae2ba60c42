import { decodeText } from "./decode.ts";

const SNIFFED_CHARACTERS = 4096;

/** Decodes pasted text or an uploaded file for reading line by line. Returns undefined for binary data. */
export function textOf(input: string | Uint8Array): string | undefined {
  const text = typeof input === "string" ? input.replace(/^\uFEFF/, "") : decodeText(input);
  // A few control characters are tolerated. Many of them mean a picture, an archive or an office file.
  const sample = text.slice(0, SNIFFED_CHARACTERS);
  if ((sample.match(/[^\P{Cc}\t\n\r\u0085]/gu)?.length ?? 0) > 2 + sample.length / 50) return undefined;
  // A list copied from a chat often comes in a code fence.
  return text.replace(/^```\w*[ \t]*$/gm, "");
}
