// Works out what each column of a table holds: by its heading where that is known, and otherwise by its values.
import type { Card } from "../../cards/card.ts";
import { quoted } from "../../text/words.ts";
import type { Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { lettersOf, zoneNamed } from "../zone-words.ts";
import { cardInCell, countInCell } from "./cells.ts";
import { meaningOf } from "./headings.ts";
import { type Fields, fieldsIn, NOT_A_COUNT } from "./table-header.ts";

/** A column of names, with the columns that count them. A table may have several lists side by side. */
export interface NameColumn {
  column: number;
  zone?: Zone;
  counts: { column: number; zone?: Zone }[];
}

export interface Columns {
  lists: NameColumn[];
  fields: Fields;
  /** What had to be guessed, or was left out. */
  doubts: string[];
}

const SAMPLED_ROWS = 200;
const SAMPLED_COLUMNS = 64;
/** The share of a column's filled cells that must be of a kind for the column to be of that kind. */
const MOST = 0.6;
const LARGEST_GUESSED_COUNT = 200;

type Cells = readonly string[];

/** `headings` is empty for a table that has none. The cells must have been cleaned by `tidyLine`. */
export function columnsOf(headings: Cells, rows: readonly Cells[], names: Names): Columns {
  const sample = rows.slice(0, SAMPLED_ROWS);
  const width = Math.min(SAMPLED_COLUMNS, Math.max(headings.length, ...sample.map((row) => row.length)));
  const all = Array.from({ length: width }, (_, column) => column);
  const fields = fieldsIn(headings);
  const doubts: string[] = [];
  const label = (column: number): string =>
    headings[column] ? `The column ${quoted(headings[column])}` : `Column ${column + 1}`;
  const share = (column: number, fits: (cell: string, row: Cells) => unknown, among = sample): number => {
    const filled = among.filter((row) => row[column]);
    return filled.filter((row) => fits(row[column] as string, row)).length / Math.max(1, filled.length);
  };
  const cardIn = (cell = ""): Card | undefined => {
    const name = cardInCell(cell, names)?.name;
    return name === undefined ? undefined : names.find(name);
  };
  const zoneOfColumn = (column: number): Zone | undefined => {
    const heading = headings[column] ?? "";
    const section = /^(?:in|out|replaces?|with)$/i.test(heading)
      ? "ideas"
      : meaningOf(heading.replace(/\b(?:qty|count|quantity|copies)\b/i, ""), true)?.section;
    return section === "ideas" ? "maybeboard" : zoneNamed(section ?? "");
  };

  const withCards = all.filter((column) => share(column, (cell) => cardIn(cell)) >= MOST);
  const nameColumns = chooseNameColumns();
  const [first] = nameColumns;
  if (first === undefined) return { lists: [], fields, doubts };
  for (const [field, column] of Object.entries(fields))
    if (nameColumns.includes(column)) delete fields[field as keyof Fields];

  const cardRows = sample.filter((row) => cardIn(row[first]));
  const named = sample.filter((row) => row[first] && row.filter(Boolean).length > 1);
  const numeric = all.filter((column) => share(column, (cell) => Number.isInteger(countInCell(cell)), named) >= 0.8);
  const isPrinted = (column: number, field: "set" | "number"): boolean =>
    share(
      column,
      (cell, row) => names.printings(cardIn(row[first]) as Card).some((each) => each[field] === cell.toLowerCase()),
      cardRows,
    ) >= MOST;
  const isFree = (column: number): boolean => !nameColumns.includes(column) && !Object.values(fields).includes(column);

  if (nameColumns.length > 1) return { lists: nameColumns.map(sideBySide), fields: {}, doubts };
  fields.set ??= all.find((column) => isFree(column) && !numeric.includes(column) && isPrinted(column, "set"));
  const counts = countColumns();
  if (
    fields.set !== undefined &&
    fields.number === undefined &&
    isFree(fields.set + 1) &&
    isPrinted(fields.set + 1, "number")
  )
    fields.number = fields.set + 1;
  if (fields.board === undefined && fields.zone === undefined) fields.zone = all.find(holdsZones);
  return { lists: [{ column: first, zone: zoneOfColumn(first), counts }], fields, doubts };

  function chooseNameColumns(): number[] {
    const headed = fields.name;
    const hasNoCards = headed !== undefined && withCards.length > 0 && share(headed, (cell) => cardIn(cell)) === 0;
    const main = headed === undefined || (hasNoCards && !names.isPartial) ? withCards[0] : headed;
    if (main === undefined) return [];
    const isOwnList = (column: number): boolean =>
      share(column, (cell, row) => cardIn(cell) !== cardIn(row[main])) >= MOST;
    const others = withCards.filter(
      (column) => column !== main && column !== fields.tags && column !== fields.zone && isOwnList(column),
    );
    const isList = (column: number): boolean =>
      headed === undefined
        ? !/note|comment|tag|role|theme|archetype/i.test(headings[column] ?? "") && !isLabel(column)
        : lettersOf(headings[column] ?? "") === lettersOf(headings[main] ?? "") ||
          zoneNamed(headings[column] ?? "") !== undefined;
    const holdsStray = (column: number): boolean =>
      !withCards.includes(column) &&
      !Object.values(fields).includes(column) &&
      column !== main &&
      share(
        column,
        (cell, row) => cell.includes(" ") && cardIn(cell) && cardIn(row[main]) && cardIn(cell) !== cardIn(row[main]),
      ) > 0;
    for (const column of [...others.filter((each) => !isList(each)), ...all.filter(holdsStray)])
      doubts.push(
        `${label(column)} holds cards' names too, but was left out. List them under the others to count them.`,
      );
    return [main, ...others.filter(isList)].sort((a, b) => a - b);
  }

  // A column of labels such as "Burn" and "Sacrifice" repeats itself, and a list does not.
  function isLabel(column: number): boolean {
    const cells = sample.flatMap((row) => row[column] || []);
    return new Set(cells).size * 2 <= cells.length;
  }

  function sideBySide(column: number): NameColumn {
    const isCount = (other: number): boolean =>
      !nameColumns.includes(other) &&
      !NOT_A_COUNT.test(lettersOf(headings[other] ?? "")) &&
      share(other, (cell) => Number.isInteger(countInCell(cell))) >= 0.8;
    const count = column + (isCount((first as number) - 1) ? -1 : 1);
    if (!isCount(count)) return { column, zone: zoneOfColumn(column), counts: [] };
    if (fieldsIn([headings[count] ?? ""]).count === undefined) doubts.push(`${label(count)} was read as counts.`);
    const zone = zoneOfColumn(column) ?? zoneOfColumn(count);
    if (!zone && column !== first) doubts.push(`${label(column)} holds a second list, which was read with the first.`);
    return { column, zone, counts: [{ column: count }] };
  }

  function countColumns(): NameColumn["counts"] {
    const byZone = numeric.flatMap((column) => {
      const zone = column === fields.count || column === fields.board ? undefined : zoneOfColumn(column);
      return zone ? { column, zone } : [];
    });
    const hasMain = byZone.some(({ zone }) => zone === "main");
    // Beside a count, a column of only 0 and 1 says yes or no.
    const zoned = byZone.filter(({ column }) => hasMain || share(column, (cell) => countInCell(cell) > 1) > 0);
    for (const field of ["sideboard", "maybeboard", "commander"] as const)
      if (zoned.some(({ column }) => column === fields[field])) delete fields[field];
    if (hasMain && (zoned.length > 1 || fields.count === undefined)) return zoned;
    const others = zoned.filter(({ zone }) => zone !== "main");
    for (const { column, zone } of others) doubts.push(`${label(column)} was read as further copies in the ${zone}.`);
    fields.count ??= guessCountColumn(numeric.filter((column) => !byZone.some((each) => each.column === column)));
    return fields.count === undefined ? others : [{ column: fields.count }, ...others];
  }

  function guessCountColumn(candidates: readonly number[]): number | undefined {
    const isPlainNumber = (column: number): boolean =>
      column === fields.number && lettersOf(headings[column] ?? "") === "number";
    const open = candidates.filter(
      (column) => (isFree(column) && !NOT_A_COUNT.test(lettersOf(headings[column] ?? ""))) || isPlainNumber(column),
    );
    const likely = open.filter((column) => !otherMeaning(column));
    const column = likely.find((each) => each === (first as number) - 1) ?? likely[0];
    if (column === undefined) {
      const unsure = open.find((each) => !isPlainNumber(each));
      if (unsure !== undefined)
        doubts.push(
          `${label(unsure)} seems to hold ${otherMeaning(unsure)}, so each row is one copy. If it holds counts, head it "Count".`,
        );
      return undefined;
    }
    if (column === fields.number) delete fields.number;
    doubts.push(`${label(column)} was read as counts. If it is something else, add a column headed "Count".`);
    return column;
  }

  function otherMeaning(column: number): string | undefined {
    const values = named.map((row) => countInCell(row[column] ?? ""));
    const steps = values.filter((value, at) => value === (values[at - 1] ?? Number.NaN) + 1).length;
    if (values.length > 2 && steps >= (values.length - 1) * 0.8) return "the rows' numbers";
    const isFirstAndBeforeName = column === 0 && first === 1;
    const isManaValue = (cell: string, row: Cells): boolean =>
      countInCell(cell) === cardIn(row[first as number])?.manaValue;
    const mayBeManaValue =
      !isFirstAndBeforeName && headings[column] !== "#" && (!headings[column] || values.length > 3);
    if (mayBeManaValue && share(column, isManaValue, cardRows) >= 0.75) return "mana values";
    const mayBePrinted = !isFirstAndBeforeName && fields.set !== undefined;
    if (mayBePrinted && (isPrinted(column, "number") || (names.isPartial && column === fields.number)))
      return "collector numbers";
    return values.some((value) => value > LARGEST_GUESSED_COUNT) ? "numbers too large for counts" : undefined;
  }

  function holdsZones(column: number): boolean {
    if (
      (!isFree(column) && column !== fields.type) ||
      /format|legal|note|comment|binder|folder/i.test(headings[column] ?? "")
    )
      return false;
    const isOutsideMain = (cell: string): boolean => (zoneNamed(cell) ?? "main") !== "main";
    const commanders = sample.filter((row) => zoneNamed(row[column] ?? "") === "commander");
    return share(column, isOutsideMain) > 0 && commanders.length <= 2;
  }
}
