import { decodeText } from "./decode.ts";

const SNIFFED_CHARACTERS = 4096;

/** What a player pasted or gave as a file, ready to be read line by line; undefined if it is not text. */
export function textOf(input: string | Uint8Array): string | undefined {
  const text = typeof input === "string" ? input.replace(/^\uFEFF/, "") : decodeText(input);
  // A stray control character is forgiven; pictures, archives and office files are full of them.
  const sample = text.slice(0, SNIFFED_CHARACTERS);
  if ((sample.match(/[^\P{Cc}\t\n\r\u0085]/gu)?.length ?? 0) > 2 + sample.length / 50) return undefined;
  // A list copied from a chat often comes in a code fence.
  return text.replace(/^```\w*[ \t]*$/gm, "");
}
