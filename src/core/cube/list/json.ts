// Parses JSON leniently, as cube designers write it, and records the line of every value.
import { printParseErrorCode, visit } from "jsonc-parser";
import { formatCount, quoted } from "../../text/words.ts";
import { CUBE_LIMITS } from "../limits.ts";
import type { Findings } from "./findings.ts";

export interface Json {
  line: number;
  /** For text, a number, true, false and null. */
  value?: unknown;
  items?: Json[];
  fields?: Map<string, Json>;
}

export interface JsonLine {
  /** Without its comment and any "..." that stands for more. */
  text: string;
  /** The number of brackets opened minus the number closed. */
  opens: number;
  hasComment: boolean;
  hasEllipsis: boolean;
}

export function scanJsonLine(line: string): JsonLine {
  const scanned = { text: "", opens: 0, hasComment: false, hasEllipsis: false };
  let kept = 0;
  let isInText = false;
  let at = 0;
  for (; at < line.length; at++) {
    const character = line[at];
    if (isInText) {
      if (character === "\\") at++;
      else isInText = character !== '"';
    } else if (character === '"') isInText = true;
    else if (character === "{" || character === "[") scanned.opens++;
    else if (character === "}" || character === "]") scanned.opens--;
    else if (character === "#" || line.startsWith("//", at)) {
      scanned.hasComment = true;
      break;
    } else if (line.startsWith("...", at)) {
      scanned.hasEllipsis = true;
      scanned.text += line.slice(kept, at);
      kept = at + 3;
      at += 2;
    } else if (character === "\u00a0") {
      // Indents pasted from a web page.
      scanned.text += `${line.slice(kept, at)} `;
      kept = at + 1;
    }
  }
  scanned.text += line.slice(kept, at);
  return scanned;
}

const MENDS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "Put text in straight double quotes, or remove it",
  InvalidNumberFormat: "Write a number as 1 or 2.5",
  UnexpectedEndOfNumber: "Write a number as 1 or 2.5",
  PropertyNameExpected: "A name in double quotes must come first",
  ValueExpected: "A value is missing",
  ColonExpected: 'Put ":" before it',
  CommaExpected: "A comma or a closing bracket is missing before it",
  CloseBraceExpected: 'A closing "}" is missing',
  CloseBracketExpected: 'A closing "]" is missing',
  EndOfFileExpected: "The JSON has ended before it, so there may be a bracket too many",
  UnexpectedEndOfString: "Close the quotes on the same line",
  InvalidCharacter: "Write a tab as \\t",
};

class PastLimit extends Error {}

export interface JsonReading {
  json: Json | undefined;
  /** The lines with syntax errors, in order. Near them, `json` is only the parser's guess. */
  brokenLines: number[];
}

export type JsonReader = (text: string, firstLine: number) => JsonReading;

/** Creates the JSON reader for one list. All sections of the list share its limit on the number of values. */
export function jsonReader(findings: Findings): JsonReader {
  let values = 0;
  return (text, firstLine) => {
    const top: Json = { line: firstLine, items: [] };
    const open = [top];
    let key = "";
    const brokenLines: number[] = [];

    const refuse = (line: number, message: string): never => {
      findings.error(line, message);
      throw new PastLimit();
    };
    const add = (json: Json): Json => {
      if (++values > CUBE_LIMITS.jsonValues) {
        refuse(json.line, `A cube file may hold at most ${formatCount(CUBE_LIMITS.jsonValues)} JSON values.`);
      }
      const { items, fields } = open.at(-1) as Json;
      const earlier = fields?.get(key);
      if (earlier && brokenLines.length === 0) {
        findings.warn(json.line, `${quoted(key)} is given again, and replaces line ${earlier.line}. Remove one.`);
      }
      items?.push(json);
      fields?.set(key, json);
      return json;
    };
    const begin = (json: Json): void => {
      if (open.push(add(json)) - 1 > CUBE_LIMITS.jsonDepth) {
        refuse(json.line, `JSON may be at most ${CUBE_LIMITS.jsonDepth} deep, and this is deeper.`);
      }
    };
    const end = (): void => void open.pop();

    try {
      visit(
        text,
        {
          onObjectBegin: (_offset, _length, line) => begin({ line: firstLine + line, fields: new Map() }),
          onArrayBegin: (_offset, _length, line) => begin({ line: firstLine + line, items: [] }),
          onObjectEnd: end,
          onArrayEnd: end,
          onObjectProperty: (name) => {
            key = name;
          },
          onLiteralValue: (value, _offset, _length, line) => void add({ line: firstLine + line, value }),
          onError(code, offset, length, line) {
            // One syntax error confuses the parser for a few tokens, so only the first error reported is useful.
            const last = brokenLines.at(-1) ?? Number.NEGATIVE_INFINITY;
            if (firstLine + line > last) brokenLines.push(firstLine + line);
            if (firstLine + line <= last + 1) return;
            const place = length > 0 ? quoted(text.slice(offset, offset + length)) : "its end";
            const mend = MENDS[printParseErrorCode(code)] ?? "Write a backslash as \\\\";
            findings.error(firstLine + line, `The JSON is broken at ${place.replace(/^""(.*)""$/, '"$1"')}. ${mend}.`);
          },
        },
        { allowTrailingComma: true },
      );
    } catch (error) {
      if (!(error instanceof PastLimit)) throw error;
      return { json: undefined, brokenLines: [firstLine] };
    }
    return { json: top.items?.[0], brokenLines };
  };
}
