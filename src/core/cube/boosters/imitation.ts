// Imitates a set's boosters, using only the rarities in the catalogue.
import { isDeckCard } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import type { CardSet } from "../../search/sets.ts";
import { Failure } from "../../text/failure.ts";
import { groupBy } from "../../text/order.ts";
import { quoted } from "../../text/words.ts";
import { byNumber, type CardPrinting, printingsWith } from "../list/official.ts";
import type { SetBooster } from "./booster.ts";

const SHEETS = ["Mythic", "Rare", "Uncommon", "Common", "Land"] as const;

const MOST_OF_A_SET = 0.7;

type SheetName = (typeof SHEETS)[number];
type Sizes = Record<SheetName, number>;

interface SetSlot {
  name: string;
  count: number;
  foil?: true;
  /** A slot whose sheets are all empty gives its cards to the commons. */
  weights(sizes: Sizes): Partial<Sizes>;
}

// Each rare is printed twice for each mythic.
const RARE: SetSlot = { name: "Rare", count: 1, weights: ({ Rare, Mythic }) => ({ Rare: 2 * Rare, Mythic }) };
const UNCOMMON: SetSlot = { name: "Uncommon", count: 3, weights: () => ({ Uncommon: 1 }) };
const LAND: SetSlot = { name: "Land", count: 1, weights: () => ({ Land: 1 }) };
const commons = (count: number): SetSlot => ({ name: "Common", count, weights: () => ({ Common: 1 }) });
const anyRarity = (): Partial<Sizes> => ({ Common: 56, Uncommon: 30, Rare: 12, Mythic: 2 });

/** Newest first. */
const BOOSTERS: { kind: string; since: string; slots: SetSlot[] }[] = [
  {
    kind: "Play Boosters",
    since: "2024-02-09",
    slots: [
      RARE,
      UNCOMMON,
      commons(7),
      { name: "Wildcard", count: 1, weights: anyRarity },
      { name: "Foil", count: 1, foil: true, weights: anyRarity },
      LAND,
    ],
  },
  { kind: "Draft Boosters", since: "", slots: [RARE, UNCOMMON, commons(10), LAND] },
];

/** Throws a `Failure` if the set has no cards to deal. */
export function imitateBooster({ code, name: setName, releasedAt }: CardSet, catalogue: Catalogue): SetBooster {
  const printings = boosterPrintings(printingsWith(catalogue, "set", new Set([code])));
  const bySheet = groupBy(printings, sheetOf);
  const sizes = Object.fromEntries(SHEETS.map((name) => [name, bySheet.get(name)?.length ?? 0])) as Sizes;
  // Some small sets have one rarity only, which must then stand in for the commons.
  const filler = (["Common", "Uncommon", "Rare", "Mythic"] as const).find((name) => sizes[name] > 0);
  if (!filler) throw new Failure(`Set ${quoted(code.toUpperCase())} has no cards that could be drafted.`);

  const booster = BOOSTERS.find(({ since }) => releasedAt >= since) as (typeof BOOSTERS)[number];
  const slots = booster.slots.map(({ name, count, foil, weights }) => {
    const sheets = Object.entries(weights(sizes)).flatMap(([name, weight]) =>
      sizes[name as SheetName] > 0 ? { name, weight } : [],
    );
    return sheets.length > 0
      ? { name, count, foil, sheets }
      : { name: filler, count, sheets: [{ name: filler, weight: 1 }] };
  });
  const merged = [...groupBy(slots, ({ name }) => name)].map(([name, same]) => ({
    name,
    count: same.reduce((sum, slot) => sum + slot.count, 0),
    foil: same[0].foil ?? false,
    sheets: same[0].sheets,
  }));
  return {
    code,
    name: setName,
    isReal: false,
    notes: [
      `${setName} is an imitation in the manner of ${booster.kind}: by rarity, without print runs or bonus sheets.`,
    ],
    layouts: [{ name: "Booster", weight: 1, slots: merged }],
    sheets: SHEETS.filter((name) => sizes[name] > 0).map((name) => ({
      name,
      cards: (bySheet.get(name) ?? []).map((each) => ({ ...each, copies: 1 })),
    })),
  };
}

/** Selects each card once, in its plainest printing, but keeps every artwork of a basic land. */
function boosterPrintings(all: CardPrinting[]): CardPrinting[] {
  const playable = all.filter(
    ({ card, printing }) =>
      isDeckCard(card) &&
      !card.related.some(({ component, name }) => component === "meld_result" && name === card.name) &&
      !(card.layout === "meld" && /b$/.test(printing.number)) &&
      !(printing.digital && card.name.startsWith("A-")),
  );
  const sorted = playable.toSorted((a, b) => byNumber(a.printing, b.printing));
  // Scryfall marks what is found in boosters, but not for every set. Failing that, a set's own numbers end with its
  // first run of basic lands, and what follows was sold in decks.
  const firstLand = sorted.findIndex((each) => sheetOf(each) === "Land");
  const end = sorted.findIndex((each, at) => firstLand >= 0 && at > firstLand && sheetOf(each) !== "Land");
  const spells = (printings: CardPrinting[]): number =>
    new Set(printings.filter((each) => sheetOf(each) !== "Land").map(({ card }) => card)).size;
  const dealt =
    [sorted.filter(({ printing }) => printing.booster), end < 0 ? sorted : sorted.slice(0, end)].find(
      (printings) => spells(printings) >= MOST_OF_A_SET * spells(sorted),
    ) ?? sorted;
  const kept = groupBy(dealt, (each) => (sheetOf(each) === "Land" ? each.printing.id : each.card.oracleId));
  return [...kept.values()].map(([plainest]) => plainest);
}

function sheetOf({ card, printing }: CardPrinting): SheetName {
  if (/^Basic\b/.test(card.typeLine)) return "Land";
  return SHEETS.find((name) => name.toLowerCase() === printing.rarity) ?? "Mythic";
}
