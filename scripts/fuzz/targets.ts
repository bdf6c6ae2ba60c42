// The readers to fuzz. Each has seed files, and a check that throws if the reader mishandles an input.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { openDatabase } from "../../src/adapters/store/database.ts";
import { judge } from "../../src/core/budget/judge.ts";
import { PAPER_DREADFUL } from "../../src/core/budget/rules.ts";
import { reportOn } from "../../src/core/cube/check.ts";
import { makePacks } from "../../src/core/cube/packs/make-packs.ts";
import { readCube } from "../../src/core/cube/read.ts";
import { deckStats } from "../../src/core/decks/analysis/stats.ts";
import { addUp, type Deck } from "../../src/core/decks/deck.ts";
import deckform from "../../src/core/decks/deckform/index.ts";
import { DECK_FORMATS } from "../../src/core/decks/formats/registry.ts";
import { readDeck } from "../../src/core/decks/read.ts";
import { writeDeck } from "../../src/core/decks/write.ts";
import { fabDeck, readFabList } from "../../src/core/games/fab.ts";
import { gwentDeck, readGwentList } from "../../src/core/games/gwent.ts";
import { readKeyForgeList } from "../../src/core/games/keyforge.ts";
import { QueryError, search } from "../../src/core/search/index.ts";
import { decodeText } from "../../src/core/text/decode.ts";
import { hasErrors, type Reading } from "../../src/core/text/diagnostic.ts";
import { Failure } from "../../src/core/text/failure.ts";
import { splitLines } from "../../src/core/text/lines.ts";
import { openCatalogue } from "../../src/services/catalogue/catalogue.ts";
import { runJobHere } from "../../src/services/context.ts";
import { checkStamp } from "../../src/services/stamps/check.ts";
import { instancePublicKey } from "../../src/services/stamps/signing.ts";
import { COMMAND_LINE, stampFile, stampList } from "../../src/services/stamps/stamps.ts";

export interface Target {
  seeds: string[];
  check(input: string): void;
}

/** This name replaces one card in each seed, so that a check can see whether the reader lost that card. */
const MARK = "Zyzzyva Quux";
const REAL_CARD = "Zodiac Rooster";
const LONGEST_SEED = 20_000;

const catalogue = await openCatalogue();
// Name suggestions are turned off, because they would take nine tenths of the time.
catalogue.suggest = () => undefined;

function filesIn(folder: string, name = /./): string[] {
  const paths = existsSync(folder) ? readdirSync(folder, { recursive: true, encoding: "utf8" }) : [];
  const files = paths.map((path) => join(folder, path)).filter((path) => name.test(path) && statSync(path).isFile());
  return files.map((path) => decodeText(readFileSync(path))).filter(({ length }) => length < LONGEST_SEED);
}

function marking(seeds: string[], namesIn: (seed: string) => string[], check: Target["check"]): Target {
  const marked = seeds.flatMap((seed) => {
    const names = namesIn(seed).filter((each) => each && seed.split(each).length === 2);
    return [...names.slice(0, 1), ...names.slice(-1)].map((name) => seed.replace(name, MARK));
  });
  return { seeds: [...seeds, ...marked], check };
}

