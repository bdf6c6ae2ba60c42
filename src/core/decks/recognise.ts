// Works out what a bare list is: its likely format, its commanders and a name.
import { type Card, COLORS } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { canBeCommander, canPair } from "../cards/commanders.ts";
import { isBasicLand } from "../cards/copy-limit.ts";
import { listed } from "../text/words.ts";
import { typeGroup } from "./analysis/by-type.ts";
import { addUp, boards, countCopies, type Deck, type DeckEntry, entriesIn } from "./deck.ts";
import { checkDeck, isInPool, knowsPoolOf } from "./legality/check.ts";
import { hasCommandZone, unmarkedCommanders } from "./legality/command-zone.ts";
import { COMMANDER, type PlayFormat, playFormatNamed } from "./legality/play-formats.ts";

/** The formats that a constructed list is tried in. The first whose pool has all its cards is the likely one. */
const NARROWEST_FIRST = ["pauper", "standard", "pioneer", "modern", "legacy", "vintage"];
/** How far a list's size may be from a format's, for the list to be taken as a deck of that format. */
const SIZE_SLACK = { commander: 25, other: 5 };
/** A list is taken as singleton if at most this share of its cards have several copies. */
const MAX_REPEATED = 0.1;
const MAX_CANDIDATES = 60;

const COLOR_NAMES: Record<string, string> = {
  ...{ "": "Colourless", W: "Mono-white", U: "Mono-blue", B: "Mono-black", R: "Mono-red", G: "Mono-green" },
  ...{ WU: "Azorius", UB: "Dimir", BR: "Rakdos", RG: "Gruul", WG: "Selesnya" },
  ...{ WB: "Orzhov", UR: "Izzet", BG: "Golgari", WR: "Boros", UG: "Simic" },
  ...{ WUG: "Bant", WUB: "Esper", UBR: "Grixis", BRG: "Jund", WRG: "Naya" },
  ...{ WBG: "Abzan", WUR: "Jeskai", UBG: "Sultai", WBR: "Mardu", URG: "Temur", WUBRG: "Five-colour" },
};

export interface Recognition {
  /** The list's own name, or else one made from its commanders or colours. Null for an empty list. */
  name: string | null;
  /** The id of a play format, or null if none fits. */
  format: string | null;
  /** The deck, with any guessed commanders moved to the command zone. */
  deck: Deck;
  /** Says which commanders were guessed, or null if none were. */
  guess: string | null;
}

/** Recognises a list. A format that is given, or that the list names, is used in place of a guess. */
export function recogniseDeck(deck: Deck, catalogue: Catalogue, formatName = deck.format ?? ""): Recognition {
  const format = playFormatNamed(formatName) ?? likelyFormat(deck, catalogue);
  const found = format && entriesIn(deck, "commander").length === 0 ? likelyCommanders(deck, format) : [];
  const entries = deck.entries.map(
    (entry): DeckEntry => (found.includes(entry) ? { ...entry, zone: "commander" } : entry),
  );
  const names = listed(found.map(({ name }) => name));
  return {
    name: deck.name ?? nameFor({ entries }, format),
    format: format?.id ?? null,
    deck: { ...deck, entries },
    guess: found.length > 0 ? `The list marks no commander, so ${names} is a guess.` : null,
  };
}

