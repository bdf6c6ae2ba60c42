import type { CubeCard, CubeFace } from "../cube.ts";

export function blankFace(name: string): CubeFace {
  return {
    name,
    manaCost: "",
    type: "",
    subtypes: [],
    text: "",
    power: null,
    toughness: null,
    loyalty: null,
    layout: "normal",
    images: {},
    printedNames: {},
  };
}

/**
 * Creates a card with only a name, set and number. Callers assign the other fields instead of spreading, because V8
 * gives each object made by spreading its own hidden class, which slows all code that reads cards.
 */
export function blankCard(source: CubeCard["source"], name: string, set: string, number: string): CubeCard {
  const card: Omit<CubeCard, keyof CubeFace> = {
    id: [name, set, number].join("_"),
    source,
    set,
    number,
    rarity: source === "custom" ? "rare" : "common",
    colors: [],
    manaValue: 0,
    rating: null,
    edhrecRank: null,
    foil: false,
    back: null,
    related: [],
    effects: [],
  };
  return Object.assign(blankFace(name), card);
}
