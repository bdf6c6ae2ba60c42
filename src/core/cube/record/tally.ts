// Adds up a cube's drafts.
import type { Drafters, DraftSummary, MatchRecord, SeatRecords } from "./summary.ts";

/** Beyond this many different cards, further names are not counted. */
const MAX_CARDS = 10_000;

/** `drafts` is the number of drafts in which any of the matches was played. */
export interface Matches extends MatchRecord {
  drafts: number;
}

export interface CardTally {
  /** The drafts in which the card was seen in a pack, was picked from one, and was in a pool. */
  seenIn: number;
  pickedIn: number;
  pooledIn: number;
  seen: number;
  picked: number;
  wheeled: number;
  pickSum: number;
  pickSquares: number;
  /** The pools that had the card, and the decks. Several copies in one count once. */
  pooled: number;
  played: number;
  matches: Matches;
}

interface PairTally {
  drafts: number;
  decks: number;
  matches: Matches;
}

export interface Tally {
  drafts: number;
  decks: number;
  cards: Map<string, CardTally>;
  pairs: Map<string, PairTally>;
}

export const newTally = (): Tally => ({ drafts: 0, decks: 0, cards: new Map(), pairs: new Map() });

const noMatches = (): Matches => ({ drafts: 0, wins: 0, losses: 0, draws: 0 });

export function newCardTally(): CardTally {
  const picks = { seen: 0, picked: 0, wheeled: 0, pickSum: 0, pickSquares: 0 };
  return { seenIn: 0, pickedIn: 0, pooledIn: 0, ...picks, pooled: 0, played: 0, matches: noMatches() };
}

/** Adds one draft to `tally`, counting only the seats of `drafters`. */
export function addDraft(
  tally: Tally,
  { names, seats, picks }: DraftSummary,
  records: SeatRecords,
  drafters: Drafters,
): void {
  function cardAt(position: number): CardTally {
    const name = names[position] as string;
    const card = tally.cards.get(name) ?? newCardTally();
    if (tally.cards.size < MAX_CARDS) tally.cards.set(name, card);
    return card;
  }
  for (const [position, seen, picked, wheeled, sum, squares] of picks[drafters]) {
    const card = cardAt(position);
    card.seenIn++;
    card.pickedIn += Math.sign(picked);
    card.seen += seen;
    card.picked += picked;
    card.wheeled += wheeled;
    card.pickSum += sum;
    card.pickSquares += squares;
  }

  const counted = new Set<object>();
  /** 1 the first time that this draft adds to a figure, and 0 after that. */
  const once = (figure: object): number => -counted.size + counted.add(figure).size;
  function addMatches(matches: Matches, record: MatchRecord | undefined): void {
    if (!record || record.wins + record.losses + record.draws === 0) return;
    matches.drafts += once(matches);
    matches.wins += record.wins;
    matches.losses += record.losses;
    matches.draws += record.draws;
  }
  for (const [seat, { isBot, colors, deck, sideboard }] of seats.entries()) {
    if (isBot !== (drafters === "bots")) continue;
    tally.drafts += once(tally);
    tally.decks++;
    for (const card of new Set([...deck, ...sideboard].map(cardAt))) {
      card.pooledIn += once(card);
      card.pooled++;
    }
    for (const card of new Set(deck.map(cardAt))) {
      card.played++;
      addMatches(card.matches, records[seat]);
    }
    const pair = tally.pairs.get(colors) ?? { drafts: 0, decks: 0, matches: noMatches() };
    tally.pairs.set(colors, pair);
    pair.drafts += once(pair);
    pair.decks++;
    addMatches(pair.matches, records[seat]);
  }
}
