import { findNodeAtLocation, getNodeValue, type Node, type ParseError, parseTree } from "jsonc-parser";
import { errorAt, type Reading } from "./diagnostic.ts";
import { textOf } from "./input.ts";
import { encodingWarnings } from "./legacy-encoding.ts";
import { splitLines } from "./lines.ts";

export interface JsonFile {
  /** Undefined if the text is not JSON. */
  json: unknown;
  /** The line of the value at a path. If that value is missing, the line of its nearest ancestor. */
  lineOf(path: readonly PropertyKey[]): number;
}

/**
 * Reads hand-written JSON, allowing comments and trailing commas. `advice` is added to the message of a syntax error.
 */
export function readJson(input: string | Uint8Array, advice: string): Reading<JsonFile> {
  const text = textOf(input) ?? "";
  const lineAt = (offset: number): number => splitLines(`${text.slice(0, offset)} `).length;
  const parseErrors: ParseError[] = [];
  let root: Node | undefined;
  let json: unknown;
  try {
    root = parseTree(text, parseErrors, { allowTrailingComma: true });
    if (root && parseErrors.length === 0) json = getNodeValue(root);
  } catch {
    // The JSON is nested too deeply for the parser. It is reported as invalid below.
  }
  const lineOf: JsonFile["lineOf"] = (path) => {
    const node = root && findNodeAtLocation(root, path as (string | number)[]);
    return node ? lineAt(node.offset) : path.length > 0 ? lineOf(path.slice(0, -1)) : 0;
  };
  const diagnostics =
    json === undefined ? [errorAt(lineAt(parseErrors[0]?.offset ?? 0), `this is not valid JSON. ${advice}`)] : [];
  diagnostics.push(...encodingWarnings(input));
  return { value: { json, lineOf }, diagnostics };
}
