// Finds Commander Spellbook's combos in a deck, and those that it is one card away from.
import type { Catalogue } from "../../cards/catalogue.ts";
import { type Combo, type ComboCard, comboFileOf, combosAmong } from "../../cards/side-files/combos.ts";
import { groupBy } from "../../text/order.ts";
import { countCopies, type Deck, entriesIn } from "../deck.ts";
import { isInPool } from "../legality/check.ts";
import { COMMANDER } from "../legality/play-formats.ts";

/** How many of the most played combos are looked at, and how many are listed. */
const LIMITS = { searched: 5000, listed: 50, listedNear: 20 };
/** Spellbook's letter for a combo that uses a banned card. */
const BANNED = "B";

export interface DeckCombo {
  /** The combo's page at Commander Spellbook, which has its steps. */
  url: string;
  cards: string[];
  /** Kinds of card that it also needs. The deck is not checked for them. */
  alsoNeeds: string[];
  results: string[];
}

export interface DeckCombos {
  /** How many combos the deck has. Only the most played are listed. */
  total: number;
  included: DeckCombo[];
  /** Combos that lack one card, which is legal and in the commanders' colours. */
  near: (DeckCombo & { missing: string })[];
}

/** The combos whose cards are all in the deck. It is undefined if the combos are not installed. */
export function combosIn(deck: Deck, catalogue: Catalogue): Combo[] | undefined {
  const holds = holdsIn(deck);
  return candidates(deck, catalogue, 0)?.filter(({ cards }) => cards.every(holds));
}

/** Lists a deck's combos, or returns null if the combos are not installed. */
export function listCombos(deck: Deck, catalogue: Catalogue): DeckCombos | null {
  const included = combosIn(deck, catalogue);
  if (!included) return null;
  const holds = holdsIn(deck);
  const commanders = entriesIn(deck, "commander");
  const colors = new Set(
    (commanders.length > 0 ? commanders : entriesIn(deck, "main")).flatMap(({ card }) => card?.colorIdentity ?? []),
  );
  const near = (candidates(deck, catalogue, 1) ?? []).flatMap((combo) => {
    const [missing, another] = combo.cards.filter((card) => !holds(card));
    if (!missing || another || missing.mustBeCommander || missing.quantity > 1 || combo.templates.length > 0) return [];
    const card = catalogue.find(missing.name);
    const isPlayable = card && isInPool(card, COMMANDER) && card.colorIdentity.every((color) => colors.has(color));
    return isPlayable ? { ...summaryOf(combo), missing: card.name } : [];
  });
  return {
    total: included.length,
    included: included.slice(0, LIMITS.listed).map(summaryOf),
    near: near.slice(0, LIMITS.listedNear),
  };
}

function candidates(deck: Deck, catalogue: Catalogue, lacking: number): Combo[] | undefined {
  const file = comboFileOf(catalogue);
  const ids = entriesIn(deck, "commander", "companion", "main").flatMap(({ card }) => card?.oracleId ?? []);
  return file && combosAmong(file, ids, lacking, LIMITS.searched).filter(({ bracketTag }) => bracketTag !== BANNED);
}

/** Returns a test of whether the deck has enough copies of a combo's card, and as its commander if it must be. */
function holdsIn(deck: Deck): (card: ComboCard) => boolean {
  const byId = groupBy(entriesIn(deck, "commander", "companion", "main"), ({ card }) => card?.oracleId);
  return ({ oracleId, quantity, mustBeCommander }) =>
    countCopies(byId.get(oracleId)?.filter(({ zone }) => !mustBeCommander || zone === "commander") ?? []) >= quantity;
}

function summaryOf({ url, cards, templates, results }: Combo): DeckCombo {
  // Results with the status H only help other combos, so they go last.
  const sorted = results.toSorted((a, b) => Number(a.status === "H") - Number(b.status === "H"));
  return {
    url,
    cards: cards.map(({ name }) => name),
    alsoNeeds: templates.map(({ name }) => name),
    results: sorted.map(({ name }) => name),
  };
}
