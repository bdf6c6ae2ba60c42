import { Failure } from "../text/failure.ts";
import { nearest } from "../text/nearest.ts";

/** A query that cannot be answered as written. */
export class QueryError extends Failure {
  override name = "QueryError";
  /** Where in the query, counted from 1. */
  readonly column: number;

  constructor(column: number, message: string) {
    super(message);
    this.column = column;
  }
}

/** ` Did you mean "x"?`, or nothing. */
export function didYouMean(word: string, known: Iterable<string>, spell: (word: string) => string = String): string {
  const near = nearest(word, known);
  return near === undefined ? "" : ` Did you mean "${spell(near)}"?`;
}
