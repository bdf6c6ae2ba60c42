// Writes a cube list that imitates a set's boosters, using the rarities in the catalogue.
import { isDeckCard } from "../cards/card.ts";
import type { Catalogue } from "../cards/catalogue.ts";
import { nameKey } from "../cards/names.ts";
import { type CardSet, listSets } from "../search/sets.ts";
import { Failure } from "../text/failure.ts";
import { nearest } from "../text/nearest.ts";
import { groupBy } from "../text/order.ts";
import { quoted } from "../text/words.ts";
import { byNumber, type CardPrinting, printingsWith, setCode } from "./list/official.ts";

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

/** The text of a cube list for a set, given by its code or its name. Throws a `Failure` if there is no such set. */
export function cubeFromSet(set: string, catalogue: Catalogue): string {
  const { code, name: setName, releasedAt } = setNamed(set, catalogue);
  const printings = boosterPrintings(printingsWith(catalogue, "set", new Set([code])));
  const bySheet = groupBy(printings, sheetOf);
  const sizes = Object.fromEntries(SHEETS.map((name) => [name, bySheet.get(name)?.length ?? 0])) as Sizes;
  // Some small sets have one rarity only, which must then stand in for the commons.
  const filler = (["Common", "Uncommon", "Rare", "Mythic"] as const).find((name) => sizes[name] > 0);
  if (!filler) throw new Failure(`Set ${quoted(set)} has no cards that could be drafted.`);

  const booster = BOOSTERS.find(({ since }) => releasedAt >= since) as (typeof BOOSTERS)[number];
  const slots = booster.slots.map(({ name, count, foil, weights }) => {
    const sheets = Object.entries(weights(sizes)).flatMap(([name, weight]) =>
      sizes[name as SheetName] > 0 ? { name, weight } : [],
    );
    return sheets.length > 0
      ? { name, count, foil, sheets }
      : { name: filler, count, sheets: [{ name: filler, weight: 1 }] };
  });
  const slotLines = [...groupBy(slots, ({ name }) => name)].map(([name, same]) => {
    const [{ foil, sheets }] = same;
    const count = same.reduce((sum, slot) => sum + slot.count, 0);
    const isOwnSheet = sheets.length === 1 && sheets[0]?.name === name;
    return `        ${JSON.stringify({ name, count, foil, ...(!isOwnSheet && { sheets }) })}`;
  });
  const lineOf = ({ card, printing }: CardPrinting): string =>
    `1 ${card.name} (${printing.set.toUpperCase()}) ${printing.number}`;
  return [
    `# ${setName} in the manner of ${booster.kind}: by rarity, without print runs or bonus sheets.`,
    "[Settings]",
    "{",
    `  "name": ${JSON.stringify(setName)},`,
    '  "withReplacement": true,',
    '  "layouts": {',
    '    "Booster": {',
    '      "weight": 1,',
    '      "slots": [',
    slotLines.join(",\n"),
    "      ]",
    "    }",
    "  }",
    "}",
    ...SHEETS.flatMap((name) => (sizes[name] > 0 ? [`[${name}]`, ...(bySheet.get(name) ?? []).map(lineOf)] : [])),
    "",
  ].join("\n");
}

function setNamed(set: string, catalogue: Catalogue): CardSet {
  const sets = listSets(catalogue);
  const known = new Map([
    ...sets.map((each) => [nameKey(each.name), each] as const),
    ...sets.map((each) => [each.code, each] as const),
  ]);
  const found = known.get(setCode(set)) ?? known.get(nameKey(set));
  if (found) return found;
  const guess = known.get(nearest(nameKey(set), known.keys()) ?? "")?.code;
  const mend =
    catalogue.origin.kind === "starter"
      ? "Sync or import the full catalogue first."
      : guess
        ? `Did you mean ${quoted(guess.toUpperCase())}?`
        : 'Give its code, such as "DOM".';
  throw new Failure(`The catalogue has no set ${quoted(set)}. ${mend}`);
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
