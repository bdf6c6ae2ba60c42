import { compareText } from "../text/order.ts";
import { type CatalogueOrigin, type Face, type Printing, playabilityOf } from "./card.ts";
import { cardFrom, completeness, oracleIdOf, printingFrom } from "./from-scryfall.ts";
import { type NamedCard, nameRows } from "./name-index.ts";
import { nameKey } from "./names.ts";
import { checkRecord, type ScryfallCard } from "./scryfall-schema.ts";
import { type Rows, writeSnapshot } from "./snapshot.ts";
import { storeTable, TableWriter } from "./table-writer.ts";

/** The fields that printings are sorted by, and the printing's row in the table writer. */
type PrintingSortKey = Pick<Printing, "releasedAt" | "set" | "number"> & { row: number };

/** What the builder keeps of a card after writing its rows: enough to sort the card and to index its names. */
interface CardSummary extends NamedCard {
  oracleId: string;
  completeness: number;
  row: number;
  faceRows: number[];
  printings: PrintingSortKey[];
}

/** Gathers Scryfall's card objects, in any order, into a snapshot. */
export class CatalogueBuilder {
  readonly #cards = new Map<string, CardSummary>();
  readonly #cardRows = new TableWriter<Rows["cards"]>();
  readonly #faces = new TableWriter<Face>();
  readonly #printings = new TableWriter<Printing>();
  readonly #printingIds = new Set<string>();

  get printingCount(): number {
    return this.#printingIds.size;
  }

  /** Adds one printing. If the record is invalid, returns a message that says why. */
  add(object: unknown): string | undefined {
    const record = checkRecord(object);
    if (typeof record === "string") return record;
    const oracleId = oracleIdOf(record);
    if (!oracleId) return "oracle_id: missing";
    if (this.#printingIds.has(record.id)) return "id: an earlier record has the same one";
    this.#printingIds.add(record.id);

    let gathered = this.#cards.get(oracleId);
    if (!gathered || completeness(record) > gathered.completeness) gathered = this.#addCard(record, oracleId, gathered);
    const printing = printingFrom(record, gathered);
    const { releasedAt, set, number } = printing;
    gathered.printings.push({ releasedAt, set, number, row: this.#printings.add(printing) });
    gathered.otherNames.push(...printing.aliases);
    return undefined;
  }

  finish(origin: CatalogueOrigin): Uint8Array {
    const cards = [...this.#cards.values()].sort(
      (a, b) => compareText(a.key, b.key) || compareText(a.oracleId, b.oracleId),
    );
    return writeSnapshot({
      origin,
      tables: {
        cards: this.#cardRows.finish(cards.map(({ row }) => row)),
        faces: this.#faces.finish(cards.flatMap(({ faceRows }) => faceRows)),
        printings: this.#printings.finish(
          cards.flatMap(({ printings }) => printings.sort(newestFirst).map(({ row }) => row)),
        ),
        names: storeTable(nameRows(cards)),
      },
      firstFace: runningTotals(cards.map(({ faceRows }) => faceRows.length)),
      firstPrinting: runningTotals(cards.map(({ printings }) => printings.length)),
    });
  }

  #addCard(record: ScryfallCard, oracleId: string, earlier: CardSummary | undefined): CardSummary {
    const { card, faces } = cardFrom(record, oracleId);
    const [front, ...backs] = faces.length > 1 ? faces.map(({ name }) => name) : [];
    const { playable, inSomeFormat } = playabilityOf(card);
    const gathered: CardSummary = {
      oracleId,
      name: card.name,
      key: nameKey(card.name),
      front,
      otherNames: [...backs, ...(earlier?.otherNames ?? [])],
      playable,
      inSomeFormat,
      completeness: completeness(record),
      row: this.#cardRows.add(card),
      faceRows: faces.map((face) => this.#faces.add(face)),
      printings: earlier?.printings ?? [],
    };
    this.#cards.set(oracleId, gathered);
    return gathered;
  }
}

function newestFirst(a: PrintingSortKey, b: PrintingSortKey): number {
  return (
    compareText(b.releasedAt, a.releasedAt) ||
    compareText(a.set, b.set) ||
    Number.parseInt(a.number, 10) - Number.parseInt(b.number, 10) ||
    compareText(a.number, b.number)
  );
}

function runningTotals(counts: readonly number[]): Uint32Array {
  const totals = new Uint32Array(counts.length + 1);
  counts.forEach((count, at) => {
    totals[at + 1] = (totals[at] as number) + count;
  });
  return totals;
}
