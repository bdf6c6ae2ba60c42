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
 * A card of which nothing is known but what to call it. Every card starts as one and is then assigned to: objects
 * made by spreading each get a hidden class of their own, which slows everything that reads them.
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
