import type { Card, CatalogueOrigin, Face, Printing } from "./card.ts";
import { readRow } from "./column.ts";
import type { SideKind } from "./data-sources.ts";
import { cardsWithForeignName, type ForeignName, foreignNamesIn, type NameRows } from "./foreign-names.ts";
import { cardsNamed, nearestName } from "./name-index.ts";
import { readSideFile, type SideFile, type SideSources } from "./side-file.ts";
import { readSnapshot, type Snapshot } from "./snapshot.ts";
import type { ByteSource } from "./table-file.ts";

/** All known cards and printings. A catalogue never changes; a refresh makes a new one. */
export interface Catalogue {
  readonly origin: CatalogueOrigin;
  readonly cardCount: number;
  readonly printingCount: number;
  /**
   * Finds a card by its full name or the name of one face, ignoring case, accents and punctuation. If several cards
   * share the name, the card printed in `hint.set` (with `hint.number`) is preferred. If the foreign names are
   * installed, they are tried for a name that no card has in English.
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
  /** A side file and its bytes, unless it is missing or damaged. */
  side(kind: SideKind): { file: SideFile; source: ByteSource } | undefined;
  /** The rows of the cards that have a name in English, or else in another language. The likeliest is first. */
  rowsNamed(name: string): number[];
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

/** A side file's tables, unless it is missing or damaged. Each kind's module in side-files/ gives its `Rows`. */
export function sideFileOf<Rows>(catalogue: Catalogue, kind: SideKind): SideFile<Rows> | undefined {
  return rowsOf(catalogue).side(kind)?.file as SideFile<Rows> | undefined;
}

/** A card's names in other languages. It is undefined if the foreign names are not installed. */
export function foreignNamesOf(catalogue: Catalogue, oracleId: string): ForeignName[] | undefined {
  const file = sideFileOf<NameRows>(catalogue, "names");
  return file && foreignNamesIn(file, oracleId);
}

/** Makes a catalogue of the same cards with other side files. */
export function withSideFiles(catalogue: Catalogue, sideSources: SideSources): Catalogue {
  return catalogueFrom(rowsOf(catalogue).source, sideSources);
}

/** Opens a catalogue from the bytes of a snapshot. */
export function catalogueFrom(bytes: ByteSource, sideSources: SideSources = () => undefined): Catalogue {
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

  const rowOf = (name: string, oracleId: string): number | undefined =>
    cardsNamed(tables.names, name).find((row) => tables.cards.oracleId.at(row) === oracleId);
  const printingRows = (card: Card): number[] => {
    const row = rowOf(card.name, card.oracleId);
    return row === undefined ? [] : rowsIn(firstPrinting, row);
  };

  const side = sideFileOpener(sideSources);
  function rowsNamed(name: string): number[] {
    const english = cardsNamed(tables.names, name);
    const foreign = english.length === 0 && name !== "" && (side("names")?.file as SideFile<NameRows> | undefined);
    if (!foreign) return english;
    // A few foreign names belong to several cards. The one that was printed most often is the likeliest.
    const printed = (row: number): number => rowsIn(firstPrinting, row).length;
    return cardsWithForeignName(foreign, name)
      .flatMap(({ english, oracleId }) => rowOf(english, oracleId) ?? [])
      .sort((a, b) => printed(b) - printed(a));
  }

  const catalogue: Catalogue = {
    origin: snapshot.origin,
    cardCount,
    printingCount,
    find(name, hint = {}) {
      const rows = rowsNamed(name);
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
  rowsByCatalogue.set(catalogue, { source: bytes, snapshot, side, rowsNamed, cardAt, printingAt, printingRows });
  return catalogue;
}

function sideFileOpener(sideSources: SideSources): CatalogueRows["side"] {
  const opened = new Map<SideKind, ReturnType<CatalogueRows["side"]>>();
  return (kind) => {
    if (opened.has(kind)) return opened.get(kind);
    try {
      const source = sideSources(kind);
      opened.set(kind, source && { file: readSideFile(kind, source), source });
    } catch {
      // A damaged side file counts as missing. `cards status` says what is wrong with it.
      opened.set(kind, undefined);
    }
    return opened.get(kind);
  };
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
