import type { FormatCheck } from "../../../core/budget/check.ts";
import type { Catalogue } from "../../../core/cards/catalogue.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { byType } from "../../../core/decks/analysis/by-type.ts";
import type { DeckChange } from "../../../core/decks/analysis/diff.ts";
import { type DeckStats, type DrawOdds, priceOf } from "../../../core/decks/analysis/stats.ts";
import { comboSections, describeCombo, describeResults } from "../../../core/decks/commander/wording.ts";
import {
  addUp,
  boards,
  countCopies,
  type Deck,
  type DeckEntry,
  entriesIn,
  ZONE_NAMES,
  ZONES,
} from "../../../core/decks/deck.ts";
import { compareText, groupBy } from "../../../core/text/order.ts";
import { counted, listed } from "../../../core/text/words.ts";
import { bracketLines } from "../budget/view.ts";
import { columns, type Line, problemLine } from "../terminal.ts";

const BAR_WIDTH = 24;
const COLOR_NAMES = { W: "White", U: "Blue", B: "Black", R: "Red", G: "Green" };

const heading = (text: string): Line => ({ style: "bold", text });
const indented = (lines: string[]): string[] => lines.map((line) => `  ${line}`);
const percent = (chance: number): string => `${(chance * 100).toFixed(1)}%`;
const bar = (value: number, all: readonly number[]): string =>
  "█".repeat(Math.round((value / Math.max(...all)) * BAR_WIDTH) || 0);

export function deckLines(deck: Deck, catalogue: Catalogue): Line[] {
  if (deck.entries.length === 0) return [];
  const groups = ZONES.flatMap((zone): [string, DeckEntry[]][] => {
    const entries = addUp(entriesIn(deck, zone), ({ name }) => name).sort(
      (a, b) => (a.card?.manaValue ?? 0) - (b.card?.manaValue ?? 0) || compareText(a.name, b.name),
    );
    return zone === "main" ? byType(entries) : entries.length > 0 ? [[ZONE_NAMES[zone], entries]] : [];
  });
  const cells = (entry: DeckEntry): string[] => {
    const { cents, unpriced } = priceOf([entry], catalogue);
    return [String(entry.count), entry.name, entry.card?.manaCost ?? "", unpriced ? "no price" : formatDollars(cents)];
  };
  const rows = indented(
    columns(
      groups.flatMap(([, entries]) => entries.map(cells)),
      "rllr",
    ),
  );
  const { main, sideboard } = boards(deck);
  const { cents, unpriced } = priceOf([...main, ...sideboard], catalogue);
  const title = [deck.name, deck.author && `by ${deck.author}`, deck.format && `(${deck.format})`]
    .filter(Boolean)
    .join(" ");
  const size = `${counted(countCopies(main), "card")}${sideboard.length > 0 ? ` and a sideboard of ${countCopies(sideboard)}` : ""}`;
  const basis = catalogue.origin.kind === "starter" ? "sample prices" : "the cheapest paper printings";
  return [
    ...(title ? [heading(title), ""] : []),
    ...groups.flatMap(([name, entries]) => [
      heading(`${name} (${countCopies(entries)})`),
      ...rows.splice(0, entries.length),
      "",
    ]),
    `${size}: ${formatDollars(cents)} at ${basis}${unpriced ? `, without ${counted(unpriced, "unpriced card")}` : ""}.`,
    ...(deck.notes ? ["", ...deck.notes.split("\n")] : []),
  ];
}

export function checkLines({ legal, format, problems, notes, bracket, combos, tokens = [] }: FormatCheck): Line[] {
  return [
    legal ? { style: "green", text: `✔ Legal in ${format}` } : { style: "red", text: `✘ Not legal in ${format}` },
    ...problems.map(problemLine),
    ...notes,
    ...(bracket ? ["", ...bracketLines(bracket)] : []),
    ...comboSections(combos).flatMap(([title, own]) =>
      section(
        title,
        own.flatMap((combo) => [`${describeCombo(combo)}: ${describeResults(combo)}`, `  ${combo.url}`]),
      ),
    ),
    ...section(
      "Tokens",
      tokens.map(({ name, cards }) => `${name}: ${cards.join("; ")}`),
    ),
  ];
}

function section(title: string, lines: string[]): Line[] {
  return lines.length > 0 ? ["", heading(title), ...indented(lines)] : [];
}

export function statsLines({ cards, types, curve, averageManaValue, colors, openingLands }: DeckStats): Line[] {
  const costs = curve.map((count, cost) => [
    cost === curve.length - 1 ? `${cost}+` : String(cost),
    String(count),
    bar(count, curve),
  ]);
  const sources = colors.map(({ color, pips, landSources, otherSources }) => [
    COLOR_NAMES[color],
    ...[pips, landSources, otherSources].map(String),
  ]);
  const hands = openingLands.map((chance, lands) => [String(lands), percent(chance), bar(chance, openingLands)]);
  return [
    `${counted(cards, "card")}: ${types.map(({ type, count }) => `${type} ${count}`).join(", ")}`,
    "",
    heading(`Mana curve${averageManaValue === null ? "" : ` (average ${averageManaValue.toFixed(2)})`}`),
    ...indented(columns(costs, "lrl")),
    ...(colors.length > 0
      ? ["", heading("Colours"), ...indented(columns([["", "Pips", "Lands", "Other sources"], ...sources], "lrrr"))]
      : []),
    "",
    heading("Lands in the opening hand"),
    ...indented(columns(hands, "lrl")),
  ];
}

export function oddsLines(odds: readonly { cards: string[]; copies: number; byTurn: DrawOdds[] }[]): Line[] {
  const names = odds.map(
    ({ cards, copies }) => `${cards.length > 0 ? `${listed(cards, "or")}, ` : ""}${counted(copies, "copy", "copies")}`,
  );
  const rows = (odds[0]?.byTurn ?? []).map(({ turn }, at) => [
    String(turn),
    ...odds.flatMap(({ byTurn }) =>
      byTurn.slice(at, at + 1).map(({ onThePlay, onTheDraw }) => `${percent(onThePlay)} / ${percent(onTheDraw)}`),
    ),
  ]);
  return [
    heading("Drawn by turn (on the play / on the draw)"),
    ...indented(columns([["Turn", ...names], ...rows], `l${"r".repeat(odds.length)}`)),
  ];
}

export function diffLines(changes: readonly DeckChange[]): Line[] {
  if (changes.length === 0) return ["The decks have the same cards."];
  return [...groupBy(changes, ({ zone }) => zone)].flatMap(([zone, own]) => [
    heading(ZONE_NAMES[zone]),
    ...own.map(
      ({ name, before, after }): Line => ({
        style: after > before ? "green" : "red",
        text: `  ${after > before ? "+" : ""}${after - before} ${name}${before && after ? ` (${before} → ${after})` : ""}`,
      }),
    ),
  ]);
}
