import type { Command } from "commander";
import { hashDeck, legacyHash } from "../budget/hash.ts";
import { judgeList, type ListVerdict } from "../budget/judge-list.ts";
import { readDeck } from "../decks/read.ts";
import { glanceAtCatalogue } from "../services/catalogue.ts";
import { hasErrors } from "../text/diagnostic.ts";
import { readDeckFile } from "./deck-file.ts";
import { addCommand, JSON_OPTION } from "./help.ts";
import { addRuleOptions, type RuleOptions, rulesFrom } from "./rule-options.ts";
import { EXIT, type Line, print, printJson, tellDiagnostics } from "./terminal.ts";
import { hashLines, itemisedLines, verdictLines } from "./verdict-view.ts";

export function addBudgetCommands(program: Command): void {
  addJudgingCommand(program, "verify", "say whether a deck is within the budget rules", verdictLines);
  addJudgingCommand(program, "info", "itemise a deck's price, and say what to cut", itemisedLines);

  addCommand(program, "hash <file>", "print a fingerprint that shows whether a list has changed", "hash deck.txt")
    .option(...JSON_OPTION)
    .action(async (file: string, { json }: { json?: boolean }) => {
      const [list, catalogue] = await Promise.all([readDeckFile(file), glanceAtCatalogue()]);
      const { value: deck, diagnostics } = readDeck(list, catalogue, { printings: false });
      tellDiagnostics(file, diagnostics);
      // The hash of the part that could be read would pass for the hash of the list.
      const hashes = hasErrors(diagnostics)
        ? undefined
        : { hash: hashDeck(deck, catalogue), legacyHash: legacyHash(deck) };
      if (json) printJson({ hash: null, legacyHash: null, ...hashes, diagnostics });
      else if (hashes) print(hashLines(hashes));
      if (!hashes) process.exitCode = EXIT.negative;
    });
}

function addJudgingCommand(
  program: Command,
  name: string,
  description: string,
  view: (verdict: ListVerdict) => Line[],
): void {
  const command = addCommand(program, `${name} <file>`, description, `${name} deck.txt --main-budget 25`).option(
    ...JSON_OPTION,
  );
  addRuleOptions(command).action(async (file: string, options: RuleOptions & { json?: boolean }) => {
    const [list, catalogue] = await Promise.all([readDeckFile(file), glanceAtCatalogue()]);
    const verdict = judgeList(list, await rulesFrom(options, catalogue), catalogue);
    tellDiagnostics(file, verdict.diagnostics);
    if (options.json) printJson(verdict);
    else print(view(verdict));
    if (!verdict.approved) process.exitCode = EXIT.negative;
  });
}
