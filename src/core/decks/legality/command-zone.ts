import type { Card, Color } from "../../cards/card.ts";
import { canBeCommander, canPair, isBackground } from "../../cards/commanders.ts";
import { isBasicLand } from "../../cards/copy-limit.ts";
import { listed } from "../../text/words.ts";
import { countCopies, type Deck, type DeckEntry, entriesIn } from "../deck.ts";
import type { PlayFormat } from "./play-formats.ts";
import { type DeckProblem, problemWith } from "./problem.ts";

const isPlaneswalker = ({ faces }: Card): boolean => faces[0].typeLine.includes("Planeswalker");
const isSpell = ({ faces }: Card): boolean => /Instant|Sorcery/.test(faces[0].typeLine);

/** Matches the text of the few commanders that take a colour of the player's choice. */
export const CHOSEN_COLOR = /your commander, choose a color/;

const LEADERS = {
  commander: {
    isEligible: (card: Card) => canBeCommander(card.faces[0]),
    needs: "a legendary creature, or a card that says it can be one",
  },
  brawler: {
    isEligible: (card: Card) => canBeCommander(card.faces[0]) || isPlaneswalker(card),
    needs: "a legendary creature or a planeswalker",
  },
  oathbreaker: {
    isEligible: isPlaneswalker,
    needs: "a planeswalker, with an instant or sorcery as its signature spell",
  },
};

type CommanderFormat = PlayFormat & { leader: keyof typeof LEADERS };

export function hasCommandZone(format: PlayFormat): format is CommanderFormat {
  return format.leader !== null;
}

/**
 * Guesses the commanders of a deck that marks none. Several tools keep them in the sideboard, and Moxfield puts them
 * first in the main deck. The guess goes by place alone: the rest of the deck never decides between two candidates.
 */
export function unmarkedCommanders(deck: Deck, format: CommanderFormat): DeckEntry[] {
  const [main, sideboard] = [entriesIn(deck, "main"), entriesIn(deck, "sideboard")];
  const missing = format.minCards - countCopies(main);
  const maxZoneCards = format.leader === "oathbreaker" ? 4 : 2;
  const belongs = ({ card }: DeckEntry): boolean => card !== undefined && belongsInZone(card, format);
  const fits = (entries: DeckEntry[]): boolean =>
    entries.length > 0 && entries.every(belongs) && commandZoneProblems(entries, format).length === 0;
  if (
    sideboard.length > 0 &&
    missing > 0 &&
    countCopies(sideboard) <= maxZoneCards &&
    (countCopies(sideboard) === missing || fits(sideboard))
  )
    return sideboard;

  const eligible = sideboard.filter(belongs);
  if (missing <= 0) return [main.slice(0, 2), main.slice(0, 1)].find(fits) ?? [];
  const isSmall = countCopies(sideboard) <= maxZoneCards;
  return (isSmall || countCopies(eligible) === missing) && fits(eligible) ? eligible : [];
}

export function commandZoneProblems(zone: readonly DeckEntry[], format: CommanderFormat): DeckProblem[] {
  const { isEligible, needs } = LEADERS[format.leader];
  const role = format.leader === "oathbreaker" ? "oathbreaker" : "commander";
  const whole = (message: string): DeckProblem[] => [{ line: zone[0]?.line ?? 0, card: null, message }];
  if (zone.length === 0) return whole(`The deck has no ${role}. Put ${needs}, under a "Commander" line.`);
  // An unknown card is reported elsewhere, and the command zone cannot be checked without it.
  const known = zone.flatMap((entry) => (entry.card ? [{ ...entry, card: entry.card }] : []));
  if (known.length < zone.length) return [];

  const spells = format.leader === "oathbreaker" ? known.filter(({ card }) => isSpell(card)) : [];
  const leaders = known.filter((entry) => !spells.includes(entry));
  const [first, second] = leaders;
  const isPair = first && second && canPair(first.card.faces[0], second.card.faces[0]);
  const problems = leaders
    .filter(({ card }) => !isEligible(card) && !(isPair && isBackground(card.faces[0])))
    .map((entry) => problemWith(entry, `${entry.name} cannot be the ${role}, which must be ${needs}.`));
  if (countCopies(leaders) > 2) {
    problems.push(
      ...whole(`The deck has ${countCopies(leaders)} ${role}s; it may have one, or two that are partners.`),
    );
  } else if (second && !isPair) {
    problems.push(
      problemWith(
        second,
        `${listed(leaders.map(({ name }) => name))} are not partners, so only one may be the ${role}.`,
      ),
    );
  }
  if (format.leader === "oathbreaker" && (leaders.length === 0 || spells.length !== leaders.length)) {
    problems.push(...whole("The command zone needs one signature spell, an instant or sorcery, for each oathbreaker."));
  }
  return [...problems, ...identityProblems(spells, leaders)];
}

/** In Brawl, a colourless commander's deck may have any number of basic lands of one type. Returns the other cards. */
export function withoutFreeBasics(
  entries: DeckEntry[],
  zone: readonly DeckEntry[],
  format: CommanderFormat,
): DeckEntry[] {
  if (format.leader !== "brawler" || zone.some(({ card }) => card?.colorIdentity.length !== 0)) return entries;
  const typeOf = ({ card }: DeckEntry): Color | undefined =>
    card && isBasicLand(card) ? card.colorIdentity[0] : undefined;
  const [commonest] = entries.filter(typeOf).sort((a, b) => b.count - a.count);
  return commonest ? entries.filter((entry) => typeOf(entry) !== typeOf(commonest)) : entries;
}

/** Reports each card that is outside the colour identity of the command zone. */
export function identityProblems(entries: readonly DeckEntry[], zone: readonly DeckEntry[]): DeckProblem[] {
  const leaders = zone.filter(({ card }) => !card || !isSpell(card));
  if (leaders.length === 0 || leaders.some(({ card }) => !card)) return [];
  const allowed = new Set<Color>(leaders.flatMap(({ card }) => card?.colorIdentity ?? []));
  let choices = leaders.filter(({ card }) => CHOSEN_COLOR.test(card?.faces[0].text ?? "")).length;
  const names = listed(leaders.map(({ name }) => name));
  return entries.flatMap((entry) => {
    const outside = (entry.card?.colorIdentity ?? []).filter((color) => !allowed.has(color));
    if (outside.length > choices) {
      return [
        problemWith(
          entry,
          `${entry.name} has ${outside.map((color) => `{${color}}`).join("")} in its colour identity, and ${names} ${leaders.length > 1 ? "do" : "does"} not.`,
        ),
      ];
    }
    choices -= outside.length;
    for (const color of outside) allowed.add(color);
    return [];
  });
}

function belongsInZone(card: Card, format: CommanderFormat): boolean {
  return (
    LEADERS[format.leader].isEligible(card) ||
    (format.leader === "oathbreaker" ? isSpell(card) : isBackground(card.faces[0]))
  );
}
