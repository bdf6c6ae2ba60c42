import { hashDeck, legacyHash } from "../budget/hash.ts";
import { judgeList, type ListVerdict } from "../budget/judge-list.ts";
import { glanceAtCatalogue } from "../services/catalogue.ts";
import { hasErrors } from "../text/diagnostic.ts";
import { openDeck, readDeckFile } from "./deck-file.ts";
import type { JsonOption } from "./help.ts";
import { type RuleOptions, rulesFrom } from "./rule-options.ts";
import { EXIT, type Line, print, printJson, tellDiagnostics } from "./terminal.ts";
import { hashLines, itemisedLines, verdictLines } from "./verdict-view.ts";

export const verify = judging(verdictLines);
export const info = judging(itemisedLines);

export async function hash(file: string, { json }: JsonOption): Promise<void> {
  const catalogue = await glanceAtCatalogue();
  const { value: deck, diagnostics } = await openDeck(file, catalogue, { printings: false });
  // The hash of the part that could be read would pass for the hash of the list.
  const hashes = hasErrors(diagnostics) ? undefined : { hash: hashDeck(deck, catalogue), legacyHash: legacyHash(deck) };
  if (json) printJson({ hash: null, legacyHash: null, ...hashes, diagnostics });
  else if (hashes) print(hashLines(hashes));
}

function judging(
  view: (verdict: ListVerdict) => Line[],
): (file: string, options: RuleOptions & JsonOption) => Promise<void> {
  return async (file, options) => {
    const [list, catalogue] = await Promise.all([readDeckFile(file), glanceAtCatalogue()]);
    const verdict = judgeList(list, await rulesFrom(options, catalogue), catalogue);
    tellDiagnostics(file, verdict.diagnostics);
    if (options.json) printJson(verdict);
    else print(view(verdict));
    if (!verdict.approved) process.exitCode = EXIT.negative;
  };
}
