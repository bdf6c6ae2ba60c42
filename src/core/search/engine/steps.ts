/** Work that can be left off at each `yield`, and taken up again. */
export type Steps<Result> = Generator<void, Result>;

const ROWS_A_STEP = 1024;

export function* eachRow(rowCount: number, visit: (row: number) => void): Steps<void> {
  for (let first = 0; first < rowCount; first += ROWS_A_STEP) {
    visitRows(first, Math.min(first + ROWS_A_STEP, rowCount), visit);
    yield;
  }
}

// A loop in a generator is slower.
function visitRows(first: number, end: number, visit: (row: number) => void): void {
  for (let row = first; row < end; row++) visit(row);
}
