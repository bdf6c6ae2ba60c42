import type { Catalogue } from "../cards/catalogue.ts";
import { formatDollars } from "../cards/money.ts";
import { type Bracket, bracketOf } from "../decks/commander/bracket.ts";
import { addUp, boards, countCopies, type Deck, type DeckEntry } from "../decks/deck.ts";
import { asPlayed, checkDeck } from "../decks/legality/check.ts";
import { notADeckCard, sideboardTooLarge, tooManyCopies, wrongDeckSize } from "../decks/legality/construction.ts";
import { COMMANDER } from "../decks/legality/play-formats.ts";
import { unknownCardMessage } from "../decks/resolve.ts";
import { hashDeck, legacyHash } from "./hash.ts";
import { findOverrun, itemise, sumCents } from "./items.ts";
import { poolOf } from "./pool.ts";
import { type BudgetRules, playFormatOf, sizesInForce } from "./rules.ts";
import type { Item, Overrun, Problem, Verdict } from "./verdict.ts";

/** Prices a deck and checks it against the rules. The maybeboard is hashed but neither priced nor checked. */
export function judge(deck: Deck, rules: BudgetRules, catalogue: Catalogue): Verdict {
  const format = playFormatOf(rules);
  const { deck: played, notes } = asPlayed(deck, format);
  const { main, sideboard } = boards(played);
  const { minCards, maxSideboard } = sizesInForce(rules);
  const bracket = format === COMMANDER || rules.maxBracket ? bracketOf(played, catalogue) : undefined;
  const free = fullNames(rules.free, catalogue);
  const mainItems = itemise("main", main, free, catalogue);
  const sideboardItems = itemise("sideboard", sideboard, free, catalogue);
  const items = [...mainItems, ...sideboardItems];
  const overruns = [
    findOverrun("main", mainItems, rules.mainCents),
    findOverrun("sideboard", sideboardItems, rules.sideboardCents),
  ].filter((overrun) => overrun !== undefined);
  const [mainCount, sideboardCount] = [countCopies(main), countCopies(sideboard)];
  const broken = [
    ...cardProblems([...main, ...sideboard], items, rules, catalogue).sort((a, b) => a.line - b.line),
    ...found(0, {
      "too-few-cards": mainCount < minCards ? wrongDeckSize(mainCount, minCards, format?.maxCards) : undefined,
      // A format with commanders has no sideboard, but it does allow a companion.
      "sideboard-too-large": format?.leader ? undefined : sideboardTooLarge(sideboardCount, maxSideboard),
    }),
  ];
  const said = new Set(broken.map(({ message }) => message));
  const problems = [
    ...broken,
    ...(format ? checkDeck(deck, format.id, catalogue).problems : [])
      .filter(({ message }) => !said.has(message))
      .map(({ line, message }): Problem => ({ code: "not-legal", line, message })),
    ...bracketProblems(bracket, rules),
    ...overruns.map((overrun) => budgetProblem(overrun, rules)),
  ];
  return {
    approved: problems.length === 0,
    rules,
    mainCents: sumCents(mainItems),
    sideboardCents: sumCents(sideboardItems),
    mainCount,
    sideboardCount,
    hash: hashDeck(deck, catalogue),
    legacyHash: legacyHash(deck),
    problems,
    items,
    overruns,
    ...(format && { notes }),
    ...(bracket && { bracket }),
    prices: pricesOf(catalogue),
  };
}

export function pricesOf({ origin: { kind, exportedAt, installedAt } }: Catalogue): Verdict["prices"] {
  return { sample: kind === "starter", asOf: exportedAt ?? installedAt, dated: exportedAt !== null };
}

export function fullNames(names: readonly string[], catalogue: Catalogue): Set<string> {
  return new Set(names.map((name) => catalogue.find(name)?.name ?? name));
}

function cardProblems(entries: DeckEntry[], items: Item[], rules: BudgetRules, catalogue: Catalogue): Problem[] {
  const banned = fullNames(rules.banned, catalogue);
  const pool = poolOf(rules, catalogue);
  const { maxCopies } = sizesInForce(rules);
  const unpriced = new Set(items.filter(({ unitCents }) => unitCents === null).map(({ name }) => name));
  const problems = entries
    .filter(({ card }) => !card)
    .map(
      (entry): Problem => ({
        code: "unknown-card",
        line: entry.line,
        message: unknownCardMessage(entry, catalogue),
        ...(entry.suggestion && { mend: { from: entry.written, to: entry.suggestion } }),
      }),
    );

  for (const { card, name, count, line } of addUp(entries, (entry) => entry.name)) {
    if (!card) continue;
    const noPrice = `${name} has no paper price, so the deck's cost is unknown. Replace it, or sync the catalogue.`;
    const [unfit] = found(line, {
      "not-a-deck-card": notADeckCard(card),
      banned: banned.has(name) ? `${name} is banned in ${rules.name}. Take it out.` : undefined,
      "not-in-pool": pool.has(card) ? undefined : `${name} is not in the card pool, ${rules.pool}. Take it out.`,
      "no-price": unpriced.has(name) ? noPrice : undefined,
    });
    problems.push(
      ...(unfit ? [unfit] : []),
      ...found(line, { "too-many-copies": tooManyCopies(card, count, maxCopies) }),
    );
  }
  return [...found(0, { "not-in-pool": pool.fault }), ...problems];
}

function found(line: number, messages: Partial<Record<Problem["code"], string>>): Problem[] {
  return Object.entries(messages).flatMap(([code, message]) =>
    message ? [{ code: code as Problem["code"], line, message }] : [],
  );
}

function bracketProblems(bracket: Bracket | undefined, { maxBracket }: BudgetRules): Problem[] {
  return (bracket?.reasons ?? [])
    .filter((reason) => maxBracket && reason.bracket > maxBracket)
    .map((reason) => ({
      code: "over-bracket",
      line: 0,
      message: `${reason.message} That needs bracket ${reason.bracket}, and the limit is bracket ${maxBracket}.`,
    }));
}

function budgetProblem({ board, overCents }: Overrun, rules: BudgetRules): Problem {
  const [subject, budget] = board === "main" ? ["main deck", rules.mainCents] : ["sideboard", rules.sideboardCents];
  const [cost, over, limit] = [budget + overCents, overCents, budget].map(formatDollars);
  return {
    code: "over-budget",
    line: 0,
    message: `The ${subject} costs ${cost}, which is ${over} over the ${limit} budget.`,
  };
}
