// biome-ignore-all format: made from the route schemas by "npm run api-types"

export type Alternative = {
  name: string;
  manaCost: string;
  typeLine: string;
  unitCents: number;
  /** If every copy on the line is swapped. */
  savedCents: number;
  /** From 0 to 1. */
  likeness: number;
  /** Present if the caller's collection has the card. */
  owned?: true;
  printing: PricedPrinting | null;
};

export type ApiError = {
  error: true;
  url: string;
  statusCode: number;
  statusMessage: string;
  message: string;
  data?: {
    issues: { path: string[]; message: string; line?: number; column?: number }[];
  };
};

export type Bracket = {
  /** The lowest bracket that the list allows, from 2 to 4. */
  lowest: number;
  name: string;
  reasons: {
    rule: "gameChangers" | "massLandDenial" | "extraTurns" | "lateCombos" | "earlyCombos";
    /** The lowest bracket that allows these cards. */
    bracket: number;
    cards: string[];
    message: string;
  }[];
  /** What could raise the bracket, but was not checked. */
  unchecked: string[];
};

export type BudgetRules = {
  name: string;
  /** From 0 to 1000000000. */
  minCards: number;
  /** From 0 to 1000000000. */
  maxSideboard: number;
  /** From 1 to 1000000000. */
  maxCopies: number;
  /** From 0 to 1000000000. */
  mainCents: number;
  /** From 0 to 1000000000. */
  sideboardCents: number;
  /** At most 5000 items. */
  free: string[];
  /** At most 5000 items. */
  banned: string[];
  /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
  pool?: string | null;
  /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
  maxPriceAgeHours?: number;
  /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
  format?: string | null;
  /** The highest Commander bracket allowed. From 2 to 5. */
  maxBracket?: number | null;
};

export type Card = {
  /** Scryfall's id of this printing. */
  id: string;
  /** Scryfall's id of the card. */
  oracleId: string;
  name: string;
  layout: string;
  manaCost: string;
  manaValue: number;
  typeLine: string;
  colors: ("W" | "U" | "B" | "R" | "G")[];
  colorIdentity: ("W" | "U" | "B" | "R" | "G")[];
  keywords: string[];
  legalities: Record<string, "legal" | "not_legal" | "banned" | "restricted">;
  edhrecRank: number | null;
  faces: {
    name: string;
    manaCost: string;
    typeLine: string;
    text: string;
    flavorText: string;
    colors: ("W" | "U" | "B" | "R" | "G")[];
    power: string | null;
    toughness: string | null;
    loyalty: string | null;
    defense: string | null;
  }[];
  set: string;
  setName: string;
  number: string;
  rarity: string;
  releasedAt: string;
  artist: string;
  finishes: string[];
  /** Whole cents, or null when unknown. Those of the set `starter` are samples. */
  prices: {
    usd: number | null;
    usdFoil: number | null;
    usdEtched: number | null;
    eur: number | null;
    eurFoil: number | null;
    tix: number | null;
  };
  /** Links to Scryfall's own pictures. */
  image_uris: { small: string; normal: string; large: string; art_crop: string } | null;
  /** Links to Scryfall's own pictures. */
  back_image_uris: { small: string; normal: string; large: string; art_crop: string } | null;
};

export type CardChange = {
  zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
  name: string;
  /** Copies on the stamp. */
  before: number;
  /** Copies in the list. */
  after: number;
};

export type CardDetails = {
  /** Null if this data is not installed. */
  rulings: { date: string; source: string; text: string }[] | null;
  /** Values for otag:. Null if this data is not installed. */
  tags: string[] | null;
  /** Null if this data is not installed. */
  foreignNames: { language: string; languageName: string; name: string }[] | null;
  /** The tokens and emblems that the card makes. */
  tokens: Card[];
  /** Its meld partners, the cards that it names, and the cards that name it. */
  related: Card[];
};

export type ChoicePrompt = {
  type: "choice";
  id: string;
  question: string;
  cards: DraftCopy[];
  options: DraftNote[];
  /** The ids of the cards that each option takes. */
  takes?: number[][];
  /** Set if `bids` or `cards` may be sent in place of an option. */
  input?: { type: "bid"; funds: number } | { type: "divide" } | { type: "swap"; give: number[]; take: number[] } | { type: "claim" };
};

export type Collection = {
  id: string;
  owner: string;
  /** How much of it the caller sees. */
  shows: "own" | "all" | "trade";
  rows: number;
  copies: number;
  foils: number;
  /** The copies that are neither on a wish list nor proxies. */
  owned: number;
  /** Today's value of the owned copies. */
  cents: number;
  /** The owned copies that have no price. */
  unpriced: number;
  binders: {
    name: string;
    rows: number;
    copies: number;
    foils: number;
    /** The copies that are neither on a wish list nor proxies. */
    owned: number;
    /** Today's value of the owned copies. */
    cents: number;
    /** The owned copies that have no price. */
    unpriced: number;
  }[];
  /** Only the owner is sent it. */
  version?: number;
  /** Only the owner is sent them. */
  shares?: { name: string; shows: "all" | "trade" }[];
};

export type CollectionImport = {
  added: number;
  removed: number;
  changedRows: number;
  /** The first 200, removals first. */
  changes: { row: CollectionRow; before: number; after: number }[];
  diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
  /** The collection's version now. To undo an import, restore the one before. */
  version: number;
};

export type CollectionRow = {
  name: string;
  count: number;
  /** The Scryfall id of the printing. */
  cardId?: string;
  set?: string;
  /** Only if the catalogue lacks the set. */
  setName?: string;
  number?: string;
  finish?: "foil" | "etched";
  condition?: "M" | "NM" | "EX" | "LP" | "MP" | "HP" | "D";
  /** Scryfall's code. Absent for English. */
  language?: "en" | "fr" | "de" | "es" | "it" | "zhs" | "ja" | "pt" | "ru" | "ko" | "zht" | "he" | "la" | "grc" | "ar" | "sa" | "ph" | "qya";
  binder?: string;
  /** For one copy. Only the owner is sent it. */
  paidCents?: number;
  currency?: string;
  /** How many of the copies are for trade. */
  tradeCount?: number;
  wish?: true;
  proxy?: true;
};

export type Cube = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  description: string | null;
  /** Copies, over all sheets. */
  cardCount: number;
  /** Starts at 1, and grows with each change. */
  version: number;
  /** The names of the others who may edit it. */
  coOwners: string[];
  list: string;
};

export type CubeChangeInput = {
  /** At most 1000 characters. */
  name: string;
  set?: string;
  number?: string;
  /** Copies to add. A negative count removes. From -1000000 to 1000000. */
  count: number;
  /** Needed to add a new card to one of several sheets. At most 1000 characters. */
  sheet?: string;
  maybeboard?: boolean;
  /** The card or printing that takes the place of the removed copies. */
  replacement?: {
    /** At most 1000 characters. */
    name: string;
    set?: string;
    number?: string;
  };
  /** At most 20 items. */
  addTags?: string[];
  /** At most 20 items. */
  removeTags?: string[];
};

export type CubeDraft = {
  /** The table's id, for the cube's owner and co-owners. */
  id: string | null;
  /** False once the table has expired or been deleted. */
  hasTable: boolean;
  name: string;
  mode: string;
  finishedAt: string;
  seats: {
    name: string;
    isBot: boolean;
    colors: string;
    deck: string[];
    sideboard: string[];
    record: { wins: number; losses: number; draws: number } | null;
  }[];
};

export type CubeFigures = {
  drafts: number;
  /** Drafts that are left out because their logs are closed. */
  closed: number;
  cards: {
    name: string;
    inCube: boolean;
    seen: number;
    picked: number;
    wheeled: number;
    pooled: number;
    played: number;
    wins: number;
    losses: number;
    draws: number;
    pickRate: Estimate | null;
    averagePick: Estimate | null;
    playRate: Estimate | null;
    winRate: Estimate | null;
  }[];
  pairs: {
    colors: string;
    decks: number;
    wins: number;
    losses: number;
    draws: number;
    share: Estimate | null;
    winRate: Estimate | null;
  }[];
  cuts: { name: string; reasons: ("pickRate" | "playRate" | "winRate")[] }[];
};

export type CubeFile = {
  filename: string;
  mediaType: string;
  content: string;
  diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
};

export type CubeReport = {
  valid: boolean;
  name: string | null;
  /** Copies, by sheet. */
  sheets: Record<string, number>;
  customCards: number;
  layouts: string[];
  packSizes: number[];
  /** Null while the list has errors of its own. */
  supply: {
    players: number;
    packs: number;
    enough: boolean;
    maxPlayers: number;
    shortages: { sheet: string; has: number; least: number; most: number; short: number }[];
  } | null;
  diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
};

export type CubeSummary = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  description: string | null;
  /** Copies, over all sheets. */
  cardCount: number;
  /** Starts at 1, and grows with each change. */
  version: number;
};

export type Deck = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  format: string | null;
  description: string | null;
  coverCardId: string | null;
  /** The cover card's art, on Scryfall. */
  coverImage: string | null;
  /** In the main deck, with its commanders. */
  cardCount: number;
  version: number;
  /** The league it is built for. Others see only a public league. */
  leagueId?: string | null;
  cards: DeckCard[];
};

export type DeckCard = {
  name: string;
  zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
  count: number;
  /** The Scryfall id of the printing, if one was chosen. */
  cardId?: string;
  set?: string;
  number?: string;
  finish?: "foil" | "etched";
  tags?: string[];
};

export type DeckFile = {
  /** The deck's id. */
  id: string;
  filename: string;
  mediaType: string;
  content: string;
  /** What the format has no place for. */
  diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
};

export type DeckSummary = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  format: string | null;
  description: string | null;
  coverCardId: string | null;
  /** The cover card's art, on Scryfall. */
  coverImage: string | null;
  /** In the main deck, with its commanders. */
  cardCount: number;
  version: number;
};

export type DraftAdvice = {
  /** The id of the prompt that this is about. */
  prompt: string;
  /** The ids of the cards that a bot would pick, or name in its answer. */
  picks: number[];
  burns: number[];
  option?: number;
  bids?: number[];
};