/** Asserts that the marked card was read, or that the reader reported an error or a diagnostic for its line. */
function assertNothingLost(
  input: string,
  { value, diagnostics }: Reading<unknown>,
  reread?: (input: string) => Reading<unknown>,
): void {
  const lines = splitLines(input);
  for (const { line, message } of diagnostics)
    assert(message && line >= 0 && line <= lines.length + 1, "a diagnostic has no place");
  const at = lines.findIndex((line) => line.includes(MARK));
  if (
    at < 0 ||
    hasErrors(diagnostics) ||
    diagnostics.some(
      ({ line, message }) => line === at + 1 || /[Ll]eft out|so it is ignored|only the first/.test(message),
    )
  )
    return;
  // The mark may rightly be ignored in a comment, after a separator, or in an XML tag outside its name attribute.
  if (
    /#|\/\/|^\s*(--|;)|<[^>]*(?<!name=")$/i.test(lines[at]?.split(MARK)[0]?.slice(-500) ?? "") ||
    /<!--|<!\[CDATA\[/.test(input)
  )
    return;
  // A remark or a spare cell may rightly be ignored too, unless it names a real card.
  const again = /zyzzyva/i.test(JSON.stringify([value, diagnostics]))
    ? undefined
    : reread?.(input.replaceAll(MARK, REAL_CARD));
  if (again && (again.diagnostics.some(({ line }) => line === at + 1) || JSON.stringify(again).includes(REAL_CARD)))
    return;
  assert(/zyzzyva/i.test(JSON.stringify([value, diagnostics])), "a card was lost in silence");
}

/** Returns the result of `use`, or undefined if it throws the `allowed` kind of error. Other errors are rethrown. */
function ignoringError<Result>(allowed: new (...args: never[]) => Error, use: () => Result): Result | undefined {
  try {
    return use();
  } catch (error) {
    if (!(error instanceof allowed)) throw error;
    return undefined;
  }
}

function checkDeck(input: string): void {
  const reading = readDeck(input, catalogue);
  assertNothingLost(input, reading, (text) => readDeck(text, catalogue));
  const deck = reading.value;
  judge(deck, PAPER_DREADFUL, catalogue);
  deckStats(deck, catalogue);
  if (hasErrors(reading.diagnostics)) return;
  // A mutation is most likely to be among the cards that are unknown or have details.
  const odd = deck.entries.filter(({ card, set, printing, tags }, at) => at < 3 || !card || tags || (set && !printing));
  const some = { ...deck, entries: odd.slice(0, 12) };
  const cardsOf = ({ entries }: Deck): string[] =>
    addUp(entries, ({ zone, name }) => zone + name.toLowerCase())
      .map(({ zone, count, name }) => `${zone} ${count} ${name.toLowerCase()}`)
      .sort();
  for (const { id } of DECK_FORMATS) {
    const written = writeDeck(some, id, catalogue);
    const isPlain = some.entries.every(
      ({ card, set, printing, number, tags }) =>
        card && !tags && (!set || (printing && (!number || printing.number === number))),
    );
    // Magic Online's text marks its sideboard only by a blank line, which is not enough for a fragment of a deck.
    if (isPlain && id !== "mtgo-text")
      assert(!written.diagnostics.some(({ message }) => /read back/.test(message)), `${id} spoils a plain deck`);
    if (written.diagnostics.some(({ message }) => !/no place for|by printing/.test(message))) continue;
    // Arena's export repeats a companion in the sideboard.
    if (id === "arena" && some.entries.some(({ zone }) => zone === "companion")) continue;
    assert.deepEqual(cardsOf(readDeck(written.value, catalogue).value), cardsOf(some), `${id} does not read back`);
  }
}

const decks = [...filesIn("examples/decks"), ...filesIn("../shared/decks/corpus")];
/** Markdown, tables and JSON as people write them by hand. */
const typed = (JSON.parse(readFileSync("test/real-data/misread-lists.json", "utf8")) as Record<string, string>[])
  .filter(({ encoding }) => encoding !== "base64")
  .map(({ input = "" }) => input);
const rewritten = (formatId: string): string[] =>
  decks
    .filter((_, at) => at % 20 === 0)
    .map((seed) => writeDeck(readDeck(seed, catalogue).value, formatId, catalogue).value);
const deckNames = (seed: string): string[] => readDeck(seed, catalogue).value.entries.map(({ written }) => written);
const bytesOf = (input: string): Uint8Array => new TextEncoder().encode(input);
const siteFiles = (name: RegExp): string[] => [...filesIn("examples", name), ...filesIn("../shared/site", name)];

/** `home` is an empty folder. */
export const TARGETS: Record<string, (home: string) => Target | Promise<Target>> = {
  decks: () => marking([...decks, ...DECK_FORMATS.flatMap(({ id }) => rewritten(id))], deckNames, checkDeck),

  typed: () => marking(typed, deckNames, checkDeck),

  deckform: () =>
    marking(rewritten("deckform"), deckNames, (input) => {
      const value = ignoringError(SyntaxError, () => deckform(input));
      if (!value) return;
      assertNothingLost(input, { value, diagnostics: [] });
      assert.deepEqual(deckform(deckform.export(value)), value, "it does not read back");
    }),

  cubes() {
    const read = (input: string): ReturnType<typeof readCube> => readCube(input, catalogue, { allowUnknown: true });
    const seeds = [...filesIn("examples/cubes"), ...filesIn("../shared/cubes/corpus"), ...typed];
    const names = (seed: string): string[] => read(seed).value.cards.map(({ name }) => name);
    return marking(seeds, names, (input) => {
      const reading = read(input);
      assertNothingLost(input, reading, read);
      ignoringError(Failure, () => reportOn(reading));
      if (!hasErrors(reading.diagnostics))
        ignoringError(Failure, () => makePacks(reading.value, { count: 3, seed: 1 }));
    });
  },

  queries() {
    const real = existsSync("../shared") ? readFileSync("../shared/cards/queries.json", "utf8") : "[]";
    const shown = readFileSync("docs/reference/search.md", "utf8").match(/(?<=`)[^`\n]*[:<>=][^`\n]*(?=`)/g) ?? [];
    const total = (query: string): number | undefined =>
      ignoringError(QueryError, () => search(catalogue, query, { limit: 3 }).total);
    return {
      seeds: [...shown, ...(JSON.parse(real) as { query: string }[]).map(({ query }) => query)],
      check(input) {
        const found = total(input);
        if (found !== undefined) assert.equal(total(`(${input}) or (${input})`) ?? found, found, "A or A is not A");
      },
    };
  },

  async stamps(home) {
    const db = await openDatabase({ home });
    const stamp = await stampList(
      { db, catalogue, runJob: runJobHere },
      COMMAND_LINE,
      { list: "4 Shock\n\n1 Opt" },
      PAPER_DREADFUL,
    );
    const key = await instancePublicKey(db).finally(() => db.destroy());
    return {
      seeds: [stampFile(stamp).content],
      check(input) {
        const checked = checkStamp(input, key, undefined, catalogue);
        if (checked.genuine)
          assert.deepEqual(checked.stamp, JSON.parse(JSON.stringify(stamp)), "a changed stamp passed");
      },
    };
  },

  gwent: () =>
    marking(
      siteFiles(/\.gwent$/),
      (seed) => readGwentList(bytesOf(seed)).value.cards.map(({ name }) => name),
      (input) => {
        const reading = readGwentList(bytesOf(input));
        assertNothingLost(input, reading);
        gwentDeck(reading.value, () => undefined);
      },
    ),

  fab: () =>
    marking(
      siteFiles(/\.fab$/),
      (seed) => readFabList(bytesOf(seed)).value.cards.map(({ name }) => name),
      (input) => {
        const reading = readFabList(bytesOf(input));
        assertNothingLost(input, reading);
        fabDeck(reading.value, () => undefined);
      },
    ),

  keyforge: () => ({
    seeds: siteFiles(/keyforge\.json$/),
    check: (input) => assertNothingLost(input, readKeyForgeList(bytesOf(input))),
  }),
};
