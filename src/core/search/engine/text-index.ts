import { Postings } from "./postings.ts";
import type { RowSet } from "./row-set.ts";
import { eachRow, type Steps } from "./steps.ts";

const TRIGRAMS = 1 << 18;
/** Only this many of the rarest trigrams are used. Further ones cost more time than they save. */
const MAX_TRIGRAMS_USED = 4;

/**
 * The source of a text field. `refine` turns raw text into the lower-case text that is searched. It may replace or
 * remove words, but must not add any.
 */
export interface TextSource {
  /** Returns a function that reads a row's raw text. If `word` is given, a text that lacks it may be returned as "". */
  reader(word?: RegExp): (row: number) => string;
  refine(raw: string, row: number): string;
}

export interface TextTest {
  /** Pieces that any matching text must contain. */
  literals: readonly string[];
  passes(text: string): boolean;
}

/** Drops from the set the rows whose text fails. */
export type TextSearch = (set: RowSet, test: TextTest) => void;

/** Narrows by trigrams, and then tests the few texts that are left. */
export function* indexedText(rowCount: number, { reader, refine }: TextSource): Steps<TextSearch> {
  const raw = reader();
  const texts: string[] = [];
  yield* eachRow(rowCount, (row) => texts.push(refine(raw(row), row)));
  const postings = yield* Postings.build(rowCount, TRIGRAMS, (row, emit) => eachTrigram(texts[row] as string, emit));
  return (set, { literals, passes }) => {
    const trigrams = new Set<number>();
    for (const literal of literals) eachTrigram(literal, (trigram) => trigrams.add(trigram));
    const rarest = [...trigrams].sort((a, b) => postings.count(a) - postings.count(b)).slice(0, MAX_TRIGRAMS_USED);
    for (const trigram of rarest) postings.narrow(set, [trigram]);
    set.keep((row) => passes(texts[row] as string));
  };
}

/** Searches without an index, for a single query, where building the index would take longer than the scan. */
export function scannedText({ reader, refine }: TextSource): TextSearch {
  return (set, { literals, passes }) => {
    const words = literals.flatMap((literal) => literal.match(/[a-z0-9]+/g) ?? []);
    const longest = new RegExp(words.sort((a, b) => b.length - a.length)[0] ?? "", "i");
    const raw = reader(longest);
    set.keep((row) => {
      const text = raw(row);
      return longest.test(text) && passes(refine(text, row));
    });
  };
}

// Each character is packed into six bits. Letters have unique codes; other characters may collide, which only adds
// candidates.
function eachTrigram(text: string, emit: (trigram: number) => void): void {
  let trigram = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    const bits = code >= 97 && code <= 122 ? code - 96 : 32 | (code & 31);
    trigram = ((trigram << 6) | bits) & (TRIGRAMS - 1);
    if (at >= 2) emit(trigram);
  }
}