export type DraftBoard = {
  mode: string;
  piles: DraftPile[];
  /** How many cards are still to come. */
  stack: number;
  discarded: number;
  rounds?: number;
  moves: { seat: number; text: string; cards: DraftCopy[] }[];
  /** By seat, in the modes where all picks are open. */
  pools?: DraftCopy[][];
  funds?: number[];
  reserve?: number;
  sales?: { card: DraftCopy; bids: number[]; winner: number | null; price: number }[];
  /** The ids that the divider has put in the first pile so far. */
  dividing?: number[];
};

export type DraftBuild = {
  /** Ids from the pool. The rest is the sideboard. At most 10000 items. */
  main: number[];
  /** Basic lands; C is Wastes. */
  lands: {
    /** From 0 to 99. */
    W: number;
    /** From 0 to 99. */
    U: number;
    /** From 0 to 99. */
    B: number;
    /** From 0 to 99. */
    R: number;
    /** From 0 to 99. */
    G: number;
    /** From 0 to 99. */
    C: number;
  };
};

export type DraftBuildInput = {
  /** Ids from the pool. The rest is the sideboard. At most 10000 items. */
  main: number[];
  /** Basic lands; C is Wastes. */
  lands: {
    /** From 0 to 99. */
    W: number;
    /** From 0 to 99. */
    U: number;
    /** From 0 to 99. */
    B: number;
    /** From 0 to 99. */
    R: number;
    /** From 0 to 99. */
    G: number;
    /** From 0 to 99. */
    C: number;
  };
};

export type DraftCard = {
  name: string;
  manaCost: string;
  type: string;
  subtypes: string[];
  text: string;
  power: string | null;
  toughness: string | null;
  loyalty: string | null;
  layout: string;
  images: Record<string, string>;
  printedNames: Record<string, string>;
  colors: ("W" | "U" | "B" | "R" | "G")[];
  rarity: "common" | "uncommon" | "rare" | "mythic" | "special";
  manaValue: number;
  back: {
    name: string;
    manaCost: string;
    type: string;
    subtypes: string[];
    text: string;
    power: string | null;
    toughness: string | null;
    loyalty: string | null;
    layout: string;
    images: Record<string, string>;
    printedNames: Record<string, string>;
  } | null;
  related: DraftFace[];
};

export type DraftCopy = {
  id: number;
  card: number;
  foil?: true;
  /** Its slot or sheet, if the list shows them. */
  label?: string;
  facing?: "up" | "down";
  notes?: DraftNote[];
};

export type DraftFace = {
  name: string;
  manaCost: string;
  type: string;
  subtypes: string[];
  text: string;
  power: string | null;
  toughness: string | null;
  loyalty: string | null;
  layout: string;
  images: Record<string, string>;
  printedNames: Record<string, string>;
  colors?: ("W" | "U" | "B" | "R" | "G")[];
  rarity?: "common" | "uncommon" | "rare" | "mythic" | "special";
};

export type DraftNote = { label: string; text?: string; seat?: number };

export type DraftPile = {
  name: string;
  cells: (DraftCopy | "faceDown" | "empty")[];
  columns?: number;
  seat?: number;
  isCurrent?: boolean;
};

export type DraftResult = {
  name: string;
  pool: DraftCopy[];
  build: DraftBuild;
  suggestion: DraftBuild;
  turns: {
    round: number;
    turn: number;
    pack: DraftCopy[];
    picked: number[];
    burned: number[];
    /** What a bot would have picked, if the cards could be chosen freely. */
    botPicks?: number[];
  }[];
  /** By the `card` of each copy. */
  cards: Record<string, DraftCard>;
};

export type DraftTable = {
  id: string;
  name: string;
  /** Goes up with every change. */
  version: number;
  status: "lobby" | "running" | "paused" | "finished";
  you: { seat: number | null; isHost: boolean; isSpectator?: true };
  settings: {
    mode: string;
    /** From 1 to 32. */
    seats: number;
    /** For each seat. From 1 to 100. */
    packs: number;
    packSize: number | null;
    boosterSettings: { picks: number[]; burns: number[] }[];
    withReplacement: boolean;
    duplicateProtection: boolean;
    colorBalance: boolean;
    /** After this long the player's selection is taken, or else a bot picks. From 1 to 604800. */
    timerSeconds: number | null;
    /** How the time changes as a booster pack empties. */
    timerStyle: "flat" | "falling" | "tournament";
    /** The pause after a booster draft's first round. Later ones are longer. From 0 to 600. */
    reviewSeconds: number;
    /** The mode's own settings. A change keeps those that it does not name. */
    modeSettings: Record<string, number | boolean | string>;
    shuffleSeats: boolean;
    /** Whether anyone with the link can see every seat's cards once the draft is over. */
    openLog: boolean;
    /** Whether a player may ask what a bot would pick. */
    pickAdvice: boolean;
  };
  look: { cardBack: string | null; cardTitleHeightFactor: number };
  seats: {
    name: string;
    isPerson: boolean;
    /** Whether a bot is picking for the seat now. */
    isBot: boolean;
    round: number;
    turn: number;
    passing: "left" | "right" | null;
    /** Packs waiting at the seat. */
    holding: number;
    isAsked: boolean;
    millisecondsLeft: number | null;
    faceUp: DraftCopy[];
    team?: number;
    isHost?: boolean;
    /** The answer to the latest ready check. */
    isReady?: boolean;
    /** Sent only to a spectator. */
    spectated?: { pack: DraftCopy[]; pool: DraftCopy[] };
  }[];
  prompts: (PickPrompt | ChoicePrompt)[];
  /** What this seat has marked in its pack. */
  selection?: {
    prompt: string;
    picks: number[];
    burns: number[];
    use: {
      card: number;
      effect: "FaceUp" | "Reveal" | "NotePassingPlayer" | "NoteDraftedCards" | "ChooseColors" | "AetherSearcher" | "CanalDredger" | "ArchdemonOfPaliano" | "RemoveDraftCard" | "CogworkLibrarian" | "AgentOfAcquisitions" | "LeovoldsOperative" | "NoteCardName" | "NoteCreatureName" | "NoteCreatureTypes" | "TrackRemovedCardsNames" | "TrackRemovedCardsSubtypes" | "CogworkGrinder" | "BurnAfterPicking" | "AddBooster" | "AddCards";
    }[];
    option?: number;
    cards?: number[];
    bids?: number[];
  };
  /** The latest picks that the timer made since this seat's own last. */
  timeouts?: {
    round: number;
    turn: number;
    picked: DraftCopy[];
    burned: DraftCopy[];
    /** The ids that the player had marked. A bot, or chance, chose the rest. */
    chosen: number[];
  }[];
  pool: DraftCopy[];
  board?: DraftBoard;
  /** The cards that this seat has queued, and that are still free. */
  queue?: number[];
  /** The cards that this seat has set aside while drafting. */
  sideboard?: number[];
  reviewMillisecondsLeft?: number;
  /** How many the host has called. */
  readyChecks?: number;
  hasSpectatorLink?: boolean;
  chat?: { id: number; name: string; text: string }[];
  news: {
    id: number;
    seat: number;
    verb: string;
    card: DraftCopy;
    notes: DraftNote[];
    isPrivate: boolean;
  }[];
  /** By the `card` of each copy. */
  cards: Record<string, DraftCard>;
};

export type EntryCheck = {
  matches: boolean;
  /** Null while the entry is hidden from the caller. */
  changes: CardChange[] | null;
};

export type Estimate = { value: number; low: number; high: number; drafts: number };

export type League = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  description: string | null;
  /** Null until the organiser sets it. */
  startsAt: string | null;
  endsAt: string | null;
  /** Until the start, each list is seen by its player alone. */
  hideLists: boolean;
  /** New players may enter after the start. */
  lateEntries: boolean;
  state: "upcoming" | "running" | "ended";
  /** Whether a new player may enter now. */
  open: boolean;
  rules: BudgetRules;
  entries: LeagueEntry[];
  /** The caller is its organiser. */
  mine: boolean;
};

export type LeagueEntry = {
  /** Also the id of its stamp. */
  id: string;
  player: string;
  enteredAt: string;
  mine: boolean;
  /** The rules have changed since, so the player may enter again. */
  underOldRules: boolean;
  /** Null while it is hidden from the caller. */
  deck: { name: string | null; mainCents: number; sideboardCents: number; hash: string } | null;
};

export type LeagueSummary = {
  id: string;
  name: string;
  /** The owner's name. */
  owner: string;
  /** Anyone with the id can read what is unlisted. What is public is also listed. */
  visibility: "private" | "unlisted" | "public";
  createdAt: string;
  updatedAt: string;
  description: string | null;
  /** Null until the organiser sets it. */
  startsAt: string | null;
  endsAt: string | null;
  /** Until the start, each list is seen by its player alone. */
  hideLists: boolean;
  /** New players may enter after the start. */
  lateEntries: boolean;
  state: "upcoming" | "running" | "ended";
  /** Whether a new player may enter now. */
  open: boolean;
};

export type LinkedList = {
  kind: "deck" | "cube";
  /** The name of the site that it came from. */
  site: string;
  /** Its page there. */
  url: string;
  name: string | null;
  list: string;
};

