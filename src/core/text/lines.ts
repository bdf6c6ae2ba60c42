// CR CR LF is what a Windows file becomes when it is converted to Windows line ends a second time.
const LINE_END = /\r\r\n|\r\n|[\n\r\u0085\u2028\u2029]/;

/** Splits at any kind of line end. A final line end does not open another line. */
export function splitLines(text: string): string[] {
  const lines = text.split(LINE_END);
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** Removes the invisible characters that web pages leave in pasted text, and makes each run of space one space. */
export function tidyLine(line: string): string {
  return line
    .replace(/[\p{Cf}\p{Cc}]/gu, (character) => (character === "\t" || character === "\n" ? " " : ""))
    .replace(/\s+/g, " ")
    .trim();
}
