// Scores how well one card can replace another, from their colours, types, mana values, roles and rules text.
import type { Card } from "../cards/card.ts";
import { type Catalogue, rowsOf } from "../cards/catalogue.ts";
import { type TypeGroup, typeGroup } from "../decks/analysis/by-type.ts";
import { roleFinder } from "../decks/analysis/roles.ts";

export interface Match {
  card: Card;
  /** From 0 to 1. */
  likeness: number;
}

/** An inverted index of the cards of one type: `postings` lists the cards that have each term. */
interface TermIndex {
  cards: Card[];
  postings: Map<string, number[]>;
  /** The length of each card's vector of term weights. */
  norms: Float64Array;
  /** Each card's roles, once they have been needed. */
  roles?: string[][];
}

/** The weight of each kind of similarity. `play` is popularity, which ranks a staple above a similar unplayed card. */
const WEIGHTS = { text: 0.55, manaValue: 0.17, colors: 0.12, body: 0.08, play: 0.08 };
/** If the card to replace has roles, sharing them makes up this much of the likeness. */
const ROLE_WEIGHT = 0.3;
const OTHER_ROLE = 0.8;
const LEAST_TEXT_LIKENESS = 0.1;
const MANA_VALUE_REACH = 3;
const SIZE_REACH = 6;
const RANK_REACH = 25_000;

const indexes = new WeakMap<Catalogue, Map<TypeGroup, TermIndex>>();

/** Lists the cards of the same type that share words or a role with `card`, the most similar first. */
export function cardsLike(card: Card, catalogue: Catalogue): Match[] {
  const index = termIndexOf(kindOf(card), catalogue);
  const shared = new Float64Array(index.cards.length);
  let own = 0;
  for (const term of termsOf(card)) {
    const holders = index.postings.get(term) ?? [];
    const weight = squaredWeight(holders.length, index.cards.length);
    own += weight;
    for (const at of holders) shared[at] = (shared[at] as number) + weight;
  }
  const rolesOf = roleFinder(catalogue);
  const roles = rolesOf?.(card) ?? [];
  if (rolesOf && roles.length > 0) index.roles ??= index.cards.map(rolesOf);
  const roleWeight = roles.length > 0 ? ROLE_WEIGHT : 0;
  return index.cards
    .flatMap((other, at) => {
      const role = roles.length > 0 ? overlap(roles, index.roles?.[at] ?? []) : 0;
      const text = (shared[at] as number) / (Math.sqrt(own) * (index.norms[at] as number));
      return (text >= LEAST_TEXT_LIKENESS || role > 0) && other.name !== card.name
        ? { card: other, likeness: roleWeight * role + (1 - roleWeight) * likeness(card, other, text || 0) }
        : [];
    })
    .sort((a, b) => b.likeness - a.likeness);
}

function likeness(card: Card, other: Card, text: number): number {
  const colorsOf = (each: Card): readonly string[] => (kindOf(each) === "Lands" ? each.producedMana : each.colors);
  const body =
    kindOf(card) === "Creatures"
      ? nearness(sizeOf(card), sizeOf(other), SIZE_REACH)
      : Number(typeGroup(card) === typeGroup(other));
  const sum =
    WEIGHTS.text * Math.sqrt(text) +
    WEIGHTS.manaValue * nearness(card.manaValue, other.manaValue, MANA_VALUE_REACH) +
    WEIGHTS.colors * overlap(colorsOf(card), colorsOf(other)) +
    WEIGHTS.body * body +
    WEIGHTS.play * nearness(other.edhrecRank ?? RANK_REACH, 0, RANK_REACH);
  // Making mana takes few words, so a rare drawback would otherwise count for more than the card's whole purpose.
  return makesMana(card) === makesMana(other) ? sum : sum * OTHER_ROLE;
}

function makesMana({ faces: [{ text }] }: Card): boolean {
  return /\bAdd\b/.test(text);
}

function kindOf(card: Card): TypeGroup {
  const group = typeGroup(card);
  return group === "Sorceries" ? "Instants" : group;
}

function sizeOf({ faces: [{ power, toughness }] }: Card): number {
  return (Number(power) || 0) + (Number(toughness) || 0);
}

function nearness(a: number, b: number, reach: number): number {
  return Math.max(0, 1 - Math.abs(a - b) / reach);
}

function overlap(a: readonly string[], b: readonly string[]): number {
  const all = new Set([...a, ...b]).size;
  return all === 0 ? 1 : (a.length + b.length - all) / all;
}

/**
 * Returns a card's terms: its types, and the words and word pairs of its text without reminders, amounts or its name.
 */
function termsOf({ faces, producedMana }: Card): Set<string> {
  const terms = new Set(producedMana.map((mana) => `makes:${mana}`));
  for (const { name, text, typeLine } of faces) {
    for (const type of typeLine.match(/\p{L}+/gu) ?? []) terms.add(`type:${type}`);
    const plain = text
      .replaceAll(name, "this")
      .replace(/\(.*?\)/g, "")
      .toLowerCase();
    for (const sentence of plain.split(/[.\n]/)) {
      let before = "";
      for (const word of sentence.replace(/\d+/g, "0").match(/[\p{L}\d+/-]+/gu) ?? []) {
        terms.add(word).add(`${before} ${word}`);
        before = word;
      }
    }
  }
  return terms;
}

/** A term counts for more the fewer cards have it. */
function squaredWeight(holders: number, cards: number): number {
  return Math.log((cards + 1) / Math.max(1, holders));
}

function termIndexOf(kind: TypeGroup, catalogue: Catalogue): TermIndex {
  const built = indexes.get(catalogue) ?? new Map<TypeGroup, TermIndex>();
  const index = built.get(kind) ?? buildTermIndex(kind, catalogue);
  indexes.set(catalogue, built.set(kind, index));
  return index;
}

function buildTermIndex(kind: TypeGroup, catalogue: Catalogue): TermIndex {
  const { cardAt } = rowsOf(catalogue);
  const cards = Array.from({ length: catalogue.cardCount }, (_, row) => cardAt(row)).filter(
    (card) => kindOf(card) === kind,
  );
  const postings = new Map<string, number[]>();
  for (const [at, card] of cards.entries()) {
    for (const term of termsOf(card)) {
      const holders = postings.get(term);
      if (holders) holders.push(at);
      else postings.set(term, [at]);
    }
  }
  const squares = new Float64Array(cards.length);
  for (const holders of postings.values()) {
    const weight = squaredWeight(holders.length, cards.length);
    for (const at of holders) squares[at] = (squares[at] as number) + weight;
  }
  return { cards, postings, norms: squares.map(Math.sqrt) };
}