export type ListReport = {
  name: string | null;
  format: string | null;
  /** Null unless the commanders were guessed. */
  guess: {
    note: string;
    /** The list with its commanders marked. */
    list: string;
  } | null;
  cards: DeckCard[];
  /** A card that would make a good cover. */
  coverCardId: string | null;
  diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
  stats: {
    cards: number;
    lands: number;
    /** Copies that the catalogue lacks. */
    unknown: number;
    types: { type: string; count: number }[];
    /** Spells by mana value, from 0; the last is for 7 and over. */
    curve: number[];
    averageManaValue: number | null;
    colors: {
      color: "W" | "U" | "B" | "R" | "G";
      pips: number;
      landSources: number;
      otherSources: number;
    }[];
    /** The chance of exactly 0 to 7 lands in the opening hand. */
    openingLands: number[];
    price: { cents: number; unpriced: number };
  };
  /** Null without a format. */
  legality: {
    legal: boolean;
    /** The format's name. */
    format: string;
    problems: { card: string | null; message: string }[];
    /** What was assumed or left unchecked. */
    notes: string[];
    bracket?: Bracket;
    /** In Commander. Null if the combos are not installed. */
    combos?: {
      /** How many combos the deck has. Only the most played are listed. */
      total: number;
      included: {
        /** The combo's page at Commander Spellbook. */
        url: string;
        cards: string[];
        /** Kinds of card that it also needs. The deck is not checked for them. */
        alsoNeeds: string[];
        results: string[];
      }[];
      /** Combos that lack one card that the deck may play. */
      near: {
        /** The combo's page at Commander Spellbook. */
        url: string;
        cards: string[];
        /** Kinds of card that it also needs. The deck is not checked for them. */
        alsoNeeds: string[];
        results: string[];
        missing: string;
      }[];
    } | null;
    /** In Commander: the tokens that the deck makes. */
    tokens?: { name: string; cards: string[] }[];
  } | null;
  /** Null in a format that has no budget. */
  budget: {
    approved: boolean;
    rules: BudgetRules;
    mainCents: number;
    sideboardCents: number;
    mainCount: number;
    sideboardCount: number;
    hash: string;
    legacyHash: string;
    problems: {
      code: "unreadable" | "unknown-card" | "not-a-deck-card" | "no-price" | "banned" | "not-in-pool" | "too-many-copies" | "too-few-cards" | "sideboard-too-large" | "over-budget" | "not-legal" | "over-bracket";
      line: number;
      message: string;
      mend?: { from: string; to: string };
    }[];
    items: PricedItem[];
    overruns: {
      board: "main" | "sideboard";
      overCents: number;
      cuts: { count: number; name: string; savedCents: number }[];
    }[];
    /** With a play format: what was assumed or left unchecked. */
    notes?: string[];
    bracket?: Bracket;
    prices: { sample: boolean; asOf: string | null; dated: boolean };
  } | null;
  /** Card searches for what the format allows, and for the commanders' colours. */
  scope: { pool: string; colors: string };
  /** The cards that do each job. Null if the tags are not installed. */
  roles: {
    role: "ramp" | "draw" | "removal" | "sweeper" | "counterspell" | "tutor" | "recursion";
    cards: string[];
  }[] | null;
};

export type MissingCards = {
  cards: {
    name: string;
    count: number;
    set?: string;
    number?: string;
    unitCents: number | null;
    owned: number;
    /** More copies, which other decks use. */
    inUse: number;
  }[];
  missing: {
    name: string;
    count: number;
    set?: string;
    number?: string;
    unitCents: number | null;
    /** The members who show me a copy. */
    friends: { owner: string; collectionId: string; count: number; forTrade: number }[];
  }[];
  /** The cost of the missing copies that have a price. */
  cents: number;
  unpriced: number;
  shops: {
    shop: "tcgplayer" | "cardmarket" | "cardkingdom";
    label: string;
    text: string;
    url: string;
    /** Whether the address carries the list. If not, paste the text there. */
    isFilledIn: boolean;
  }[];
};

export type PickPrompt = {
  type: "pick";
  id: string;
  pack: DraftCopy[];
  picks: number;
  burns: number;
  /** How many of the seat's next cards chance will pick. */
  blind: number;
  offers: {
    card: number;
    effect: "FaceUp" | "Reveal" | "NotePassingPlayer" | "NoteDraftedCards" | "ChooseColors" | "AetherSearcher" | "CanalDredger" | "ArchdemonOfPaliano" | "RemoveDraftCard" | "CogworkLibrarian" | "AgentOfAcquisitions" | "LeovoldsOperative" | "NoteCardName" | "NoteCreatureName" | "NoteCreatureTypes" | "TrackRemovedCardsNames" | "TrackRemovedCardsSubtypes" | "CogworkGrinder" | "BurnAfterPicking" | "AddBooster" | "AddCards";
    label: string;
    from: "pool" | "pack";
    extraPicks: number;
    takesPack: boolean;
    needsCreature: boolean;
    removesPicks: boolean;
  }[];
};

export type PricedCard = {
  card: Card;
  /** Of any of its paper printings. */
  cheapestCents: number | null;
  /** The printing that has that price. */
  cheapest: {
    /** The Scryfall id of the printing, if one was chosen. */
    cardId?: string;
    set?: string;
    number?: string;
    finish?: "foil" | "etched";
  } | null;
};

export type PricedCollectionRow = {
  name: string;
  count: number;
  /** The Scryfall id of the printing. */
  cardId?: string;
  set?: string;
  /** Only if the catalogue lacks the set. */
  setName?: string;
  number?: string;
  finish?: "foil" | "etched";
  condition?: "M" | "NM" | "EX" | "LP" | "MP" | "HP" | "D";
  /** Scryfall's code. Absent for English. */
  language?: "en" | "fr" | "de" | "es" | "it" | "zhs" | "ja" | "pt" | "ru" | "ko" | "zht" | "he" | "la" | "grc" | "ar" | "sa" | "ph" | "qya";
  binder?: string;
  /** For one copy. Only the owner is sent it. */
  paidCents?: number;
  currency?: string;
  /** How many of the copies are for trade. */
  tradeCount?: number;
  wish?: true;
  proxy?: true;
  /** Today's price of one copy. */
  cents: number | null;
  /** The card's name in the catalogue, if it is there. */
  knownAs: string | null;
};

export type PricedItem = {
  zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
  board: "main" | "sideboard";
  count: number;
  name: string;
  line: number;
  manaCost: string;
  typeLine: string;
  unitCents: number | null;
  totalCents: number | null;
  printing: PricedPrinting | null;
};

export type PricedPrinting = {
  id: string;
  set: string;
  setName: string;
  number: string;
  finish: "nonfoil" | "foil";
};

export type Stamp = {
  deckwrightStamp: 1;
  id: string;
  stampedAt: string;
  player: string | null;
  league: { id: string; name: string } | null;
  name: string | null;
  approved: boolean;
  rules: BudgetRules;
  mainCents: number;
  sideboardCents: number;
  mainCount: number;
  sideboardCount: number;
  hash: string;
  legacyHash: string;
  problems: {
    code: "unreadable" | "unknown-card" | "not-a-deck-card" | "no-price" | "banned" | "not-in-pool" | "too-many-copies" | "too-few-cards" | "sideboard-too-large" | "over-budget" | "not-legal" | "over-bracket";
    line: number;
    message: string;
    mend?: { from: string; to: string };
  }[];
  items: PricedItem[];
  /** With a play format: what was assumed or left unchecked. */
  notes?: string[];
  bracket?: Bracket;
  prices: {
    sample: boolean;
    asOf: string | null;
    dated: boolean;
    /** When the catalogue was synced or imported. */
    installedAt: string | null;
    /** Whether that was longer before the stamp than the rules allow. */
    stale: boolean;
  };
  /** The deck as plain text. */
  list: string;
  /** Says which key signed it, and proves nothing. */
  keyId: string;
  signature: string;
};

export type StampCheck = {
  /** The stamp is genuine, and the list, if one was given, is the one on it. */
  valid: boolean;
  /** This site's key signed it, and it has not changed since. */
  genuine: boolean;
  message: string;
  /** Null unless it is genuine. */
  stamp: Stamp | null;
  /** Set if the stamp's prices were samples or too old. */
  caveat: string | null;
  /** Null unless a list was compared. */
  changes: CardChange[] | null;
};

export type StampKey = {
  keyId: string;
  /** Ed25519, in hex. */
  publicKey: string;
};

export type StampSummary = {
  id: string;
  name: string | null;
  approved: boolean;
  mainCents: number;
  sideboardCents: number;
  hash: string;
  league: { id: string; name: string } | null;
  stampedAt: string;
};

export type StampView = {
  id: string;
  stamp: Stamp;
  /** Set if the stamp's prices were samples or too old. */
  caveat: string | null;
  now: {
    mainCents: number;
    sideboardCents: number;
    /** Today's price of each of the stamp's items, in order. */
    unitCents: (number | null)[];
    prices: { sample: boolean; asOf: string | null; dated: boolean };
  };
  mine: boolean;
};

export type Swap = {
  zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
  count: number;
  name: string;
  line: number;
  unitCents: number;
  /** The first is the one that the plan takes. */
  alternatives: Alternative[];
};

export type SwapPlan = {
  board: "main" | "sideboard";
  overCents: number;
  /** By taking each swap's first alternative. Less than overCents if no swaps can do it. */
  savedCents: number;
  swaps: Swap[];
};

export type Tournament = {
  id: string;
  name: string;
  version: number;
  status: "lobby" | "running" | "finished";
  you: { player: string | null; isOrganiser: boolean };
  createdAt: string;
  updatedAt: string;
  settings: {
    system: "swiss" | "round-robin" | "single-elimination" | "double-elimination" | "teams" | "pods";
    /** For Swiss and pods. Null is the usual number for the players. From 1 to 15. */
    roundCount: number | null;
    /** For Swiss and pods: how many go on to a playoff. From 0 to 64. */
    topCut: number;
    bestOf: number;
    /** Null for no clock. From 1 to 129600. */
    roundMinutes: number | null;
    /** Anyone with the link may add their own name. */
    isOpen: boolean;
  };
  draftId: string | null;
  leagueId: string | null;
  /** For Swiss and pods: the rounds before any playoff. */
  plannedRounds: number | null;
  /** The organiser ended it before its last round. */
  isEnded: boolean;
  takesEntries: boolean;
  takesReports: boolean;
  scoring: { win: number; floorDenominator: number };
  players: TournamentPlayer[];
  rounds: { endsAt: string | null; matches: TournamentMatch[] }[];
  /** In rank order. */
  standings: TournamentStanding[];
  teams: { players: string[]; wins: number }[];
  /** Empty until it is finished. */
  winners: string[];
  /** The server's time, for a device whose clock is wrong. */
  now: string;
};

export type TournamentMatch = {
  id: number;
  /** Null for a bye. */
  table: number | null;
  players: string[];
  /** Its place in a bracket, if it is in one. */
  stage: string | null;
  result: { wins: number[]; draws: number } | null;
  reports: { wins: number[]; draws: number; player: string }[];
  /** The reports differ, so it has no result. */
  isDisputed: boolean;
  /** The organiser entered the result. */
  isSettled: boolean;
};

export type TournamentPlayer = {
  id: string;
  name: string;
  /** Someone's device or account is this player. */
  claimed: boolean;
  dropped: boolean;
  team: 1 | 2;
  /** In the tournament's draft. */
  seat: number | null;
  /** The player's current entry in the tournament's league. */
  stampId: string | null;
  deck: { id: string; name: string } | null;
};

