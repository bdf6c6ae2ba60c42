import type { Card } from "../../cards/card.ts";
import { hasType } from "../../cards/classify.ts";
import { hasActivatedAbility, hasEveryCreatureType, typesInDeck } from "../../cards/deck-building.ts";
import { listed } from "../../text/words.ts";
import { countCopies, type DeckEntry } from "../deck.ts";
import type { PlayFormat } from "./play-formats.ts";
import { type DeckProblem, problemWith } from "./problem.ts";

type Known = DeckEntry & { card: Card };

/** Gives the entries that break a companion's condition. */
type Condition = (deck: Known[]) => Known[];

const each =
  (passes: (card: Card, count: number) => boolean): Condition =>
  (deck) =>
    deck.filter(({ card, count }) => !passes(card, count));
const isLand = (card: Card): boolean => hasType(card.faces[0].typeLine, "Land");
const isPermanent = (card: Card): boolean => !/Instant|Sorcery/.test(typesInDeck(card));
const SHAREABLE_TYPES = [
  "Creature",
  "Instant",
  "Sorcery",
  "Artifact",
  "Enchantment",
  "Planeswalker",
  "Battle",
  "Kindred",
];

const CONDITIONS = new Map<string, Condition>(
  Object.entries({
    "Gyruda, Doom of Depths": each((card) => card.manaValue % 2 === 0),
    "Jegantha, the Wellspring": each(
      (card) => !/(\{[^}]+\}).*\1/.test(card.layout === "split" ? card.manaCost : card.faces[0].manaCost),
    ),
    "Kaheera, the Orphanguard": each(
      (card) =>
        !typesInDeck(card).includes("Creature") ||
        /\b(Cat|Elemental|Nightmare|Dinosaur|Beast)\b/.test(typesInDeck(card)) ||
        hasEveryCreatureType(card),
    ),
    "Keruga, the Macrosage": each((card) => isLand(card) || card.manaValue >= 3),
    "Lurrus of the Dream-Den": each((card) => !isPermanent(card) || card.manaValue <= 2),
    "Lutri, the Spellchaser": each((card, count) => isLand(card) || count === 1),
    "Obosh, the Preypiercer": each((card) => isLand(card) || card.manaValue % 2 === 1),
    "Umori, the Collector": (deck: Known[]) =>
      SHAREABLE_TYPES.map((type) => each((card) => isLand(card) || typesInDeck(card).includes(type))(deck)).reduce(
        (a, b) => (b.length < a.length ? b : a),
      ),
    "Zirda, the Dawnwaker": each((card) => !isPermanent(card) || hasActivatedAbility(card)),
  }),
);

/** Scryfall's legalities have no way to say this, so it is kept here, by the format's id. */
const BANNED_AS_COMPANION = new Map([["commander", ["Lutri, the Spellchaser"]]]);

const YORION_EXTRA_CARDS = 20;

/**
 * Checks the deck's companion and its condition. `deck` must have one entry for each distinct card in the starting
 * deck.
 */
export function companionProblems(
  companions: readonly DeckEntry[],
  deck: readonly DeckEntry[],
  { id, name: formatName, minCards }: PlayFormat,
): DeckProblem[] {
  const [companion, second] = companions;
  if (second)
    return [problemWith(second, `A deck may have one companion, not ${listed(companions.map(({ name }) => name))}.`)];
  if (!companion?.card) return [];
  const { name, card } = companion;
  if (!card.keywords.includes("Companion")) return [problemWith(companion, `${name} is not a companion.`)];
  if (BANNED_AS_COMPANION.get(id)?.includes(name))
    return [problemWith(companion, `${name} is banned as a companion in ${formatName}. It may be in the deck itself.`)];
  if (name === "Yorion, Sky Nomad" && countCopies(deck) < minCards + YORION_EXTRA_CARDS) {
    return [problemWith(companion, `${name} needs a deck of at least ${minCards + YORION_EXTRA_CARDS} cards.`)];
  }
  const violations = CONDITIONS.get(name)?.(deck.filter((entry): entry is Known => entry.card !== undefined)) ?? [];
  return violations.map((entry) => problemWith(entry, `${entry.name} breaks the condition of the companion, ${name}.`));
}
