// Finds the card and the printing that a row means. It reads the catalogue's columns by row number, because building a
// `Card` for each of 200,000 rows would take most of the time of an import.
import type { Catalogue } from "../cards/catalogue.ts";
import type { Column } from "../cards/column.ts";
import { cardsNamed } from "../cards/name-index.ts";
import { nameKey } from "../cards/names.ts";
import { isOtherCode } from "../cards/set-codes.ts";
import { type CardIndex, cardOfPrinting, columnReader, derived, indexOf } from "../search/engine/card-index.ts";
import type { CollectionRow } from "./collection.ts";

/** The shops and programs whose own ids a file may give, by the name of the catalogue's column. */
export const PRODUCT_IDS = { tcgplayerId: "TCGplayer", cardmarketId: "Cardmarket", mtgoId: "Magic Online" } as const;
export type ProductId = keyof typeof PRODUCT_IDS;

export type Wanted = Pick<CollectionRow, "name" | "cardId" | "set" | "setName" | "number"> &
  Partial<Record<ProductId, number>>;

/** Rows of the catalogue, which last only until its next sync. */
export interface Location {
  card: number;
  /** Absent if no set is named, or the card is not in that set. */
  printing?: number;
  /** False if the set has several printings of the card, and nothing says which is meant. */
  isExact: boolean;
}

const ID_COLUMNS = ["id", ...(Object.keys(PRODUCT_IDS) as ProductId[])] as const;
const PRODUCT_NAME = /^(TCGplayer|Cardmarket|Magic Online) product (\d+)$/;
/** What shops add to a name: "(Borderless)", "(4/4)", "[Version 2]". */
const VARIANT = / ?(\([^()]*\)|\[[^[\]]*\]| - Full Art)$/;

const rowsById = Object.fromEntries(
  ID_COLUMNS.map((field) => [
    field,
    derived(({ tables, size }) => {
      const rows = new Map<unknown, number>();
      // A catalogue from an earlier release lacks the shops' ids.
      const column = tables.printings[field] as Column<unknown> | undefined;
      const idOf = column && columnReader<unknown>(column);
      for (let row = size.printing - 1; idOf && row >= 0; row--) rows.set(idOf(row), row);
      return rows;
    }),
  ]),
) as Record<(typeof ID_COLUMNS)[number], (index: CardIndex) => Map<unknown, number>>;

/** The name of a row that has only a shop's id. The id is read back from it, so a later catalogue can name the card. */
export function productName(field: ProductId, id: number): string {
  return `${PRODUCT_IDS[field]} product ${id}`;
}

export interface Locator {
  /** Trusts a Scryfall id, then a shop's id, then the name with its set and number, and last the name alone. */
  locate(wanted: Wanted): Location | undefined;
  /** The cards that a name can mean, the likeliest first. */
  named(name: string): readonly number[];
}

export function locatorOf(catalogue: Catalogue): Locator {
  const index = indexOf(catalogue);
  const { printings, names } = index.tables;
  const { firstPrinting } = index.snapshot;
  const [cardsByName, setKeys] = [new Map<string, number[]>(), new Map<string, string>()];

  function named(name: string): number[] {
    let cards = cardsByName.get(name);
    if (!cards) {
      cards = lookUpName(name);
      cardsByName.set(name, cards);
    }
    return cards;
  }

  function lookUpName(written: string): number[] {
    for (let name = written, tries = 0; name !== "" && tries < 4; name = name.replace(VARIANT, ""), tries++) {
      const cards = cardsNamed(names, name);
      if (cards.length > 0) return cards;
      // Some tokens have the name of a card, and owning the token is not owning the card.
      const token = /^(.+) Token$/i.exec(name)?.[1];
      if (token)
        return cardsNamed(names, token).filter((card) => /\bToken\b/.test(index.tables.cards.typeLine.at(card)));
      if (!VARIANT.test(name)) break;
    }
    return [];
  }

  function setKeyOf(setName: string): string {
    if (!setKeys.has(setName)) {
      // TCGplayer writes "Magic 2012 (M12)" and "Commander: Bloomburrow".
      setKeys.set(setName, nameKey(setName.replace(/ \(\w+\)$/, "").replace(/^Commander: (.+)/, "$1 Commander")));
    }
    return setKeys.get(setName) as string;
  }

  function byId(wanted: Wanted): number | undefined {
    const [, shop, number] = PRODUCT_NAME.exec(wanted.name) ?? [];
    for (const field of ID_COLUMNS) {
      const id = field === "id" ? wanted.cardId : PRODUCT_IDS[field] === shop ? Number(number) : wanted[field];
      const row = id ? rowsById[field](index).get(id) : undefined;
      if (row !== undefined) return row;
    }
    return undefined;
  }

  function printingsIn(cards: readonly number[], isWanted: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (const card of cards)
      for (let row = firstPrinting[card] as number; row < (firstPrinting[card + 1] as number); row++)
        if (isWanted(row)) rows.push(row);
    return rows;
  }

  function inSet(cards: readonly number[], { set, setName }: Wanted): number[] {
    const tests = [
      set && ((row: number) => printings.set.at(row) === set),
      setName && ((row: number) => setKeyOf(printings.setName.at(row)) === setKeyOf(setName)),
      set && ((row: number) => isOtherCode(set, printings.set.at(row))),
    ];
    for (const test of tests) {
      const rows = test ? printingsIn(cards, test) : [];
      if (rows.length > 0) return rows;
    }
    return [];
  }

  const at = (printing: number, isExact: boolean): Location => ({
    card: cardOfPrinting(index)[printing] as number,
    printing,
    isExact,
  });

  return {
    named,
    locate(wanted) {
      const identified = byId(wanted);
      if (identified !== undefined) return at(identified, true);
      const cards = named(wanted.name);
      if (cards[0] === undefined) return undefined;
      // The starter catalogue has no real printings.
      const rows = catalogue.origin.kind === "starter" ? [] : inSet(cards, wanted);
      if (rows[0] === undefined) return { card: cards[0], isExact: false };
      // Cards print their numbers with leading zeros, and Scryfall does not.
      const number = wanted.number?.toLowerCase().replace(/^0+(?=\d)/, "");
      const numbered = number ? rows.find((row) => printings.number.at(row).toLowerCase() === number) : undefined;
      return at(numbered ?? rows[0], numbered !== undefined || (rows.length === 1 && !wanted.cardId));
    },
  };
}
