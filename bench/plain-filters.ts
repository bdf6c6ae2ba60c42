// The baseline for search: a filter written by hand for each query, over plain objects of one shape.
import type { Catalogue } from "../src/core/cards/catalogue.ts";
import { nameKey } from "../src/core/cards/names.ts";
import { built } from "./measure.ts";

const { rowsOf } = (await built("core/cards/catalogue")) as typeof import("../src/core/cards/catalogue.ts");

/** The baseline is prepared in advance where possible: texts are in lower case, and cards are sorted by name. */
export interface PlainCard {
  name: string;
  key: string;
  type: string;
  text: string;
  cost: string;
  colors: string;
  identity: string;
  mv: number;
  power: number;
  loyalty: number;
  keywords: readonly string[];
  reserved: boolean;
  modern: string;
  pauper: string;
  vintage: string;
  printings: { set: string; rarity: string; artist: string; flavor: string; usd: number; year: number }[];
}

export function plainCards(catalogue: Catalogue): PlainCard[] {
  const stat = (printed: string | null): number => (printed === null ? Number.NaN : Number.parseFloat(printed) || 0);
  return Array.from({ length: catalogue.cardCount }, (_, row) => {
    const card = rowsOf(catalogue).cardAt(row);
    return {
      name: card.name.toLowerCase(),
      key: nameKey(card.name),
      type: card.typeLine.toLowerCase(),
      text: card.faces.map(({ text }) => text.replace(/ ?\([^)]*\)/g, "").toLowerCase()).join("\n"),
      cost: card.manaCost,
      colors: card.colors.join(""),
      identity: card.colorIdentity.join(""),
      mv: card.manaValue,
      power: stat(card.faces[0].power),
      loyalty: stat(card.faces[0].loyalty),
      keywords: card.keywords,
      reserved: card.reserved,
      modern: card.legalities.modern ?? "",
      pauper: card.legalities.pauper ?? "",
      vintage: card.legalities.vintage ?? "",
      printings: catalogue
        .printings(card)
        .filter(({ extra }) => !extra)
        .map(({ set, rarity, artist, flavorTexts, usd, usdFoil, releasedAt }) => ({
          set,
          rarity,
          artist: artist.toLowerCase(),
          flavor: flavorTexts.join("\n").toLowerCase(),
          usd: usd ?? usdFoil ?? Number.NaN,
          year: Number(releasedAt.slice(0, 4)),
        })),
    };
  }).filter(({ printings }) => printings.length > 0);
}

export const PLAIN_FILTERS: Record<string, (card: PlainCard) => boolean> = {
  bolt: (c) => c.key.includes("bolt"),
  "t:goblin": (c) => c.type.includes("goblin"),
  '!"Counterspell"': (c) => c.key === "counterspell",
  "t:legendary t:elf": (c) => c.type.includes("legendary") && c.type.includes("elf"),
  'o:"draw a card" t:instant': (c) => c.type.includes("instant") && c.text.includes("draw a card"),
  "c:rg t:creature mv=3": (c) => c.mv === 3 && c.colors.includes("RG") && c.type.includes("creature"),
  "id<=esper t:instant mv>=6": (c) => c.mv >= 6 && c.type.includes("instant") && !/[RG]/.test(c.identity),
  "c=wu -t:creature": (c) => c.colors === "WU" && !c.type.includes("creature"),
  "f:pauper t:sorcery c:r mv=1": (c) =>
    c.mv === 1 && c.pauper === "legal" && c.colors.includes("R") && c.type.includes("sorcery"),
  "banned:modern": (c) => c.modern === "banned",
  "restricted:vintage": (c) => c.vintage === "restricted",
  "pow>=8 mv<=6": (c) => c.power >= 8 && c.mv <= 6,
  "e:rna r:rare": (c) => c.printings.some((p) => p.set === "rna" && p.rarity === "rare"),
  "e:lea c:b": (c) => c.colors.includes("B") && c.printings.some((p) => p.set === "lea"),
  'a:"rebecca guay"': (c) => c.printings.some((p) => p.artist.includes("rebecca guay")),
  "(t:wizard or t:shaman) c:r mv=2": (c) =>
    c.mv === 2 && c.colors.includes("R") && (c.type.includes("wizard") || c.type.includes("shaman")),
  "kw:flying kw:haste": (c) => c.keywords.includes("Flying") && c.keywords.includes("Haste"),
  "t:artifact -t:creature -t:equipment mv=0": (c) =>
    c.mv === 0 && c.type.includes("artifact") && !c.type.includes("creature") && !c.type.includes("equipment"),
  "o:/deals [4-6] damage/ t:instant": (c) => c.type.includes("instant") && /deals [4-6] damage/.test(c.text),
  "name:/^sword of/": (c) => /^sword of/.test(c.name),
  "usd>=50 t:land": (c) => c.type.includes("land") && c.printings.some((p) => p.usd >= 5000),
  "year<=1994 t:creature c:u": (c) =>
    c.colors.includes("U") && c.type.includes("creature") && c.printings.some((p) => p.year <= 1994),
  "m={1}{U}{U} t:instant": (c) => c.cost === "{1}{U}{U}" && c.type.includes("instant"),
  "t:planeswalker loy>=6": (c) => c.loyalty >= 6 && c.type.includes("planeswalker"),
  "c:m t:sorcery mv>=7": (c) => c.mv >= 7 && c.colors.length > 1 && c.type.includes("sorcery"),
  "c:c t:creature mv>=9": (c) => c.mv >= 9 && c.colors === "" && c.type.includes("creature"),
  "o:sacrifice o:graveyard t:land": (c) =>
    c.type.includes("land") && c.text.includes("sacrifice") && c.text.includes("graveyard"),
  'o:"counter target spell" -c:u': (c) => !c.colors.includes("U") && c.text.includes("counter target spell"),
  "ft:urza t:artifact": (c) => c.type.includes("artifact") && c.printings.some((p) => p.flavor.includes("urza")),
  "is:reserved t:land": (c) => c.reserved && c.type.includes("land"),
};
