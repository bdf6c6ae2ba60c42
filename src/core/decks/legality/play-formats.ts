export interface PlayFormat {
  id: string;
  name: string;
  /** The format's key in a card's `legalities`, or null if any card may be played. */
  pool: string | null;
  minCards: number;
  maxCards: number | null;
  /** Null for no limit. A format with commanders has no sideboard. */
  maxSideboard: number | null;
  maxCopies: number | null;
  /** Which kind of card may be the commander, or null if the format has no command zone. */
  leader: "commander" | "brawler" | "oathbreaker" | null;
}

function constructed(id: string, name: string): PlayFormat {
  return { id, name, pool: id, minCards: 60, maxCards: null, maxSideboard: 15, maxCopies: 4, leader: null };
}

function singleton(id: string, name: string, cards: number, leader: PlayFormat["leader"]): PlayFormat {
  return { id, name, pool: id, minCards: cards, maxCards: cards, maxSideboard: 0, maxCopies: 1, leader };
}

export const COMMANDER = singleton("commander", "Commander", 100, "commander");

export const PLAY_FORMATS: readonly PlayFormat[] = [
  constructed("standard", "Standard"),
  constructed("pioneer", "Pioneer"),
  constructed("modern", "Modern"),
  constructed("legacy", "Legacy"),
  constructed("vintage", "Vintage"),
  constructed("pauper", "Pauper"),
  constructed("penny", "Penny Dreadful"),
  constructed("premodern", "Premodern"),
  constructed("historic", "Historic"),
  constructed("timeless", "Timeless"),
  COMMANDER,
  singleton("brawl", "Brawl", 100, "brawler"),
  singleton("standardbrawl", "Standard Brawl", 60, "brawler"),
  singleton("oathbreaker", "Oathbreaker", 60, "oathbreaker"),
  {
    id: "limited",
    name: "Limited",
    pool: null,
    minCards: 40,
    maxCards: null,
    maxSideboard: null,
    maxCopies: null,
    leader: null,
  },
];

const NICKNAMES = new Map([
  ["edh", "commander"],
  ["draft", "limited"],
  ["sealed", "limited"],
  ["historicbrawl", "brawl"],
]);

/** A format by its id, its name or a nickname, however it is spaced or capitalised. */
export function playFormatNamed(words: string): PlayFormat | undefined {
  const keyOf = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, "");
  const key = NICKNAMES.get(keyOf(words)) ?? keyOf(words);
  return PLAY_FORMATS.find(({ id, name }) => key === id || key === keyOf(name));
}
