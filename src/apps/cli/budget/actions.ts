import { hashDeck, legacyHash } from "../../../core/budget/hash.ts";
import { judgeList, type ListVerdict } from "../../../core/budget/judge-list.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { hasErrors } from "../../../core/text/diagnostic.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import type { JsonOption } from "../help.ts";
import { openDeck, readDeckFile } from "../input/deck-file.ts";
import { EXIT, print, printDiagnostics, printJson } from "../terminal.ts";
import { loadRulesWithFlags } from "./load-rules.ts";
import type { RuleOptions } from "./rule-options.ts";
import { hashLines, itemisedLines, verdictLines } from "./view.ts";

export async function verify(file: string, options: RuleOptions & JsonOption & { stamp?: string }): Promise<void> {
  const { list, catalogue, verdict } = await judgeFile(file, options);
  const { stamp: path } = options;
  const saved =
    path === undefined ? undefined : await (await import("./save-stamp.ts")).saveStamp(path, list, verdict, catalogue);
  if (options.json) printJson({ ...verdict, stamp: saved?.stamp });
  else print([...verdictLines(verdict), ...(saved?.lines ?? [])]);
}

export async function info(file: string, options: RuleOptions & JsonOption): Promise<void> {
  const { catalogue, verdict } = await judgeFile(file, options);
  const plans = (await import("../../../core/budget/cheaper.ts")).cheaperCards(verdict, catalogue);
  if (options.json) printJson({ ...verdict, plans });
  else print(itemisedLines(verdict, plans));
}

export async function hash(file: string, { json }: JsonOption): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value: deck, diagnostics } = await openDeck(file, catalogue, { printings: false });
  // A list with errors gets no hash, because a hash of its readable part could be mistaken for the whole list's.
  const hashes = hasErrors(diagnostics) ? undefined : { hash: hashDeck(deck, catalogue), legacyHash: legacyHash(deck) };
  if (json) printJson({ hash: null, legacyHash: null, ...hashes, diagnostics });
  else if (hashes) print(hashLines(hashes));
}

async function judgeFile(
  file: string,
  options: RuleOptions,
): Promise<{ list: string | Uint8Array; catalogue: Catalogue; verdict: ListVerdict }> {
  const [list, catalogue] = await Promise.all([readDeckFile(file), openCatalogueLazily()]);
  const verdict = judgeList(list, await loadRulesWithFlags(options, catalogue), catalogue);
  printDiagnostics(file, verdict.diagnostics);
  if (!verdict.approved) process.exitCode = EXIT.negative;
  return { list, catalogue, verdict };
}
