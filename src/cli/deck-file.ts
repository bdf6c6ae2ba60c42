import { DECK_LIMITS } from "../decks/limits.ts";
import { readInput } from "../store/input-file.ts";
import { Failure } from "../text/failure.ts";

export function readDeckFile(file: string): Promise<Uint8Array> {
  if (/^https?:\/\//i.test(file)) {
    throw new Failure(
      'Deckwright does not fetch deck links. Export the deck as text, and give that file, or "-" to paste it.',
    );
  }
  return readInput(file, DECK_LIMITS.bytes);
}
