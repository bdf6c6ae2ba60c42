// The jobs that draft tables run on a worker thread.
import type { Catalogue } from "../../core/cards/catalogue.ts";
import type { Cube } from "../../core/cube/cube.ts";
import type { ListedDeck } from "../../core/decks/deck.ts";
import { resolveDeck } from "../../core/decks/resolve.ts";
import { usualSeatsOf } from "../../core/draft/deal.ts";
import type { DraftOptions } from "../../core/draft/draft.ts";
import { startDraft } from "../../core/draft/engine.ts";
import { quoted } from "../../core/text/words.ts";
import { freezeList, refuseOnFailure } from "../cubes/reports.ts";
import { savedCards } from "../decks/cards.ts";
import { type DeckFile, deckFile } from "../decks/reports.ts";
import { invalid } from "../refusal.ts";

/** Every effect runs each time its card is picked, so their number is limited. No printed card has more than three. */
const MAX_EFFECTS = 12;

/** Returns the cube as JSON, and the number of seats: the host's choice, or what suits the mode and the cube. */
export function freezeForTable(
  list: string,
  catalogue: Catalogue,
  chosen: Partial<DraftOptions> & { mode: string },
): { frozen: string; seats: number } {
  const frozen = freezeList(list, catalogue);
  const cube = JSON.parse(frozen) as Cube;
  const crowded = cube.cards.find(({ effects }) => effects.length > MAX_EFFECTS);
  if (crowded) {
    const message = `At a table, a card may have at most ${MAX_EFFECTS} draft effects, and ${quoted(crowded.name)} has ${crowded.effects.length}.`;
    throw invalid([{ path: ["list"], message }]);
  }
  if (chosen.seats !== undefined) return { frozen, seats: chosen.seats };
  return { frozen, seats: refuseOnFailure(() => usualSeatsOf(cube, chosen)) };
}

/** Deals a draft from a cube's JSON, and returns the deal as JSON. */
export function dealJson(cubeJson: string, options: DraftOptions & { seed: string }): string {
  return JSON.stringify(refuseOnFailure(() => startDraft(JSON.parse(cubeJson) as Cube, options)).deal);
}

export function draftedFile(
  listed: ListedDeck,
  name: string,
  id: string,
  formatId: string,
  catalogue: Catalogue,
): DeckFile {
  return deckFile({ ...resolveDeck(listed, catalogue).value, name }, id, formatId, catalogue);
}

export function draftedCards(listed: ListedDeck, catalogue: Catalogue): ReturnType<typeof savedCards> {
  return savedCards(resolveDeck(listed, catalogue).value);
}