export type TournamentStanding = {
  player: string;
  points: number;
  wins: number;
  losses: number;
  draws: number;
  /** These are among the wins. */
  byes: number;
  games: number;
  gamePoints: number;
  opponents: string[];
  mw: number;
  omw: number;
  gw: number;
  ogw: number;
};

export type TournamentSummary = {
  id: string;
  name: string;
  version: number;
  status: "lobby" | "running" | "finished";
  you: { player: string | null; isOrganiser: boolean };
  createdAt: string;
  updatedAt: string;
  system: string;
  playerCount: number;
  round: number;
  /** Their names, once it is finished. */
  winners: string[];
  record: { place: number; wins: number; losses: number; draws: number } | null;
  /** The caller's match, while it has no result. */
  match: { table: number; opponents: string[]; endsAt: string | null } | null;
  /** What the caller has to do as organiser. */
  task: "settle" | "pair" | null;
};

export type User = { id: string; name: string };

export type Paths = {
  "/cards": {
    /** Search cards */
    get: {
      parameters: {
        query?: {
          /** A query in Scryfall's syntax. An empty one matches every card. Default: "". */
          q?: string;
          /** How many to return. From 1 to 175. Default: 50. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: Card[];
              meta: {
                total: number;
                limit: number;
                offset: number;
                hasMore: boolean;
                /** Terms that name something the catalogue has none of, and display terms that were ignored. */
                warnings: { column: number; message: string }[];
                /** If nothing was found, the name that the query most nearly spells. */
                suggestion?: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/named": {
    /** Get a card by its name */
    get: {
      parameters: {
        query: {
          /** At most 500 characters. */
          name: string;
          /** At most 20 characters. */
          set?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Card } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/autocomplete": {
    /** Complete a card's name */
    get: {
      parameters: {
        query: {
          /** The start of a name, or part of one. A typo is forgiven. At most 500 characters. */
          q: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: string[] } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/terms": {
    /** Complete a search keyword or its value */
    get: {
      parameters: {
        query: {
          /** The term that is being typed, such as `ota` or `otag:rem`. At most 200 characters. */
          q: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: string[] } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/random": {
    /** Get a random card */
    get: {
      parameters: {
        query?: {
          /** A query in Scryfall's syntax. An empty one matches every card. Default: "". */
          q?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Card } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/{id}": {
    /** Get a card by its Scryfall id or Oracle id */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: Card } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/{id}/printings": {
    /** List a card's printings, newest first */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** How many to return. From 1 to 175. Default: 50. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: Card[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/{id}/details": {
    /** Get a card's rulings, tags, foreign names, tokens and related cards */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: CardDetails } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/sets": {
    /** List the sets, newest first */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 2000. Default: 100. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                code: string;
                name: string;
                type: string;
                releasedAt: string;
                digital: boolean;
                printings: number;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/boosters": {
    /** List the boosters that a table can open, newest first */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 2000. Default: 100. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                /** What to put in `boosters.sets` when opening a table. */
                code: string;
                name: string;
                kind: "draft" | "jumpstart";
                releasedAt: string;
                /** False for an imitation, which goes by rarity alone. */
                isReal: boolean;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/formats": {
    /** List the formats that a deck can be checked in */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 2000. Default: 100. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                minCards: number;
                maxCards: number | null;
                maxSideboard: number | null;
                maxCopies: number | null;
                /** Whether a deck has a command zone. */
                commander: boolean;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/catalogue": {
    /** Get the catalogue's size, age and sync progress */
    get: {
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                kind: "starter" | "sync" | "import";
                cards: number;
                printings: number;
                installedAt: string | null;
                exportedAt: string | null;
                sync: { state: "idle" | "offline" } | {
                  state: "syncing";
                  progress: { step: "reading"; bytes: number; totalBytes: number | null } | { step: "retrying"; reason: string; waitMs: number } | { step: "indexing" } | null;
                } | { state: "failed"; message: string };
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/verify": {
    /** Price a list and judge it by the budget rules */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list: string;
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                name: string | null;
                approved: boolean;
                rules: BudgetRules;
                mainCents: number;
                sideboardCents: number;
                mainCount: number;
                sideboardCount: number;
                hash: string;
                legacyHash: string;
                problems: {
                  code: "unreadable" | "unknown-card" | "not-a-deck-card" | "no-price" | "banned" | "not-in-pool" | "too-many-copies" | "too-few-cards" | "sideboard-too-large" | "over-budget" | "not-legal" | "over-bracket";
                  line: number;
                  message: string;
                  mend?: { from: string; to: string };
                }[];
                items: PricedItem[];
                overruns: {
                  board: "main" | "sideboard";
                  overCents: number;
                  cuts: { count: number; name: string; savedCents: number }[];
                }[];
                /** With a play format: what was assumed or left unchecked. */
                notes?: string[];
                bracket?: Bracket;
                prices: { sample: boolean; asOf: string | null; dated: boolean };
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cheaper": {
    /** Suggest cheaper cards for each board that is over budget */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list?: string;
            /** A saved deck, in place of a list. */
            deckId?: string;
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { plans: SwapPlan[] } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/rules": {
    /** Get the group's budget rules */
    get: {
      responses: {
        200: { content: { "application/json": { data: BudgetRules } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/examples/decks": {
    /** Get the example decks */
    get: {
      responses: {
        200: {
          content: { "application/json": { data: { id: string; name: string; list: string }[] } };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/examples/cubes": {
    /** Get the example cubes */
    get: {
      responses: {
        200: {
          content: { "application/json": { data: { id: string; name: string; list: string }[] } };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/account": {
    /** Sign up, and be signed in */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 1000 characters. */
            name: string;
            /** At most 1000 characters. */
            password: string;
          };
        };
      };
      responses: {
        201: { content: { "application/json": { data: User } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/account/password": {
    /** Change my password, and sign out elsewhere */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 1000 characters. */
            current: string;
            /** At most 1000 characters. */
            password: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/account/delete": {
    /** Delete my account and everything that it owns */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 1000 characters. */
            password: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/session": {
    /** Say who I am */
    get: {
      responses: {
        200: {
          content: { "application/json": { data: { user: User | null; signUpOpen: boolean } } };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Sign in */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 1000 characters. */
            name: string;
            /** At most 1000 characters. */
            password: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: User } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Sign out */
    delete: {
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/keys": {
    /** List my API keys */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 100. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                /** The first characters of the key. */
                prefix: string;
                scopes: ("decks:read" | "decks:write" | "cubes:read" | "cubes:write" | "collections:read" | "collections:write" | "stamps:read" | "stamps:write" | "leagues:read" | "leagues:write" | "drafts:read" | "drafts:write" | "tournaments:read" | "tournaments:write")[];
                createdAt: string;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Make an API key */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
            scopes: ("decks:read" | "decks:write" | "cubes:read" | "cubes:write" | "collections:read" | "collections:write" | "stamps:read" | "stamps:write" | "leagues:read" | "leagues:write" | "drafts:read" | "drafts:write" | "tournaments:read" | "tournaments:write")[];
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                /** The first characters of the key. */
                prefix: string;
                scopes: ("decks:read" | "decks:write" | "cubes:read" | "cubes:write" | "collections:read" | "collections:write" | "stamps:read" | "stamps:write" | "leagues:read" | "leagues:write" | "drafts:read" | "drafts:write" | "tournaments:read" | "tournaments:write")[];
                createdAt: string;
                /** It is never shown again. */
                key: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/keys/{id}": {
    /** Revoke an API key */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/account/discord": {
    /** See which Discord user is linked to my account */
    get: {
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                /** Null if no Discord user is linked. */
                name: string | null;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Unlink my Discord user */
    delete: {
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/account/discord/code": {
    /** Get a code for the Discord bot's /link command */
    post: {
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                code: string;
                /** How long the code lasts. */
                minutes: number;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks": {
    /** List my decks, the last changed first */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: DeckSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Create a deck */
    post: {
      parameters: {
        header?: {
          /** Sent again with the same body within 24 hours, it gets the first reply again and changes nothing. At most 255 characters. */
          "idempotency-key"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name: string;
            format?: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget" | null;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            /** The Scryfall id of a printing. */
            coverCardId?: string | null;
            /** A league to build for. The deck takes its format. At most 100 characters. */
            leagueId?: string | null;
            /** All the cards, in any deck format that Deckwright reads. */
            list?: string;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: Deck;
              /** Warnings about the list, if there are any. */
              meta?: {
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/explore/decks": {
    /** Search the public decks by name, owner, format and commander */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: DeckSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}": {
    /** Get a deck */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Edit a deck */
    patch: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
            format?: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget" | null;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            /** The Scryfall id of a printing. */
            coverCardId?: string | null;
            /** A league to build for. The deck takes its format. At most 100 characters. */
            leagueId?: string | null;
            /** All the cards, in any deck format that Deckwright reads. */
            list?: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: Deck;
              /** Warnings about the list, if there are any. */
              meta?: {
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a deck and its versions */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/cards/batch": {
    /** Add and remove cards, all or none */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Sent again with the same body within 24 hours, it gets the first reply again and changes nothing. At most 255 characters. */
          "idempotency-key"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 500 items. */
            cards: {
              /** At most 1000 characters. */
              name?: string;
              /** The Scryfall id of a printing, in place of a name. */
              cardId?: string;
              /** Default: "main". */
              zone?: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
              /** Copies to add; a negative number removes. From -9999 to 9999. */
              count: number;
              finish?: "foil" | "etched";
            }[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/clone": {
    /** Make my own private copy of a deck */
    post: {
      parameters: { path: { id: string } };
      requestBody?: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
          } | null;
        };
      };
      responses: {
        201: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/export": {
    /** Export all my decks */
    get: {
      parameters: {
        query?: {
          /** Default: "text". */
          format?: "text" | "arena" | "mtgo" | "mtgo-text" | "mwdeck" | "cockatrice" | "xmage" | "octgn" | "json" | "deckform" | "forge" | "csv";
          /** How many to return. From 1 to 100. Default: 100. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: DeckFile[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/export": {
    /** Export a deck */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Default: "text". */
          format?: "text" | "arena" | "mtgo" | "mtgo-text" | "mwdeck" | "cockatrice" | "xmage" | "octgn" | "json" | "deckform" | "forge" | "csv";
        };
      };
      responses: {
        200: { content: { "application/json": { data: DeckFile } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/stats": {
    /** Get a deck's curve, colours, odds and price */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                cards: number;
                lands: number;
                /** Copies that the catalogue lacks. */
                unknown: number;
                types: { type: string; count: number }[];
                /** Spells by mana value, from 0; the last is for 7 and over. */
                curve: number[];
                averageManaValue: number | null;
                colors: {
                  color: "W" | "U" | "B" | "R" | "G";
                  pips: number;
                  landSources: number;
                  otherSources: number;
                }[];
                /** The chance of exactly 0 to 7 lands in the opening hand. */
                openingLands: number[];
                price: { cents: number; unpriced: number };
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/legality": {
    /** Check a deck against a format */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Its league's rules or its own format, unless given. */
          format?: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget";
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                legal: boolean;
                /** The format's name. */
                format: string;
                problems: { card: string | null; message: string }[];
                /** What was assumed or left unchecked. */
                notes: string[];
                bracket?: Bracket;
                /** In Commander. Null if the combos are not installed. */
                combos?: {
                  /** How many combos the deck has. Only the most played are listed. */
                  total: number;
                  included: {
                    /** The combo's page at Commander Spellbook. */
                    url: string;
                    cards: string[];
                    /** Kinds of card that it also needs. The deck is not checked for them. */
                    alsoNeeds: string[];
                    results: string[];
                  }[];
                  /** Combos that lack one card that the deck may play. */
                  near: {
                    /** The combo's page at Commander Spellbook. */
                    url: string;
                    cards: string[];
                    /** Kinds of card that it also needs. The deck is not checked for them. */
                    alsoNeeds: string[];
                    results: string[];
                    missing: string;
                  }[];
                } | null;
                /** In Commander: the tokens that the deck makes. */
                tokens?: { name: string; cards: string[] }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/versions": {
    /** List a deck's versions, the newest first */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                version: number;
                /** What changed, in a line. */
                change: string;
                createdAt: string;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/versions/{version}": {
    /** Get a deck as it was */
    get: {
      parameters: {
        path: {
          id: string;
          /** From 1 to 1000000000. */
          version: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                name: string;
                format: string | null;
                description: string | null;
                /** Anyone with the id can read what is unlisted. What is public is also listed. */
                visibility: "private" | "unlisted" | "public";
                coverCardId: string | null;
                cards: DeckCard[];
                version: number;
                /** What changed, in a line. */
                change: string;
                createdAt: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/diff": {
    /** Compare two versions */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** The version before `to`, unless given. From 1 to 1000000000. */
          from?: number;
          /** The latest version, unless given. From 1 to 1000000000. */
          to?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                from: number;
                to: number;
                details: {
                  field: "name" | "format" | "description" | "visibility" | "coverCardId";
                  before: string | null;
                  after: string | null;
                }[];
                cards: {
                  zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
                  name: string;
                  before: number;
                  after: number;
                }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/versions/{version}/restore": {
    /** Make an old version the latest, but for its visibility */
    post: {
      parameters: {
        path: {
          id: string;
          /** From 1 to 1000000000. */
          version: number;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/check": {
    /** Read a list and report on it, without saving */
    post: {
      requestBody: {
        content: {
          "application/json": {
            list: string;
            /** The list's own, unless given. */
            format?: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget";
            /** Changes to the rules of the "budget" format, such as a league's. */
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
            /** Guess the name, format and commanders that the list does not give. */
            recognise?: boolean;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: ListReport } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/merge": {
    /** Save what an editor changed, and keep what others did meanwhile */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** The deck as the editor last had it from the server. */
            before: {
              /** At most 200 characters. */
              name: string;
              format: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget" | null;
              /** At most 10000 characters. */
              description: string | null;
              coverCardId: string | null;
              /** At most 2000 items. */
              cards: {
                name: string;
                zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
                /** From 1 to 9999. */
                count: number;
                /** The Scryfall id of the printing, if one was chosen. */
                cardId?: string;
                set?: string;
                number?: string;
                finish?: "foil" | "etched";
                tags?: string[];
              }[];
            };
            after: {
              /** At most 200 characters. */
              name: string;
              format: "standard" | "pioneer" | "modern" | "legacy" | "vintage" | "pauper" | "penny" | "premodern" | "historic" | "timeless" | "commander" | "brawl" | "standardbrawl" | "oathbreaker" | "limited" | "paper-dreadful" | "budget" | null;
              /** At most 10000 characters. */
              description: string | null;
              coverCardId: string | null;
              /** At most 2000 items. */
              cards: {
                name: string;
                zone: "commander" | "companion" | "main" | "sideboard" | "maybeboard";
                /** From 1 to 9999. */
                count: number;
                /** The Scryfall id of the printing, if one was chosen. */
                cardId?: string;
                set?: string;
                number?: string;
                finish?: "foil" | "etched";
                tags?: string[];
              }[];
            };
            /** A version of the editor's own to fold this into, if it is the latest and recent. */
            amend?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cards/collection": {
    /** Get many cards by name or id, in order, with null for each that is unknown */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 250 items. */
            cards: {
              /** At most 1000 characters. */
              name?: string;
              /** At most 1000 characters. */
              cardId?: string;
              /** At most 1000 characters. */
              set?: string;
            }[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: (PricedCard | null)[] } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes": {
    /** List my cubes, the last changed first */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: CubeSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Save a cube */
    post: {
      parameters: {
        header?: {
          /** Sent again with the same body within 24 hours, it gets the first reply again and changes nothing. At most 255 characters. */
          "idempotency-key"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name: string;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list?: string;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: Cube;
              /** Warnings about the list, if there are any. */
              meta?: {
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/explore/cubes": {
    /** Search the public cubes by name and owner */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: CubeSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}": {
    /** Get a cube with its list */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: Cube } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Edit or share a cube */
    patch: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list?: string;
            /** The version that was edited. If the cube has changed since: 409. */
            version?: number;
            /** Why the change was made. It is shown with the version. At most 500 characters. */
            note?: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: Cube;
              /** Warnings about the list, if there are any. */
              meta?: {
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a cube */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/cards/batch": {
    /** Add, remove, swap and tag cards, all or none */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Sent again with the same body within 24 hours, it gets the first reply again and changes nothing. At most 255 characters. */
          "idempotency-key"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 1000 items. */
            cards: CubeChangeInput[];
            /** Why the change was made. It is shown with the version. At most 500 characters. */
            note?: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: Cube;
              /** Warnings about the list, if there are any. */
              meta?: {
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/clone": {
    /** Make my own private copy of a cube */
    post: {
      parameters: { path: { id: string } };
      requestBody?: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
          } | null;
        };
      };
      responses: {
        201: { content: { "application/json": { data: Cube } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/co-owned/cubes": {
    /** List the cubes that I co-own, the last changed first */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: CubeSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/co-owners": {
    /** Let another account edit a cube */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** An account's name. At most 200 characters. */
            name: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { coOwners: string[] } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/co-owners/{name}": {
    /** Remove a co-owner, or stop being one */
    delete: {
      parameters: { path: { id: string; name: string } };
      responses: {
        200: { content: { "application/json": { data: { coOwners: string[] } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/check": {
    /** Check a list, and whether it supplies a table */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
            /** Keep cards that the catalogue lacks, by name. */
            allowUnknown?: boolean;
            /** 8 by default. From 1 to 32. */
            players?: number;
            /** For each player; by default as the list says. From 1 to 100. */
            packs?: number;
            /** Instead of the list's setting. */
            withReplacement?: boolean;
            /** Instead of the list's setting. */
            duplicateProtection?: boolean;
            /** Instead of the list's setting. */
            colorBalance?: boolean;
            /** For a list with no slots. From 1 to 1000. */
            packSize?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeReport } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/read": {
    /** Check a list, and get the cube that it makes */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
            /** Keep cards that the catalogue lacks, by name. */
            allowUnknown?: boolean;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                report: CubeReport;
                /** What `readCube` of the library gives; null if it has over 20,000 different cards, or would pass 32 MB. */
                cube: unknown;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/check": {
    /** Check a saved cube */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** 8 by default. From 1 to 32. */
          players?: number;
          /** For each player; by default as the list says. From 1 to 100. */
          packs?: number;
          /** Instead of the list's setting. */
          withReplacement?: string;
          /** Instead of the list's setting. */
          duplicateProtection?: string;
          /** Instead of the list's setting. */
          colorBalance?: string;
          /** For a list with no slots. From 1 to 1000. */
          packSize?: number;
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeReport } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/stats": {
    /** Count a cube's colours, curve and types */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                copies: number;
                names: number;
                unknown: number;
                colors: Record<string, number>;
                curve: Record<string, number>;
                types: Record<string, number>;
                rarities: Record<string, number>;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/odds": {
    /** Get each card's expected copies a pack */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** 8 by default. From 1 to 32. */
          players?: number;
          /** For each player; by default as the list says. From 1 to 100. */
          packs?: number;
          /** Instead of the list's setting. */
          withReplacement?: string;
          /** Instead of the list's setting. */
          duplicateProtection?: string;
          /** Instead of the list's setting. */
          colorBalance?: string;
          /** For a list with no slots. From 1 to 1000. */
          packSize?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                method: "exact" | "simulated";
                simulatedPacks: number;
                players: number;
                packs: number;
                cards: { name: string; perPack: number; exact: boolean }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/packs": {
    /** Deal sample packs */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** From 1 to 1000. Default: 1. */
          count?: number;
          /** The same seed deals the same packs. By default, a new one. At most 200 characters. */
          seed?: string;
          /** Packs to a round; by default the count is one whole draft. From 1 to 1000. */
          players?: number;
          /** Instead of the list's setting. */
          withReplacement?: string;
          /** Instead of the list's setting. */
          duplicateProtection?: string;
          /** Instead of the list's setting. */
          colorBalance?: string;
          /** For a list with no slots. From 1 to 1000. */
          packSize?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                seed: string;
                packs: {
                  name: string;
                  colors: ("W" | "U" | "B" | "R" | "G")[];
                  slot: string;
                  sheet: string;
                  foil: boolean;
                }[][];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections": {
    /** List my collection, and those that are shown to me */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                id: string;
                owner: string;
                /** How much of it the caller sees. */
                shows: "own" | "all" | "trade";
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Create my collection, empty */
    post: {
      responses: {
        201: { content: { "application/json": { data: Collection } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}": {
    /** Get a collection's binders, counts and value */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: Collection } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete my collection and its versions */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/cards": {
    /** Search a collection */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** A query in Scryfall's syntax. Default: "". */
          q?: string;
          /** A binder's name. An empty one means the rows in no binder. At most 200 characters. */
          binder?: string;
          /** Default: "name". */
          order?: "name" | "price" | "count";
          /** How many to return. From 1 to 175. Default: 50. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: PricedCollectionRow[];
              meta: {
                total: number;
                limit: number;
                offset: number;
                hasMore: boolean;
                copies: number;
                cents: number;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/cards/batch": {
    /** Add and remove cards, all or none */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** At most 500 items. */
            cards: {
              /** At most 200 characters. */
              name?: string;
              /** Copies to add; a negative number removes. From -1000000 to 1000000. */
              count: number;
              /** The Scryfall id of a printing. At most 200 characters. */
              cardId?: string;
              /** At most 200 characters. */
              set?: string;
              /** At most 200 characters. */
              setName?: string;
              /** At most 200 characters. */
              number?: string;
              finish?: "foil" | "etched";
              condition?: "M" | "NM" | "EX" | "LP" | "MP" | "HP" | "D";
              /** Scryfall's code. Absent for English. */
              language?: "en" | "fr" | "de" | "es" | "it" | "zhs" | "ja" | "pt" | "ru" | "ko" | "zht" | "he" | "la" | "grc" | "ar" | "sa" | "ph" | "qya";
              /** At most 200 characters. */
              binder?: string;
              /** From 0 to 100000000000. */
              paidCents?: number;
              currency?: string;
              /** How many of the copies that are added or removed are for trade. */
              tradeCount?: number;
              wish?: true;
              proxy?: true;
            }[];
            /** The version that the change is meant for. If the collection has changed since, the reply is 409. From 1 to 1000000000. */
            version?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Collection } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/binders": {
    /** Remove a binder with its cards */
    delete: {
      parameters: {
        path: { id: string };
        query: {
          /** A binder's name. An empty one means the rows in no binder. At most 200 characters. */
          name: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Collection } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/shares": {
    /** Choose what a member sees of my collection */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** A member's name. At most 200 characters. */
            name: string;
            /** All the cards, only those for trade, or nothing. */
            shows: "all" | "trade" | null;
          };
        };
      };
      responses: {
        200: {
          content: { "application/json": { data: { name: string; shows: "all" | "trade" }[] } };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/versions": {
    /** List my collection's versions, the newest first */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: { version: number; change: string; createdAt: string }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/versions/{version}/restore": {
    /** Put my collection back as it was, in a new version */
    post: {
      parameters: { path: { id: string; version: number } };
      responses: {
        200: { content: { "application/json": { data: Collection } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/import": {
    /** Import cards, or see what that would change */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** A tool's export or a plain list, as text. */
            list?: string;
            /** The bytes of such a file or of an Excel workbook, in base64 on one line. */
            file?: string;
            /** Default: "add". */
            mode?: "add" | "replaceBinders" | "replaceAll";
            /** Puts every row in this binder, whatever the file says. At most 200 characters. */
            binder?: string;
            /** Only say what would change. Default: false. */
            preview?: boolean;
            /** The version that the change is meant for. If the collection has changed since, the reply is 409. From 1 to 1000000000. */
            version?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: CollectionImport } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/{id}/export": {
    /** Export my collection */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** csv has every field. Default: "csv". */
          format?: "moxfield" | "manabox" | "csv";
          /** A binder's name. An empty one means the rows in no binder. At most 200 characters. */
          binder?: string;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                filename: string;
                content: string;
                diagnostics: { severity: "error" | "warning"; line: number; message: string }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/collections/missing": {
    /** List what a deck or a cube needs that I do not own, and who has it */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A list, or a link to one. */
            list?: string;
            /** What the list is. Default: "deck". */
            kind?: "deck" | "cube";
            /** A saved deck. With a list too, the list stands for that deck. */
            deckId?: string;
            /** A saved cube. */
            cubeId?: string;
            /** Where the list names a printing, count only that one. Default: false. */
            samePrinting?: boolean;
            /** Leave out the copies that my other decks use. Default: false. */
            spareOnly?: boolean;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: MissingCards } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/versions": {
    /** List a cube's versions, the newest first */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                version: number;
                /** What changed, in a line. */
                change: string;
                note: string | null;
                createdAt: string;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/versions/{version}": {
    /** Get a cube as it was */
    get: {
      parameters: {
        path: {
          id: string;
          /** From 1 to 1000000000. */
          version: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                name: string;
                description: string | null;
                /** Anyone with the id can read what is unlisted. What is public is also listed. */
                visibility: "private" | "unlisted" | "public";
                /** Copies, over all sheets. */
                cardCount: number;
                list: string;
                version: number;
                /** What changed, in a line. */
                change: string;
                note: string | null;
                createdAt: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/diff": {
    /** Compare two versions of a cube */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** The version before `to`, unless given. From 1 to 1000000000. */
          from?: number;
          /** The latest version, unless given. From 1 to 1000000000. */
          to?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                from: number;
                to: number;
                details: {
                  field: "name" | "description" | "visibility";
                  before: string | null;
                  after: string | null;
                }[];
                cards: { zone: "main" | "maybeboard"; name: string; before: number; after: number }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/versions/{version}/restore": {
    /** Make a cube's old version the latest, but for its visibility */
    post: {
      parameters: {
        path: {
          id: string;
          /** From 1 to 1000000000. */
          version: number;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Cube } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/contents": {
    /** Get a list's cards, with their tags, prices and tokens */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              /** Null if the list has over 20,000 different cards, or the reply would pass 32 MB. */
              data: {
                /** As in the cube that `POST /cubes/read` gives, and then the maybeboard's. */
                cards: unknown[];
                entries: {
                  /** A position in `cards`. */
                  card: number;
                  copies: number;
                  /** Null on the maybeboard. */
                  sheet: string | null;
                  tags: string[];
                  /** The price of a copy, in its cheapest paper printing. */
                  cents: number | null;
                }[];
                tokens: { name: string; makers: string[] }[];
              } | null;
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/filter": {
    /** Find a list's cards that match a search, in which tag: is the cube's own tags */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
            /** At most 1000 characters. */
            q: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              /** The cards' ids. */
              data: string[];
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/change": {
    /** Make a batch of changes to a list, and save nothing */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
            /** At most 1000 items. */
            cards: CubeChangeInput[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { list: string } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/compare": {
    /** Get the cards that came into a list and went out of it */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            before: string;
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            after: string;
          };
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: { zone: "main" | "maybeboard"; name: string; before: number; after: number }[];
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/export": {
    /** Write a list for another tool */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list: string;
            /** At most 200 characters. Default: "Cube". */
            name?: string;
            /** `draftmancer`, `cubecobra`, `names`, or a deck file format. Default: "draftmancer". */
            format?: "draftmancer" | "cubecobra" | "names" | "text" | "arena" | "mtgo" | "mtgo-text" | "mwdeck" | "cockatrice" | "xmage" | "octgn" | "json" | "deckform" | "forge" | "csv";
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeFile } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/export": {
    /** Write a saved cube for another tool */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** `draftmancer`, `cubecobra`, `names`, or a deck file format. Default: "draftmancer". */
          format?: "draftmancer" | "cubecobra" | "names" | "text" | "arena" | "mtgo" | "mtgo-text" | "mwdeck" | "cockatrice" | "xmage" | "octgn" | "json" | "deckform" | "forge" | "csv";
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeFile } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/drafts": {
    /** List a cube's finished drafts, with their decks and results */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** How many to return. From 1 to 10. Default: 10. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: CubeDraft[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/drafts/{draftId}": {
    /** Take a draft out of a cube's statistics */
    delete: {
      parameters: { path: { id: string; draftId: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/draft-stats": {
    /** Get how a cube's cards and colours fare in its drafts */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Whose seats to count. Default: "people". */
          by?: "people" | "bots";
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeFigures } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/cubes/{id}/draft-stats/export": {
    /** Get those figures as CSV */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Whose seats to count. Default: "people". */
          by?: "people" | "bots";
          /** Default: "cards". */
          table?: "cards" | "pairs";
        };
      };
      responses: {
        200: { content: { "application/json": { data: CubeFile } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps": {
    /** List my stamps, the newest first */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: StampSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Stamp the verdict on a list or a saved deck */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list?: string;
            /** A saved deck, in place of a list. */
            deckId?: string;
            /** At most 200 characters. */
            name?: string;
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
          };
        };
      };
      responses: {
        201: { content: { "application/json": { data: StampView } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps/key": {
    /** Get the public key that checks this site's stamps */
    get: {
      responses: {
        200: { content: { "application/json": { data: StampKey } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps/check": {
    /** Check a stamp's file against this site's key, and a list against it */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** The text of a stamp's file. */
            stamp: string;
            /** A deck list in any format, or a link to one. */
            list?: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: StampCheck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps/{id}": {
    /** Get a stamp, with today's prices */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: StampView } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a stamp's page; its file stays valid */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps/{id}/file": {
    /** Get a stamp's file */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": { data: { filename: string; mediaType: string; content: string } };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/stamps/{id}/check": {
    /** Check a list against a stamp */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list?: string;
            /** A saved deck, in place of a list. */
            deckId?: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: StampCheck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues": {
    /** List the leagues that I organise */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: LeagueSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Create a league, unlisted and with hidden lists unless told */
    post: {
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name: string;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            startsAt?: string | null;
            endsAt?: string | null;
            /** Until the start, each list is seen by its player alone. */
            hideLists?: boolean;
            /** New players may enter after the start. */
            lateEntries?: boolean;
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
          };
        };
      };
      responses: {
        201: { content: { "application/json": { data: League } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/explore/leagues": {
    /** Search the public leagues by name and organiser */
    get: {
      parameters: {
        query?: {
          /** Words to look for, in any order. At most 200 characters. */
          q?: string;
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: LeagueSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues/{id}": {
    /** Get a league with its rules and entries */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: League } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Edit a league */
    patch: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** At most 200 characters. */
            name?: string;
            /** At most 10000 characters. */
            description?: string | null;
            /** Anyone with the id can read what is unlisted. What is public is also listed. */
            visibility?: "private" | "unlisted" | "public";
            startsAt?: string | null;
            endsAt?: string | null;
            /** Until the start, each list is seen by its player alone. */
            hideLists?: boolean;
            /** New players may enter after the start. */
            lateEntries?: boolean;
            rules?: {
              /** At most 100 characters. */
              name?: string;
              /** From 0 to 1000000000. */
              minCards?: number;
              /** From 0 to 1000000000. */
              maxSideboard?: number;
              /** From 1 to 1000000000. */
              maxCopies?: number;
              /** From 0 to 1000000000. */
              mainCents?: number;
              /** From 0 to 1000000000. */
              sideboardCents?: number;
              /** At most 5000 items. */
              free?: string[];
              /** At most 5000 items. */
              banned?: string[];
              /** A search, such as "f:pioneer", that cards must match. At most 1000 characters. */
              pool?: string | null;
              /** How long after a sync or an import prices still count for a stamp. From 0 to 1000000000. */
              maxPriceAgeHours?: number;
              /** A play format, such as "commander", in which the deck must also be legal. At most 100 characters. */
              format?: string | null;
              /** The highest Commander bracket allowed. From 2 to 5. */
              maxBracket?: number | null;
            };
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: League } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a league */
    delete: {
      parameters: { path: { id: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues/{id}/entries": {
    /** Enter a deck, or replace my entry, and get its stamp */
    post: {
      parameters: { path: { id: string } };
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list?: string;
            /** A saved deck, in place of a list. */
            deckId?: string;
            /** At most 200 characters. */
            name?: string;
          };
        };
      };
      responses: {
        201: { content: { "application/json": { data: StampView } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues/{id}/entries/{entryId}": {
    /** Withdraw my entry or, as the organiser, remove one */
    delete: {
      parameters: { path: { id: string; entryId: string } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues/{id}/entries/{entryId}/check": {
    /** Check a list against a player's entry */
    post: {
      parameters: { path: { id: string; entryId: string } };
      requestBody: {
        content: {
          "application/json": {
            /** A deck list in any format, or a link to one. */
            list?: string;
            /** A saved deck, in place of a list. */
            deckId?: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: EntryCheck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/links": {
    /** Fetch the list behind a deck or cube link */
    post: {
      requestBody: {
        content: {
          "application/json": {
            url: string;
            /** Refuses a link to the other kind. */
            kind?: "deck" | "cube";
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: LinkedList } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/addresses": {
    /** List the addresses at which other devices reach this server */
    get: {
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                /** The public address if one is set. The network's go only to this machine. */
                urls: string[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/openapi.json": {
    /** Get this API's OpenAPI document */
    get: {
      responses: {
        200: { content: { "application/json": Record<string, unknown> } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts": {
    /** List the tables that I host or sit at */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                status: "lobby" | "running" | "paused" | "finished";
                createdAt: string;
                updatedAt: string;
                mode?: string;
                /** The names of the players whose turn it is. */
                waitingFor?: string[];
                isMyTurn?: boolean;
              }[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Open a table */
    post: {
      requestBody: {
        content: {
          "application/json": {
            mode?: "booster" | "sealed" | "winston" | "winchester" | "grid" | "rochester" | "rotisserie" | "housman" | "minesweeper" | "solomon" | "auction" | "glimpse" | "supreme" | "team" | "team-sealed";
            /** From 1 to 32. */
            seats?: number;
            /** For each seat. From 1 to 100. */
            packs?: number;
            /** Only for a list with no slots. From 1 to 1000. */
            packSize?: number;
            /** By round, repeating. Within a round the numbers go by turn, and the last one repeats. At most 100 items. */
            boosterSettings?: {
              /** At most 100 items. */
              picks: number[];
              /** At most 100 items. */
              burns: number[];
            }[];
            withReplacement?: boolean;
            duplicateProtection?: boolean;
            colorBalance?: boolean;
            /** After this long the player's selection is taken, or else a bot picks. From 1 to 604800. */
            timerSeconds?: number | null;
            /** How the time changes as a booster pack empties. */
            timerStyle?: "flat" | "falling" | "tournament";
            /** The pause after a booster draft's first round. Later ones are longer. From 0 to 600. */
            reviewSeconds?: number;
            /** The mode's own settings. A change keeps those that it does not name. */
            modeSettings?: Record<string, number | boolean | string>;
            shuffleSeats?: boolean;
            /** Whether anyone with the link can see every seat's cards once the draft is over. */
            openLog?: boolean;
            /** Whether a player may ask what a bot would pick. */
            pickAdvice?: boolean;
            /** Give this, `example`, `list` or `boosters`. */
            cubeId?: string;
            /** An id from /examples/cubes. */
            example?: string;
            /** A custom card list, or a text or CSV export from Cube Cobra. */
            list?: string;
            boosters?: {
              /** Codes from /boosters, round by round. At most 12 items. */
              sets?: string[];
              /** Make each pack from any of the sets, or of random ones if none is given. */
              chaos?: boolean;
            };
            /** At most 200 characters. */
            name?: string;
            /** Seats the host under this name. At most 40 characters. */
            player?: string;
            /** Start at once, against bots. */
            start?: boolean;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                /** Shown only now. Send it as X-Seat-Token. */
                token: string;
                table: DraftTable;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}": {
    /** See a table from my seat */
    get: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Change a table's settings, or pause it */
    patch: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            mode?: "booster" | "sealed" | "winston" | "winchester" | "grid" | "rochester" | "rotisserie" | "housman" | "minesweeper" | "solomon" | "auction" | "glimpse" | "supreme" | "team" | "team-sealed";
            /** From 1 to 32. */
            seats?: number;
            /** For each seat. From 1 to 100. */
            packs?: number;
            /** Only for a list with no slots. From 1 to 1000. */
            packSize?: number;
            /** By round, repeating. Within a round the numbers go by turn, and the last one repeats. At most 100 items. */
            boosterSettings?: {
              /** At most 100 items. */
              picks: number[];
              /** At most 100 items. */
              burns: number[];
            }[];
            withReplacement?: boolean;
            duplicateProtection?: boolean;
            colorBalance?: boolean;
            /** After this long the player's selection is taken, or else a bot picks. From 1 to 604800. */
            timerSeconds?: number | null;
            /** How the time changes as a booster pack empties. */
            timerStyle?: "flat" | "falling" | "tournament";
            /** The pause after a booster draft's first round. Later ones are longer. From 0 to 600. */
            reviewSeconds?: number;
            /** The mode's own settings. A change keeps those that it does not name. */
            modeSettings?: Record<string, number | boolean | string>;
            shuffleSeats?: boolean;
            /** Whether anyone with the link can see every seat's cards once the draft is over. */
            openLog?: boolean;
            /** Whether a player may ask what a bot would pick. */
            pickAdvice?: boolean;
            /** At most 200 characters. */
            name?: string;
            paused?: boolean;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a table */
    delete: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/summary": {
    /** See whose turn it is */
    get: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                status: "lobby" | "running" | "paused" | "finished";
                createdAt: string;
                updatedAt: string;
                mode?: string;
                /** The names of the players whose turn it is. */
                waitingFor?: string[];
                isMyTurn?: boolean;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/start": {
    /** Start the draft */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/actions": {
    /** Pick, or answer a question */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            type: "pick";
            /** The id of the prompt that this answers. At most 40 characters. */
            prompt: string;
            /** At most 100 items. Default: []. */
            picks?: number[];
            /** At most 100 items. Default: []. */
            burns?: number[];
            /** At most 200 items. Default: []. */
            use?: {
              card: number;
              effect: "FaceUp" | "Reveal" | "NotePassingPlayer" | "NoteDraftedCards" | "ChooseColors" | "AetherSearcher" | "CanalDredger" | "ArchdemonOfPaliano" | "RemoveDraftCard" | "CogworkLibrarian" | "AgentOfAcquisitions" | "LeovoldsOperative" | "NoteCardName" | "NoteCreatureName" | "NoteCreatureTypes" | "TrackRemovedCardsNames" | "TrackRemovedCardsSubtypes" | "CogworkGrinder" | "BurnAfterPicking" | "AddBooster" | "AddCards";
            }[];
          } | {
            type: "choice";
            /** The id of the prompt that this answers. At most 40 characters. */
            prompt: string;
            option?: number;
            /** For a prompt's `input`, except bids. At most 100 items. */
            cards?: number[];
            /** One for each of the prompt's cards. At most 100 items. */
            bids?: number[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/selection": {
    /** Mark cards for the timer to take */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** The id of the prompt that this answers. At most 40 characters. */
            prompt: string;
            /** At most 100 items. Default: []. */
            picks?: number[];
            /** At most 100 items. Default: []. */
            burns?: number[];
            /** At most 200 items. Default: []. */
            use?: {
              card: number;
              effect: "FaceUp" | "Reveal" | "NotePassingPlayer" | "NoteDraftedCards" | "ChooseColors" | "AetherSearcher" | "CanalDredger" | "ArchdemonOfPaliano" | "RemoveDraftCard" | "CogworkLibrarian" | "AgentOfAcquisitions" | "LeovoldsOperative" | "NoteCardName" | "NoteCreatureName" | "NoteCreatureTypes" | "TrackRemovedCardsNames" | "TrackRemovedCardsSubtypes" | "CogworkGrinder" | "BurnAfterPicking" | "AddBooster" | "AddCards";
            }[];
            option?: number;
            /** For a prompt's `input`, except bids. At most 100 items. */
            cards?: number[];
            /** One for each of the prompt's cards. At most 100 items. */
            bids?: number[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats": {
    /** Take a seat */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 40 characters. */
            name: string;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                /** Shown only now. Send it as X-Seat-Token. */
                token: string;
                table: DraftTable;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}": {
    /** Hand a seat to a bot, or back */
    patch: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: { content: { "application/json": { isBot: boolean } } };
      responses: {
        200: { content: { "application/json": { data: DraftTable } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Leave the lobby, or remove a player from it */
    delete: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Get a seat's pool, deck and picks */
    get: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftResult } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/queue": {
    /** Set my queue of picks */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 100 items. */
            cards: number[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/sideboard": {
    /** Set my sideboard */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 2000 items. */
            cards: number[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/chat": {
    /** Say something at the table */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 255 characters. */
            text: string;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/ready-check": {
    /** Ask whether everyone is ready */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/ready": {
    /** Say whether I am ready */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: { content: { "application/json": { isReady: boolean } } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seating": {
    /** Arrange the seats */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** The players' present seats, in their new order. At most 32 items. */
            order: number[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/host": {
    /** Make a player the host */
    post: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/skip": {
    /** Take an absent player's turn as the timer would */
    post: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/spectators": {
    /** Make a spectator link, in place of any other */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                /** Shown only now. Send it as X-Seat-Token. */
                token: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Turn the spectator link off */
    delete: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/advice": {
    /** Ask what a bot would pick in my place */
    get: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: DraftAdvice } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/build": {
    /** Set my deck */
    patch: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: { content: { "application/json": DraftBuildInput } };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/export": {
    /** Export a seat's deck or pool */
    get: {
      parameters: {
        path: { id: string; seat: number };
        query?: {
          /** Default: "text". */
          format?: "text" | "arena" | "mtgo" | "mtgo-text" | "mwdeck" | "cockatrice" | "xmage" | "octgn" | "json" | "deckform" | "forge" | "csv";
          /** Default: "deck". */
          part?: "deck" | "pool";
        };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: DeckFile } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/save": {
    /** Save a seat's deck or pool among my decks */
    post: {
      parameters: {
        path: { id: string; seat: number };
        query?: {
          /** Default: "deck". */
          part?: "deck" | "pool";
        };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        201: { content: { "application/json": { data: Deck } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/seats/{seat}/log": {
    /** Get a seat's picks in MTGO's layout */
    get: {
      parameters: {
        path: { id: string; seat: number };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { content: string } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/log": {
    /** Get every pick, as a Draftmancer log */
    get: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the table. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Record<string, unknown> } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments": {
    /** List the tournaments that I organise or play in */
    get: {
      parameters: {
        query?: {
          /** How many to return. From 1 to 100. Default: 20. */
          limit?: number;
          /** How many to skip. From 0 to 10000. Default: 0. */
          offset?: number;
        };
      };
      responses: {
        200: {
          content: {
            "application/json": {
              data: TournamentSummary[];
              meta: { total: number; limit: number; offset: number; hasMore: boolean };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Open a tournament */
    post: {
      parameters: {
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            system?: "swiss" | "round-robin" | "single-elimination" | "double-elimination" | "teams" | "pods";
            /** For Swiss and pods. Null is the usual number for the players. From 1 to 15. */
            roundCount?: number | null;
            /** For Swiss and pods: how many go on to a playoff. From 0 to 64. */
            topCut?: number;
            bestOf?: 1 | 3 | 5;
            /** Null for no clock. From 1 to 129600. */
            roundMinutes?: number | null;
            /** Anyone with the link may add their own name. */
            isOpen?: boolean;
            /** At most 200 characters. */
            name?: string;
            /** A finished draft that the caller hosts. Its people become the players. */
            draftId?: string;
            /** A league that the caller organises. Its entrants become the players. */
            leagueId?: string;
            /** At most 256 items. */
            players?: string[];
            /** Pair the first round at once. */
            start?: boolean;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                version: number;
                status: "lobby" | "running" | "finished";
                you: { player: string | null; isOrganiser: boolean };
                createdAt: string;
                updatedAt: string;
                settings: {
                  system: "swiss" | "round-robin" | "single-elimination" | "double-elimination" | "teams" | "pods";
                  /** For Swiss and pods. Null is the usual number for the players. From 1 to 15. */
                  roundCount: number | null;
                  /** For Swiss and pods: how many go on to a playoff. From 0 to 64. */
                  topCut: number;
                  bestOf: number;
                  /** Null for no clock. From 1 to 129600. */
                  roundMinutes: number | null;
                  /** Anyone with the link may add their own name. */
                  isOpen: boolean;
                };
                draftId: string | null;
                leagueId: string | null;
                /** For Swiss and pods: the rounds before any playoff. */
                plannedRounds: number | null;
                /** The organiser ended it before its last round. */
                isEnded: boolean;
                takesEntries: boolean;
                takesReports: boolean;
                scoring: { win: number; floorDenominator: number };
                players: TournamentPlayer[];
                rounds: { endsAt: string | null; matches: TournamentMatch[] }[];
                /** In rank order. */
                standings: TournamentStanding[];
                teams: { players: string[]; wins: number }[];
                /** Empty until it is finished. */
                winners: string[];
                /** The server's time, for a device whose clock is wrong. */
                now: string;
                /** Shown only now. Send it as X-Seat-Token. */
                token: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}": {
    /** Get a tournament, or wait for it to change */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Waits up to 25 seconds for a version other than this. */
          after?: number;
        };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Change a tournament's settings, or end it */
    patch: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            system?: "swiss" | "round-robin" | "single-elimination" | "double-elimination" | "teams" | "pods";
            /** For Swiss and pods. Null is the usual number for the players. From 1 to 15. */
            roundCount?: number | null;
            /** For Swiss and pods: how many go on to a playoff. From 0 to 64. */
            topCut?: number;
            bestOf?: 1 | 3 | 5;
            /** Null for no clock. From 1 to 129600. */
            roundMinutes?: number | null;
            /** Anyone with the link may add their own name. */
            isOpen?: boolean;
            /** At most 200 characters. */
            name?: string;
            /** Ends it before its last round. */
            ended?: boolean;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Delete a tournament */
    delete: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: { success: true } } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/summary": {
    /** Get what waits for me in a tournament */
    get: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: TournamentSummary } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/export": {
    /** Export the standings or the matches as CSV, or both as JSON */
    get: {
      parameters: {
        path: { id: string };
        query?: {
          /** Default: "standings". */
          format?: "standings" | "matches" | "json";
        };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: {
          content: { "application/json": { data: { filename: string; content: string } } };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/join": {
    /** Join under a new name, or claim one that the organiser typed */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 40 characters. */
            name: string;
          };
        };
      };
      responses: {
        201: {
          content: {
            "application/json": {
              data: {
                id: string;
                name: string;
                version: number;
                status: "lobby" | "running" | "finished";
                you: { player: string | null; isOrganiser: boolean };
                createdAt: string;
                updatedAt: string;
                settings: {
                  system: "swiss" | "round-robin" | "single-elimination" | "double-elimination" | "teams" | "pods";
                  /** For Swiss and pods. Null is the usual number for the players. From 1 to 15. */
                  roundCount: number | null;
                  /** For Swiss and pods: how many go on to a playoff. From 0 to 64. */
                  topCut: number;
                  bestOf: number;
                  /** Null for no clock. From 1 to 129600. */
                  roundMinutes: number | null;
                  /** Anyone with the link may add their own name. */
                  isOpen: boolean;
                };
                draftId: string | null;
                leagueId: string | null;
                /** For Swiss and pods: the rounds before any playoff. */
                plannedRounds: number | null;
                /** The organiser ended it before its last round. */
                isEnded: boolean;
                takesEntries: boolean;
                takesReports: boolean;
                scoring: { win: number; floorDenominator: number };
                players: TournamentPlayer[];
                rounds: { endsAt: string | null; matches: TournamentMatch[] }[];
                /** In rank order. */
                standings: TournamentStanding[];
                teams: { players: string[]; wins: number }[];
                /** Empty until it is finished. */
                winners: string[];
                /** The server's time, for a device whose clock is wrong. */
                now: string;
                /** Send it as X-Seat-Token. */
                token: string;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/players": {
    /** Add players by name */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 256 items. */
            names: string[];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/players/{playerId}": {
    /** Drop a player, or change their name, team or deck */
    patch: {
      parameters: {
        path: { id: string; playerId: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** At most 40 characters. */
            name?: string;
            dropped?: boolean;
            team?: 1 | 2;
            /** One of the caller's saved decks, whose record the results then join. */
            deckId?: string | null;
            /** Lets another device join under this name. */
            claimed?: false;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Remove a player who has not been paired */
    delete: {
      parameters: {
        path: { id: string; playerId: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/rounds": {
    /** Pair the next round */
    post: {
      parameters: {
        path: { id: string };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** The round's number, which makes the request safe to repeat. */
            round?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/rounds/{round}": {
    /** Set the latest round's clock, or pair it by hand */
    patch: {
      parameters: {
        path: { id: string; round: number };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** Sets the clock. Null stops it. From 1 to 129600. */
            minutesLeft?: number | null;
            /** The whole round, as each match's player ids. One alone has a bye. At most 256 items. */
            pairings?: string[][];
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
    /** Undo the latest round, with its results */
    delete: {
      parameters: {
        path: { id: string; round: number };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/matches/{matchId}/report": {
    /** Report my match's result */
    post: {
      parameters: {
        path: { id: string; matchId: number };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            /** Games won, in the order of the match's players. At most 5 items. */
            wins: number[];
            /** Games drawn. */
            draws?: number;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/tournaments/{id}/matches/{matchId}": {
    /** Enter, correct or clear a result as organiser */
    patch: {
      parameters: {
        path: { id: string; matchId: number };
        header?: {
          /** Given on opening or joining the tournament, or its draft. An account needs none. */
          "x-seat-token"?: string;
        };
      };
      requestBody: {
        content: {
          "application/json": {
            result: {
              /** Games won, in the order of the match's players. At most 5 items. */
              wins: number[];
              /** Games drawn. */
              draws?: number;
            } | null;
          };
        };
      };
      responses: {
        200: { content: { "application/json": { data: Tournament } } };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/decks/{id}/record": {
    /** Get a deck's matches, without byes */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                wins: number;
                losses: number;
                draws: number;
                /** The latest 20. */
                events: {
                  /** Only the deck's owner gets it. */
                  id: string | null;
                  name: string;
                  createdAt: string;
                  wins: number;
                  losses: number;
                  draws: number;
                }[];
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/drafts/{id}/tournament": {
    /** Find a draft's tournament */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                /** Null if it has none yet. */
                id: string | null;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
  "/leagues/{id}/tournament": {
    /** Find a league's tournament */
    get: {
      parameters: { path: { id: string } };
      responses: {
        200: {
          content: {
            "application/json": {
              data: {
                /** Null if it has none yet. */
                id: string | null;
              };
            };
          };
        };
        default: { content: { "application/json": ApiError } };
      };
    };
  };
};
