// Finds the lowest Commander bracket that a list allows, and the cards that put it there.

import type { Card } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { howToInstall } from "../../cards/data-sources.ts";
import type { Combo } from "../../cards/side-files/combos.ts";
import { tagFileOf, tagTest } from "../../cards/side-files/tags.ts";
import { counted } from "../../text/words.ts";
import { addUp, countCopies, type Deck, type DeckEntry, entriesIn } from "../deck.ts";
import {
  BRACKETS,
  type BracketLimits,
  COMBO_STRENGTH,
  EXTRA_TURNS,
  GAME_CHANGERS,
  MASS_LAND_DENIAL,
} from "./bracket-data.ts";
import { combosIn } from "./combos.ts";

export const BRACKET_RULES = ["gameChangers", "massLandDenial", "extraTurns", "lateCombos", "earlyCombos"] as const;

type Rule = (typeof BRACKET_RULES)[number];

/** Cards in the deck that the brackets limit. */
export interface BracketReason {
  rule: Rule;
  /** The lowest bracket that allows these cards. */
  bracket: number;
  cards: string[];
  message: string;
}

export interface Bracket {
  /** From 2 to 4. */
  lowest: number;
  /** The lowest bracket's name, such as "Core". */
  name: string;
  /** The reason for the highest bracket comes first. */
  reasons: BracketReason[];
  /** What could raise the bracket, but was not checked. */
  unchecked: string[];
}

const MAX_NAMED = 20;
const OWN_EXTRA_TURN = /(?<!they )\b(?:take|target player takes) \w+ extra turns?\b/i;

const CARD_RULES: { rule: Rule; noun: string; applies(card: Card): boolean }[] = [
  {
    rule: "gameChangers",
    noun: "Game Changer",
    applies: (card) => card.gameChanger || GAME_CHANGERS.has(card.faces[0].name),
  },
  {
    rule: "massLandDenial",
    noun: "mass land denial card",
    applies: ({ faces }) => MASS_LAND_DENIAL.has(faces[0].name),
  },
  {
    rule: "extraTurns",
    noun: "extra-turn card",
    applies: ({ faces }) => EXTRA_TURNS.has(faces[0].name) || faces.some(({ text }) => OWN_EXTRA_TURN.test(text)),
  },
];

/** Whether any bracket limits how many cards of this kind a deck may have. */
export function isLimitedByBrackets(card: Card): boolean {
  return CARD_RULES.some(({ applies }) => applies(card));
}

/** Finds the bracket of the commanders, the companion and the main deck. */
export function bracketOf(deck: Deck, catalogue: Catalogue): Bracket {
  const entries = addUp(entriesIn(deck, "commander", "companion", "main"), ({ name }) => name);
  const combos = combosIn(deck, catalogue);
  const reasons = [
    ...CARD_RULES.flatMap(({ rule, noun, applies }) => {
      const found = entries.filter(({ card }) => card && applies(card)).map(({ name }) => [name]);
      return reasonFor(rule, noun, found);
    }),
    ...comboReasons(combos ?? []),
  ].sort((a, b) => b.bracket - a.bracket);
  const { bracket: lowest, name } = lowestThat(({ bracket }) => reasons.every((reason) => reason.bracket <= bracket));
  return { lowest, name, reasons, unchecked: uncheckedIn(entries, combos, catalogue) };
}

function comboReasons(combos: readonly Combo[]): BracketReason[] {
  const { ruthless, decisive, decisiveResult } = COMBO_STRENGTH;
  const whole = combos.filter(({ templates }) => templates.length === 0);
  const early = whole.filter(({ bracketTag }) => ruthless.includes(bracketTag));
  const late = whole.filter(
    ({ cards, bracketTag, results }) =>
      !ruthless.includes(bracketTag) &&
      cards.reduce((sum, { quantity }) => sum + quantity, 0) <= 2 &&
      (decisive.includes(bracketTag) || results.some(({ name }) => decisiveResult.test(name))),
  );
  const namesOf = ({ cards }: Combo): string[] => cards.map(({ name }) => name);
  return [
    ...reasonFor("earlyCombos", "early or ruthless combo", early.map(namesOf)),
    ...reasonFor("lateCombos", "two-card combo", late.map(namesOf)),
  ];
}

/** `found` has the names in each card or combo that the rule counts. */
function reasonFor(rule: Rule, noun: string, found: string[][]): BracketReason[] {
  if (found.length === 0) return [];
  const { bracket } = lowestThat((limits) => found.length <= limits[rule]);
  const named = found.slice(0, MAX_NAMED).map((names) => names.join(" + "));
  const more = found.length > MAX_NAMED ? `; and ${found.length - MAX_NAMED} more` : "";
  const message = `${counted(found.length, noun)}: ${named.join("; ")}${more}.`;
  return [{ rule, bracket, cards: [...new Set(found.flat())], message }];
}

function uncheckedIn(
  entries: readonly DeckEntry[],
  combos: readonly Combo[] | undefined,
  catalogue: Catalogue,
): string[] {
  const unknown = countCopies(entries.filter(({ card }) => !card));
  const partial = combos?.filter(({ templates }) => templates.length > 0).length ?? 0;
  // Scryfall's tag takes in many cards that players accept in any bracket, so it only raises a doubt.
  const tags = tagFileOf(catalogue);
  const isTagged = tags && tagTest(tags, "mass-land-denial");
  const doubtful = entries
    .filter(({ card }) => card && isTagged?.(card.oracleId) && !MASS_LAND_DENIAL.has(card.faces[0].name))
    .map(({ name }) => name);
  return [
    unknown > 0 && `${counted(unknown, "card")} that the catalogue lacks went unchecked.`,
    !combos && `Two-card combos were not checked. ${howToInstall("combos")}`,
    partial > 0 && `${counted(partial, "combo")} that would also need some kind of card went uncounted.`,
    doubtful.length > 0 && `Tagged as mass land denial on Scryfall, but not counted: ${doubtful.join("; ")}.`,
    "A list cannot show how fast a deck wins or what its builder intends, so brackets 1 and 5 are never given.",
  ].filter((note) => note !== false);
}

function lowestThat(allows: (limits: BracketLimits) => boolean): BracketLimits {
  return BRACKETS.find(allows) as BracketLimits;
}
