// Notices a file in a Cyrillic, Greek or East Asian code page, which `decodeText` takes for Windows-1252.
// A list has too few such words to tell which code page it is, so the file gets a warning and not a guess.
import { decodeText, isEncodingGuessed, tryUtf8, windows1252 } from "./decode.ts";
import { type Diagnostic, warningAt } from "./diagnostic.ts";
import { splitLines } from "./lines.ts";

const LETTER = "[ŠŒŽšœžŸÀ-ÖØ-öø-ÿ]";
const MARK = "[€‚„…‹‘’“”•–—™›\u00a0¡£§©«®°´·»¿×]";
/**
 * Western languages have at most a few accented letters in a row, and only inside a word that has ASCII letters too.
 */
const WITHIN_A_WORD = new RegExp(`^${MARK}{0,3}${LETTER}{0,3}${MARK}{0,3}$`);
const ON_ITS_OWN = new RegExp(`^${MARK}{0,3}(?:${LETTER}|[ºª½])?${MARK}{0,3}$`);
const RULED_LINE = new RegExp(`^(?:${MARK}|[¯¬])+$`);
/** In Shift JIS and Big5, one of these bytes followed by an ASCII letter is a single character. */
const HALF_A_CHARACTER = /^(?:\p{Cc}|[ƒˆ‰˜¤¦¨¬¯¸¶¹])[@-~]/u;
const SAMPLED_BYTES = 64;

/** Returns a warning at the first line that was probably decoded wrongly, if there is such a line. */
export function encodingWarnings(input: string | Uint8Array): Diagnostic[] {
  if (typeof input === "string" || !isEncodingGuessed(input)) return [];
  for (let start = 0; start < input.length; start++) {
    let end = start;
    while ((input[end] ?? 0) >= 0x80) end++;
    if (end > start && !isWestern(input, start, end)) {
      const message =
        "Some letters here may be misread: the file seems to be in an older encoding, such as Windows-1251 or Shift JIS. Save it as UTF-8.";
      return [warningAt(splitLines(decodeText(input.subarray(0, end))).length, message)];
    }
    start = end;
  }
  return [];
}

/** Whether a run of bytes beyond ASCII makes sense as UTF-8 or as Windows-1252. */
function isWestern(bytes: Uint8Array, start: number, end: number): boolean {
  const run = bytes.subarray(start, end);
  if (run.length > 1 && tryUtf8(run) !== undefined) return true;
  const text = Array.from(run.subarray(0, SAMPLED_BYTES), windows1252).join("");
  const [before, after] = [String.fromCharCode(bytes[start - 1] ?? 0), String.fromCharCode(bytes[end] ?? 0)];
  if (text.length === 1) return !HALF_A_CHARACTER.test(text + after);
  return RULED_LINE.test(text) || (/[a-z]/i.test(before + after) ? WITHIN_A_WORD : ON_ITS_OWN).test(text);
}
