import { distance } from "fastest-levenshtein";

/**
 * The candidate that `word` is most likely a misspelling of, allowing about one edit in four letters. The first wins a
 * tie.
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let limit = Math.max(word.length > 3 ? 2 : 1, Math.floor(word.length / 4));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) > limit) continue;
    const edits = isOneSwapApart(word, candidate) ? 1 : distance(word, candidate);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best;
}

// Two swapped letters count as one typo, although their edit distance is two.
function isOneSwapApart(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length - 1 && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}
