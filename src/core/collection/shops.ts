// Lists for buying cards, in the form that each shop's page takes.
import type { Catalogue } from "../cards/catalogue.ts";
import { addUp } from "../decks/deck.ts";
import type { Need } from "./missing.ts";

/** Shops refuse an address that is longer than about this, so the list must then be pasted. */
const MAX_LINK_LENGTH = 6000;

interface Line extends Need {
  /** The name of the front of a double-faced card or an adventure, and otherwise the whole name. */
  front: string;
  setName?: string;
}

interface Shop {
  label: string;
  /** The page that takes a pasted list. */
  page: string;
  /** A line without its count. */
  card(line: Line): string;
  /** The address of the page with the lines filled in, if the shop has such a thing. */
  link?(lines: string[]): string;
}

const SHOPS = {
  tcgplayer: {
    label: "TCGplayer",
    page: "https://www.tcgplayer.com/massentry?productline=Magic",
    card: ({ front, set, number }) => [front, set && `[${set.toUpperCase()}]`, number].filter(Boolean).join(" "),
    link: (lines) => `https://www.tcgplayer.com/massentry?productline=Magic&c=${encode(lines.join("||"))}`,
  },
  cardmarket: {
    label: "Cardmarket",
    page: "https://www.cardmarket.com/en/Magic/Wants",
    card: ({ name, setName }) => (setName ? `${name} (${setName})` : name),
  },
  cardkingdom: {
    label: "Card Kingdom",
    page: "https://www.cardkingdom.com/builder",
    card: ({ front }) => front,
    link: (lines) => `https://www.cardkingdom.com/builder?c=${encode(lines.join("\n"))}`,
  },
} satisfies Record<string, Shop>;

export type ShopId = keyof typeof SHOPS;
export const SHOP_IDS = Object.keys(SHOPS) as [ShopId, ...ShopId[]];

export interface ShoppingList {
  shop: ShopId;
  label: string;
  text: string;
  url: string;
  /** Whether `url` carries the list. If not, `text` must be pasted there. */
  isFilledIn: boolean;
}

export function shoppingList(missing: readonly Need[], shop: ShopId, catalogue: Catalogue): ShoppingList {
  const { label, page, card: write, link }: Shop = SHOPS[shop];
  const written = missing.map((need) => {
    const card = catalogue.find(need.name, need);
    const front = card && card.layout !== "split" ? card.faces[0].name : need.name;
    const setName = card && need.set && catalogue.printings(card).find(({ set }) => set === need.set)?.setName;
    return { count: need.count, text: write({ ...need, front, setName }) };
  });
  const lines = addUp(written, ({ text }) => text).map(({ count, text }) => `${count} ${text}`);
  const url = link?.(lines);
  const isFilledIn = url !== undefined && url.length <= MAX_LINK_LENGTH;
  return { shop, label, text: lines.map((line) => `${line}\n`).join(""), url: isFilledIn ? url : page, isFilledIn };
}

// `encodeURIComponent` throws on half of a surrogate pair.
function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Cs}/gu, ""));
}
