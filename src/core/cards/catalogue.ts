import type { Card, CatalogueOrigin, Face, Printing } from "./card.ts";
import { readRow } from "./column.ts";
import { cardsNamed, nearestName } from "./name-index.ts";
import { type ByteSource, readSnapshot, type Snapshot } from "./snapshot.ts";

/** All known cards and printings. A catalogue never changes; a refresh makes a new one. */
export interface Catalogue {
  readonly origin: CatalogueOrigin;
  readonly cardCount: number;
  readonly printingCount: number;
  /**
   * Finds a card by its full name or the name of one face, ignoring case, accents and punctuation. If several cards
   * share the name, the card printed in `hint.set` (with `hint.number`) is preferred.
   */
  find(name: string, hint?: { set?: string; number?: string }): Card | undefined;
  /** Suggests the closest name of a playable card, for a name that `find` does not know. */
  suggest(name: string): string | undefined;
  /** A card's printings, newest first. */
  printings(card: Card): readonly Printing[];
}

/** Access to the catalogue by row number. It is internal, because row numbers change at each refresh. */
export interface CatalogueRows {
  readonly source: ByteSource;
  readonly snapshot: Snapshot;
  cardAt(row: number): Card;
  printingAt(row: number): Printing;
  printingRows(card: Card): number[];
}

const rowsByCatalogue = new WeakMap<Catalogue, CatalogueRows>();

export function isCatalogue(value: unknown): value is Catalogue {
  return rowsByCatalogue.has(value as Catalogue);
}

export function rowsOf(catalogue: Catalogue): CatalogueRows {
  const rows = rowsByCatalogue.get(catalogue);
  if (!rows) throw new TypeError("Expected a catalogue from openCatalogue().");
  return rows;
}

/** Opens a catalogue from the bytes of a snapshot. */
export function catalogueFrom(bytes: ByteSource): Catalogue {
  const snapshot = readSnapshot(bytes);
  const { tables, firstFace, firstPrinting } = snapshot;
  const cardCount = firstPrinting.length - 1;
  const printingCount = firstPrinting[cardCount] as number;

  const cardAt = memoizeByRow(cardCount, (row): Card => {
    const faces = rowsIn(firstFace, row).map((face) => readRow(tables.faces, face)) as [Face, ...Face[]];
    return { ...readRow(tables.cards, row), faces };
  });
  const printingAt = memoizeByRow(printingCount, (row) => readRow(tables.printings, row));
  const isPrintedAs = (card: number, set: string, number?: string): boolean =>
    rowsIn(firstPrinting, card).some(
      (row) => tables.printings.set.at(row) === set && (!number || tables.printings.number.at(row) === number),
    );

  const printingRows = (card: Card): number[] => {
    const row = cardsNamed(tables.names, card.name).find((row) => tables.cards.oracleId.at(row) === card.oracleId);
    return row === undefined ? [] : rowsIn(firstPrinting, row);
  };

  const catalogue: Catalogue = {
    origin: snapshot.origin,
    cardCount,
    printingCount,
    find(name, hint = {}) {
      const rows = cardsNamed(tables.names, name);
      const set = rows.length > 1 ? hint.set?.toLowerCase() : undefined;
      const hinted = set
        ? (rows.find((row) => isPrintedAs(row, set, hint.number)) ?? rows.find((row) => isPrintedAs(row, set)))
        : undefined;
      const row = hinted ?? rows[0];
      return row === undefined ? undefined : cardAt(row);
    },
    suggest: (name) => nearestName(tables.names, name),
    printings: (card) => printingRows(card).map(printingAt),
  };
  rowsByCatalogue.set(catalogue, { source: bytes, snapshot, cardAt, printingAt, printingRows });
  return catalogue;
}

function rowsIn(firsts: Uint32Array, card: number): number[] {
  const first = firsts[card] as number;
  return Array.from({ length: (firsts[card + 1] as number) - first }, (_, offset) => first + offset);
}

function memoizeByRow<T>(rows: number, build: (row: number) => T): (row: number) => T {
  const built = new Array<T | undefined>(rows);
  return (row) => {
    built[row] ??= build(row);
    return built[row];
  };
}
