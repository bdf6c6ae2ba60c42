/** A computation that can be paused at each `yield` and resumed later. */
export type Steps<Result> = Generator<void, Result>;

const ROWS_PER_STEP = 1024;

export function* eachRow(rowCount: number, visit: (row: number) => void): Steps<void> {
  for (let first = 0; first < rowCount; first += ROWS_PER_STEP) {
    visitRows(first, Math.min(first + ROWS_PER_STEP, rowCount), visit);
    yield;
  }
}

// This loop has its own function because it runs more slowly inside a generator.
function visitRows(first: number, end: number, visit: (row: number) => void): void {
  for (let row = first; row < end; row++) visit(row);
}
