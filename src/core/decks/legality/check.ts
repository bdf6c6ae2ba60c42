import type { Card } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import { counted, listed } from "../../text/words.ts";
import { addUp, boards, countCopies, type Deck, type DeckEntry, entriesIn } from "../deck.ts";
import { unknownCardMessage } from "../resolve.ts";
import {
  commandZoneProblems,
  hasCommandZone,
  identityProblems,
  unmarkedCommanders,
  withoutFreeBasics,
} from "./command-zone.ts";
import { companionProblems } from "./companions.ts";
import { notADeckCard, sideboardTooLarge, tooManyCopies, wrongDeckSize } from "./construction.ts";
import { PLAY_FORMATS, type PlayFormat, playFormatNamed } from "./play-formats.ts";
import { type DeckCheck, type DeckProblem, problemWith } from "./problem.ts";

/** Checks a deck against a format in `PLAY_FORMATS`, and lists every problem. */
export function checkDeck(listedDeck: Deck, formatName: string, catalogue: Catalogue): DeckCheck {
  const format = playFormatNamed(formatName);
  if (!format)
    throw new RangeError(
      `There is no play format "${formatName}". Use ${listed(
        PLAY_FORMATS.map(({ id }) => id),
        "or",
      )}.`,
    );
  const { deck, notes } = asPlayed(listedDeck, format);
  const { main, sideboard } = boards(deck);
  const byCard = (entries: DeckEntry[]): DeckEntry[] => addUp(entries, ({ name }) => name);
  const cards = byCard([...main, ...sideboard]);
  const commanders = entriesIn(deck, "commander");

  const knowsPool = knowsPoolOf(format, catalogue);
  const ofDeck = [
    knowsPool
      ? undefined
      : `The starter catalogue does not know which cards ${format.name} allows. Sync or import the full one.`,
    wrongDeckSize(countCopies(main), format.minCards, format.maxCards),
    format.maxSideboard ? sideboardTooLarge(countCopies(sideboard), format.maxSideboard) : undefined,
  ];
  const problems: DeckProblem[] = [
    ...ofDeck.flatMap((message) => (message ? [{ line: 0, card: null, message }] : [])),
    ...cards.flatMap((entry) => {
      const messages = entry.card
        ? cardProblems(entry.card, entry.count, knowsPool ? format : { ...format, pool: null })
        : [unknownCardMessage(entry, catalogue)];
      return messages.map((message) => problemWith(entry, message));
    }),
    ...(hasCommandZone(format)
      ? [
          ...commandZoneProblems(commanders, format),
          ...identityProblems(
            withoutFreeBasics(
              cards.filter(({ zone }) => zone !== "commander"),
              commanders,
              format,
            ),
            commanders,
          ),
        ]
      : []),
    ...companionProblems(entriesIn(deck, "companion"), byCard(main), format),
  ];
  return {
    legal: problems.length === 0,
    format: format.name,
    problems: problems.sort((a, b) => a.line - b.line),
    notes,
  };
}

/** Whether the catalogue knows which cards a format allows. Every format allows Island, so Island is the test. */
export function knowsPoolOf({ pool }: PlayFormat, catalogue: Catalogue): boolean {
  return (
    pool === null || catalogue.origin.kind !== "starter" || catalogue.find("Island")?.legalities[pool] !== undefined
  );
}

/**
 * For a format with commanders, returns the deck with its commanders marked and its sideboard removed. The notes say
 * what was changed.
 */
export function asPlayed(deck: Deck, format: PlayFormat | undefined): { deck: Deck; notes: string[] } {
  const notes: string[] = [];
  if (!format || !hasCommandZone(format)) return { deck, notes };
  const found = entriesIn(deck, "commander").length > 0 ? [] : unmarkedCommanders(deck, format);
  if (found[0]) {
    const place = found[0].zone === "main" ? "the top of the list" : "the sideboard";
    notes.push(
      `No commander is marked, so ${listed(found.map(({ name }) => name))} ${found.length > 1 ? "were" : "was"} taken from ${place}.`,
    );
  }
  const entries = deck.entries.map((entry) =>
    found.includes(entry) ? { ...entry, zone: "commander" as const } : entry,
  );
  const companions = new Set(entriesIn(deck, "companion").map(({ name }) => name));
  const unused = countCopies(entriesIn({ entries }, "sideboard").filter(({ name }) => !companions.has(name)));
  if (unused > 0)
    notes.push(`${format.name} has no sideboard, so the ${counted(unused, "card")} there went unchecked.`);
  return { deck: { entries: entries.filter(({ zone }) => zone !== "sideboard") }, notes };
}

/** Whether a format allows at least one copy of a card. */
export function isInPool(card: Card, { pool }: PlayFormat): boolean {
  return pool === null || card.legalities[pool] === "legal" || card.legalities[pool] === "restricted";
}

function cardProblems(card: Card, count: number, format: PlayFormat): string[] {
  const { name, pool, maxCopies } = format;
  const legality = pool === null ? "legal" : card.legalities[pool];
  const outOfPool = isInPool(card, format)
    ? undefined
    : `${card.name} is ${legality === "banned" ? "banned" : "not legal"} in ${name}.`;
  const copies =
    legality === "restricted" && count > 1
      ? `${card.name} is restricted in ${name}: one copy, not ${count}.`
      : maxCopies !== null && tooManyCopies(card, count, maxCopies);
  return [notADeckCard(card) ?? outOfPool, copies].filter((message) => typeof message === "string");
}