function likelyFormat(deck: Deck, catalogue: Catalogue): PlayFormat | undefined {
  const { main, sideboard } = boards(deck);
  const size = countCopies(main);
  const isNear = (cards: number, slack = SIZE_SLACK.other): boolean => Math.abs(size - cards) <= slack;
  const commanders = entriesIn(deck, "commander");
  if (commanders.some(({ card }) => /Instants|Sorceries/.test(typeGroup(card)))) return playFormatNamed("oathbreaker");
  if (commanders.length > 0 && isNear(60)) return playFormatNamed("standardbrawl");
  if (commanders.length > 0 || (isNear(COMMANDER.minCards, SIZE_SLACK.commander) && isSingleton(main))) {
    const isLegalIn = (id: string): boolean => checkDeck(deck, id, catalogue).legal;
    const hasArenaCards = main.some(({ card }) => card?.legalities.commander === "not_legal");
    return hasArenaCards && isLegalIn("brawl") ? playFormatNamed("brawl") : COMMANDER;
  }
  if (isNear(40)) return playFormatNamed("limited");
  const cards = [...main, ...sideboard].flatMap(({ card }) => card ?? []);
  if (size < 60 - SIZE_SLACK.other || cards.length === 0) return undefined;
  return NARROWEST_FIRST.flatMap((id) => playFormatNamed(id) ?? []).find(
    (format) => knowsPoolOf(format, catalogue) && cards.every((card) => isInPool(card, format)),
  );
}

function isSingleton(main: readonly DeckEntry[]): boolean {
  const cards = addUp(main, ({ name }) => name).filter(({ card }) => !card || !isBasicLand(card));
  return cards.length > 0 && cards.filter(({ count }) => count > 1).length <= MAX_REPEATED * cards.length;
}

/** Looks where deck tools put commanders, and then for a legend or a pair in the list that has all the deck's colours. */
function likelyCommanders(deck: Deck, format: PlayFormat): DeckEntry[] {
  if (!hasCommandZone(format)) return [];
  const placed = unmarkedCommanders(deck, format);
  const main = entriesIn(deck, "main");
  // A list that is short of cards was probably exported without its commander.
  if (format.leader === "oathbreaker" || countCopies(main) < format.minCards) return placed;

  const colors = identityOf(main);
  // A list in alphabetical order may start with a legend that is not its commander.
  if (placed.length > 0 && identityOf([...placed, ...main]) === identityOf(placed)) return placed;
  const legends = main
    .filter((entry): entry is DeckEntry & { card: Card } => entry.count === 1 && entry.card !== undefined)
    .filter(({ card }) => card.faces[0].typeLine.includes("Legendary"))
    .slice(0, MAX_CANDIDATES);
  const leaders = legends.filter(({ card }) => canBeCommander(card.faces[0]));
  const pairs = leaders.flatMap((one) =>
    legends
      .filter((other) => other !== one && canPair(one.card.faces[0], other.card.faces[0]))
      .map((other) => [one, other]),
  );
  const fitting = [...leaders.map((leader) => [leader]), ...pairs].filter((zone) => identityOf(zone) === colors);
  const isInName = ({ name }: DeckEntry): boolean => deck.name?.includes(shortName(name)) === true;
  // Some tools put the commander last.
  return (
    fitting.find((zone) => zone.some(isInName)) ?? fitting.find(([one]) => one === main.at(-1)) ?? fitting[0] ?? placed
  );
}

/** The letters of the colour identity of some cards, in the usual order: "BR". */
export function identityOf(entries: readonly Pick<DeckEntry, "card">[]): string {
  return COLORS.filter((color) => entries.some(({ card }) => card?.colorIdentity.includes(color))).join("");
}

function nameFor(deck: Deck, format: PlayFormat | undefined): string | null {
  const commanders = entriesIn(deck, "commander").map(({ name, card }) => card?.faces[0].name ?? name);
  if (commanders.length > 0)
    return commanders.length > 1 ? listed(commanders.slice(0, 2).map(shortName)) : commanders.join();
  const known = entriesIn(deck, "main").filter(({ card }) => card);
  if (known.length === 0) return null;
  const spells = known.filter(({ card }) => typeGroup(card) !== "Lands");
  return `${COLOR_NAMES[identityOf(spells.length > 0 ? spells : known)] ?? "Four-colour"} ${format?.name ?? "deck"}`;
}

/** "Kraum" for "Kraum, Ludevic's Opus". */
function shortName(name: string): string {
  return name.replace(/,.*/, "");
}
