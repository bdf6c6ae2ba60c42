import type { Catalogue } from "../../../core/cards/catalogue.ts";
import type { Deck } from "../../../core/decks/deck.ts";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { readDeck } from "../../../core/decks/read.ts";
import type { ResolveOptions } from "../../../core/decks/resolve.ts";
import { hasErrors, type Reading } from "../../../core/text/diagnostic.ts";
import { EXIT, printDiagnostics } from "../terminal.ts";
import { readListFile } from "./list-file.ts";

export function readDeckFile(file: string): Promise<string | Uint8Array> {
  return readListFile(file, "deck", DECK_LIMITS.bytes);
}

/** Reads a deck and prints its diagnostics. Sets the failing exit code if any of them is an error. */
export async function openDeck(file: string, catalogue: Catalogue, options?: ResolveOptions): Promise<Reading<Deck>> {
  const reading = readDeck(await readDeckFile(file), catalogue, options);
  printDiagnostics(file, reading.diagnostics);
  if (hasErrors(reading.diagnostics)) process.exitCode = EXIT.negative;
  return reading;
}
