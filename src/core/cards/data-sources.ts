// The registry of data sources: the side files that can be installed beside the catalogue.

export const SIDE_KINDS = ["sets", "tags", "rulings", "boosters", "names", "combos", "art"] as const;

export type SideKind = (typeof SIDE_KINDS)[number];

export interface DataSource {
  /** What players call the data, to follow "the" in a sentence. */
  title: string;
  /** What the file's records are, in the singular. */
  noun: string;
  credit: { name: string; url: string };
  /** Where it is downloaded from: a type of Scryfall's bulk files, a path of Scryfall's API, or a whole address. */
  from: { bulkType: string } | { scryfallPath: string } | { url: string };
  /** The member of the file's one JSON object that holds the records. Without it, the file is lines or an array. */
  recordsAt?: string;
  /** A large file is downloaded only once the owner has turned it on. */
  isLarge: boolean;
  freshDays: number;
  /** Limits on the unpacked file and on its records. Each is at least twice what the source holds today. */
  limits: { megabytes: number; records: number };
}

const SCRYFALL = { name: "Scryfall", url: "https://scryfall.com" };
const TAGGER = { name: "Scryfall's Tagger volunteers", url: "https://tagger.scryfall.com" };

export const DATA_SOURCES: Record<SideKind, DataSource> = {
  sets: {
    title: "list of sets",
    noun: "set",
    credit: SCRYFALL,
    from: { scryfallPath: "/sets" },
    recordsAt: "data",
    isLarge: false,
    freshDays: 1,
    limits: { megabytes: 20, records: 20_000 },
  },
  tags: {
    title: "card tags",
    noun: "tag",
    credit: TAGGER,
    from: { bulkType: "oracle_tags" },
    isLarge: false,
    freshDays: 1,
    limits: { megabytes: 100, records: 30_000 },
  },
  rulings: {
    title: "rulings",
    noun: "ruling",
    credit: SCRYFALL,
    from: { bulkType: "rulings" },
    isLarge: false,
    freshDays: 7,
    limits: { megabytes: 100, records: 300_000 },
  },
  boosters: {
    title: "booster sheets",
    noun: "booster",
    credit: { name: "taw/magic-sealed-data", url: "https://github.com/taw/magic-sealed-data" },
    from: { url: "https://raw.githubusercontent.com/taw/magic-sealed-data/master/sealed_basic_data.json" },
    isLarge: false,
    freshDays: 7,
    limits: { megabytes: 100, records: 10_000 },
  },
  names: {
    title: "foreign names",
    noun: "card",
    credit: { name: "MTGJSON", url: "https://mtgjson.com" },
    from: { url: "https://mtgjson.com/api/v5/AtomicCards.json.gz" },
    recordsAt: "data",
    isLarge: true,
    freshDays: 7,
    limits: { megabytes: 1000, records: 100_000 },
  },
  combos: {
    title: "combos",
    noun: "combo",
    credit: { name: "Commander Spellbook", url: "https://commanderspellbook.com" },
    from: { url: "https://json.commanderspellbook.com/variants.json.gz" },
    recordsAt: "variants",
    isLarge: true,
    freshDays: 7,
    limits: { megabytes: 2000, records: 300_000 },
  },
  art: {
    title: "art tags",
    noun: "art tag",
    credit: TAGGER,
    from: { bulkType: "art_tags" },
    isLarge: true,
    freshDays: 7,
    limits: { megabytes: 200, records: 50_000 },
  },
};

/** The sentence that a feature shows when it needs a side file that is not installed. */
export function howToInstall(kind: SideKind): string {
  return `To install the ${DATA_SOURCES[kind].title}, run "deckwright cards sync --kind ${kind}".`;
}
