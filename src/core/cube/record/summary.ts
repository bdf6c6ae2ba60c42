// What a cube keeps of one finished draft. It is stored, so its shape may only be added to.

/** Who made the picks. A seat counts as a bot's if a bot was playing it when the draft ended. */
export type Drafters = "people" | "bots";

/** How one card fared in the packs. `card` is a position in the summary's `names`, and picks count from 1. */
export type PickCounts = [
  card: number,
  seen: number,
  picked: number,
  wheeled: number,
  pickSum: number,
  pickSquares: number,
];

interface SeatSummary {
  name: string;
  isBot: boolean;
  /** The deck's two main colours, such as "WU", or fewer if it has no more. */
  colors: string;
  /** Positions in the summary's `names`, one for each copy. */
  deck: number[];
  sideboard: number[];
}

export interface DraftSummary {
  mode: string;
  names: string[];
  seats: SeatSummary[];
  /** Empty for a mode in which no packs are passed, where a pick's number means something else. */
  picks: Record<Drafters, PickCounts[]>;
}

export interface MatchRecord {
  wins: number;
  losses: number;
  draws: number;
}

/** Each seat's record in the draft's tournament, by the seat's number. */
export type SeatRecords = Partial<Record<number, MatchRecord>>;
