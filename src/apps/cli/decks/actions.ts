import { randomInt } from "node:crypto";
import { parse } from "node:path";
import type { Command } from "commander";
import { checkAnyFormat } from "../../../core/budget/check.ts";
import { budgetFormatNamed, PAPER_DREADFUL } from "../../../core/budget/rules.ts";
import { diffDecks } from "../../../core/decks/analysis/diff.ts";
import { dealHand } from "../../../core/decks/analysis/hand.ts";
import { OPENING_HAND } from "../../../core/decks/analysis/odds.ts";
import { deckStats, drawOdds, priceOf } from "../../../core/decks/analysis/stats.ts";
import { boards, countCopies, distinctEntries, entriesIn, zoneCounts } from "../../../core/decks/deck.ts";
import { DECK_FORMATS } from "../../../core/decks/formats/registry.ts";
import { playFormatNamed } from "../../../core/decks/legality/play-formats.ts";
import { joinFindings } from "../../../core/decks/legality/problem.ts";
import { readDeck } from "../../../core/decks/read.ts";
import { namesOnly, writeDeck } from "../../../core/decks/write.ts";
import { hasErrors } from "../../../core/text/diagnostic.ts";
import { Failure } from "../../../core/text/failure.ts";
import { listed, quoted } from "../../../core/text/words.ts";
import { openCatalogueLazily } from "../../../services/catalogue/catalogue.ts";
import { loadRulesWithFlags } from "../budget/load-rules.ts";
import type { RuleOptions } from "../budget/rule-options.ts";
import type { JsonOption } from "../help.ts";
import { openDeck, readDeckFile } from "../input/deck-file.ts";
import { EXIT, print, printDiagnostics, printFile, printJson } from "../terminal.ts";
import { checkLines, deckLines, diffLines, oddsLines, statsLines } from "./view.ts";

const BY_NAME = { printings: false };

export async function show(file: string, { json }: JsonOption): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value: deck, diagnostics } = await openDeck(file, catalogue);
  if (!json) return print(deckLines(deck, catalogue));
  const { name = null, format = null, author = null, notes = null } = deck;
  const entries = distinctEntries(deck).map(({ zone, count, name, set, number, finish, tags }) => ({
    zone,
    count,
    name,
    set,
    number,
    finish,
    tags,
  }));
  const price = {
    ...priceOf(Object.values(boards(deck)).flat(), catalogue),
    sample: catalogue.origin.kind === "starter",
  };
  printJson({ name, format, author, notes, counts: zoneCounts(deck), entries, price, diagnostics });
}

export async function convert(
  file: string,
  { to, plain }: { to: string; plain?: boolean },
  command: Command,
): Promise<void> {
  const formats = DECK_FORMATS.map(({ id }) => id);
  if (!formats.includes(to.toLowerCase()))
    command.error(`error: there is no format ${quoted(to)}. Use ${listed(formats, "or")}.`);
  const catalogue = await openCatalogueLazily();
  const { value: deck, diagnostics } = await openDeck(file, catalogue, { printings: !plain });
  // A deck with errors is not converted, because the output would look complete while missing cards.
  if (hasErrors(diagnostics)) return;
  const kept = plain ? namesOnly(deck) : deck;
  // A tool that ties a deck's name to its file's needs a name, so a nameless deck takes that of its file.
  const needsName = DECK_FORMATS.some(({ id, fileStem }) => id === to.toLowerCase() && fileStem) && file !== "-";
  const written = writeDeck(
    needsName ? { ...kept, name: kept.name ?? parse(file).name } : kept,
    to.toLowerCase(),
    catalogue,
  );
  printDiagnostics(file, written.diagnostics);
  if (hasErrors(written.diagnostics)) process.exitCode = EXIT.negative;
  else printFile(written.value);
}

export async function check(file: string, options: RuleOptions & JsonOption, command: Command): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value: deck, diagnostics } = readDeck(await readDeckFile(file), catalogue, BY_NAME);
  const format = options.format ?? deck.format ?? "";
  if (!playFormatNamed(format) && !budgetFormatNamed(format, PAPER_DREADFUL)) {
    command.error("error: the file names no format that Deckwright can check. Give one with --format.");
  }
  const rules = await loadRulesWithFlags({ ...options, format: undefined }, catalogue);
  const checked = checkAnyFormat(deck, format, rules, catalogue);
  const { problems, warnings } = joinFindings(checked.problems, diagnostics, deck, (error) => ({
    ...error,
    card: null,
  }));
  const result = { ...checked, legal: problems.length === 0, problems };
  printDiagnostics(file, warnings);
  if (options.json) printJson({ ...result, diagnostics: warnings });
  else print(checkLines(result));
  if (!result.legal) process.exitCode = EXIT.negative;
}

export async function stats(
  file: string,
  { card = [], turn, json }: JsonOption & { card?: string[]; turn: number },
): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const { value: deck, diagnostics } = await openDeck(file, catalogue, BY_NAME);
  const library = entriesIn(deck, "main");
  const names = new Set(card.map((name) => catalogue.find(name)?.name ?? name));
  const absent = [...names].find((name) => !library.some((entry) => entry.name === name));
  if (absent !== undefined) throw new Failure(`The main deck has no ${quoted(absent)}.`);

  const size = countCopies(library);
  const groups =
    names.size > 0
      ? [{ cards: [...names], copies: countCopies(library.filter(({ name }) => names.has(name))) }]
      : [1, 2, 3, 4].filter((copies) => copies <= size).map((copies) => ({ cards: [], copies }));
  const odds = groups.map((group) => ({ ...group, byTurn: drawOdds(deck, group.copies, turn) }));
  const figures = deckStats(deck, catalogue);
  if (json) printJson({ ...figures, odds, diagnostics });
  else if (deck.entries.length > 0) print([...statsLines(figures), "", ...oddsLines(odds)]);
}

export async function hand(
  file: string,
  { seed = String(randomInt(1e6)), draws, json }: JsonOption & { seed?: string; draws: number },
): Promise<void> {
  const { value: deck, diagnostics } = await openDeck(file, await openCatalogueLazily(), BY_NAME);
  const dealt = dealHand(deck, seed, OPENING_HAND + draws);
  const [opening, later] = [dealt.slice(0, OPENING_HAND), dealt.slice(OPENING_HAND)];
  if (json) return printJson({ seed, hand: opening, draws: later, diagnostics });
  if (deck.entries.length === 0) return;
  print([
    { style: "bold", text: `Opening hand (seed ${seed})` },
    ...opening.map((name) => `  ${name}`),
    ...(later.length > 0
      ? ["", { style: "bold", text: "Next draws" } as const, ...later.map((name) => `  ${name}`)]
      : []),
  ]);
}

export async function diff(beforeFile: string, afterFile: string, { json }: JsonOption): Promise<void> {
  const catalogue = await openCatalogueLazily();
  const [before, after] = [
    await openDeck(beforeFile, catalogue, BY_NAME),
    await openDeck(afterFile, catalogue, BY_NAME),
  ];
  if (hasErrors([...before.diagnostics, ...after.diagnostics]))
    throw new Failure("The decks cannot be compared until both read whole.");
  const changes = diffDecks(before.value, after.value);
  if (json) printJson({ same: changes.length === 0, changes });
  else print(diffLines(changes));
}
