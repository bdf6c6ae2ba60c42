// Each line holds a directive, a card, or an opening or closing brace. See docs/reference/deckform.md.
import { type Diagnostic, errorAt, type Reading } from "../../text/diagnostic.ts";
import { splitLines } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import type { Primitive } from "./model.ts";

interface ParsedList {
  name: string;
  line: number;
  cards: { count: number; name: string; line: number }[];
}

interface ParsedBlock {
  name: string;
  line: number;
  directives: Map<string, Primitive>;
  lists: ParsedList[];
}

export interface ParsedFile {
  directives: Map<string, Primitive>;
  blocks: ParsedBlock[];
}

export interface ParseOptions {
  /** Upper-case quoted card names too. */
  caseFoldCards?: boolean;
  /** Leave even unquoted card names as typed. */
  keepCase?: boolean;
  /** Pass over a first line that is not deckform. */
  allowTitle?: boolean;
}

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const NAME = String.raw`(${STRING}|[\p{L}\p{N}_-]+)`;
const OPENING = new RegExp(String.raw`^${NAME}\s*\{\s*(\})?$`, "u");
const DIRECTIVE = new RegExp(String.raw`^${NAME}\s*=\s*(.*)$`, "u");
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;
const WORDS = new Map<string, Primitive>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

class LineError extends Error {}

export function parseDeckform(source: string, options: ParseOptions): Reading<ParsedFile> {
  const file: ParsedFile = { directives: new Map(), blocks: [] };
  const diagnostics: Diagnostic[] = [];
  const blockNames = new Set<string>();
  let listNames = new Set<string>();
  let linesRead = 0;
  let block: ParsedBlock | undefined;
  let list: ParsedList | undefined;

  function open(name: string, line: number): void {
    const clashes = (block ?? file).directives.has(name);
    (block ? listNames : blockNames).add(name);
    if (block) {
      list = { name, line, cards: [] };
      block.lists.push(list);
    } else {
      block = { name, line, directives: new Map(), lists: [] };
      file.blocks.push(block);
      listNames = new Set();
    }
    if (clashes) throw new LineError(`${name} is already a directive here. Rename one of the two.`);
  }

  function close(): void {
    if (list) list = undefined;
    else if (block) block = undefined;
    else throw new LineError('This "}" closes nothing. Remove it.');
  }

  function readLine(text: string, line: number): void {
    linesRead++;
    const [, opened, closed] = OPENING.exec(text) ?? [];
    const [, key, value = ""] = DIRECTIVE.exec(text) ?? [];
    if (text === "}") {
      close();
    } else if (list) {
      if (opened) throw new LineError(`Blocks go only two deep. Close ${list.name} with "}" first.`);
      list.cards.push({ ...readCard(text, options), line });
    } else if (opened) {
      open(unquote(opened).toUpperCase(), line);
      if (closed) close();
    } else if (key) {
      const name = unquote(key).toUpperCase();
      const { directives } = block ?? file;
      if (directives.has(name) || (block ? listNames : blockNames).has(name))
        throw new LineError(`${name} is given twice. Remove one.`);
      directives.set(name, readValue(value));
    } else if (!options.allowTitle || linesRead > 1) {
      throw new LineError(`Expected "name = value" or "name {", not ${quoted(text)}. Cards go in an inner block.`);
    }
  }

  splitLines(source).forEach((raw, at) => {
    try {
      const text = withoutComment(raw).trim();
      if (text) readLine(text, at + 1);
    } catch (error) {
      if (!(error instanceof LineError)) throw error;
      diagnostics.push(errorAt(at + 1, error.message));
    }
  });
  const unclosed = list ?? block;
  if (unclosed) diagnostics.push(errorAt(unclosed.line, `${unclosed.name} is never closed. Add a "}".`));
  return { value: file, diagnostics };
}

// A "#" opens a comment at the start of a line or after a space, outside quotes.
function withoutComment(line: string): string {
  let inString = false;
  for (let at = 0; at < line.length; at++) {
    if (inString && line[at] === "\\") at++;
    else if (line[at] === '"') inString = !inString;
    else if (!inString && line[at] === "#" && /^\s?$/.test(line[at - 1] ?? "")) return line.slice(0, at);
  }
  return line;
}

function readCard(text: string, { caseFoldCards, keepCase }: ParseOptions): { count: number; name: string } {
  const [, digits = "1", written = text] = /^(-?[\d.]+)x?\s+(.+)$/i.exec(text) ?? [];
  const count = Number(digits);
  if (!Number.isSafeInteger(count) || count < 0)
    throw new LineError(`The count ${quoted(digits)} must be a whole number.`);
  if (written.startsWith('"'))
    return { count, name: caseFoldCards ? unquote(written).toUpperCase() : unquote(written) };
  const name = written.replace(/\s+/g, " ");
  return { count, name: keepCase ? name : name.toUpperCase() };
}

function readValue(text: string): Primitive {
  const word = WORDS.get(text.toLowerCase());
  if (word !== undefined) return word;
  // JSON has no minus zero and no infinity, and the result must survive being turned into JSON.
  return NUMBER.test(text) && Number.isFinite(Number(text)) ? Number(text) || 0 : unquote(text);
}

function unquote(text: string): string {
  if (!text.startsWith('"')) return text;
  try {
    return JSON.parse(text) as string;
  } catch {
    throw new LineError(
      `${quoted(text)} is not a whole quoted string. Close the quotes, and write \\" for one inside.`,
    );
  }
}
