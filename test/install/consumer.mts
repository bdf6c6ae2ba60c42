// A stranger's program. It is compiled and run beside each installed copy, and must use every subpath.
import { type Catalogue, openCatalogue } from "deckwright";
import { judge, PAPER_DREADFUL } from "deckwright/budget";
import { createApiClient } from "deckwright/client";
import { readCollection } from "deckwright/collection";
import { makePacks, readCube } from "deckwright/cube";
import deckform from "deckwright/deckform";
import { readDeck } from "deckwright/decks";
import { newBot, simulate } from "deckwright/draft";
import { search } from "deckwright/search";
import { pairRound, standings } from "deckwright/tournament";

export async function tryOut(url: string) {
  const catalogue: Catalogue = await openCatalogue();
  const deck = readDeck("60 Mountain", catalogue).value;
  const cube = readCube("500 Mountain", catalogue).value;
  if (readCollection("4 Shock", catalogue).value.rows.length !== 1) throw new Error("The collection was misread.");
  const named = await createApiClient({ url }).GET("/cards/named", { params: { query: { name: "shock" } } });
  return {
    approved: judge(deck, PAPER_DREADFUL, catalogue).approved,
    found: search(catalogue, '!"Shock"').total,
    packs: cube && makePacks(cube, { count: 2, seed: 1 }).length,
    seats: cube && simulate(cube, { seats: 2, seed: 1 }, newBot()).seats.length,
    leader: standings({ players: ["Ann"], rounds: [pairRound({ players: ["Ann"], rounds: [] })] })[0]?.points,
    deckform: typeof deckform.convert,
    named: named.data?.data.name,
  };
}

// @ts-expect-error The types are real, not `any`.
export const mistake = (catalogue: Catalogue) => search(catalogue, 7);
