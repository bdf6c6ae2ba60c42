// How much of its history a deck keeps, and how much room an account's decks may take.
import { deleteVersion, historyOf } from "../../store/deck-versions.ts";
import type { Database, DeckRow } from "../../store/tables.ts";
import { addToTally, readTally } from "../../store/tallies.ts";
import { Refusal } from "../refusal.ts";

const VERSIONS_KEPT = 100;
const MAX_MEGABYTES = 250;

/** Within a transaction. Every change to a deck's versions is made as `change`, so that the owner's total stays true. */
export async function changeHistory(
  db: Database,
  { id, ownerId, version }: DeckRow,
  change: () => Promise<void>,
): Promise<void> {
  const before = await historyOf(db, id);
  await change();
  const { count } = await historyOf(db, id);
  // One for one, so that a history that is already longer is not cut.
  if (count > Math.max(VERSIONS_KEPT, before.count)) await deleteVersion(db, id, version - count + 1);
  const growth = (await historyOf(db, id)).bytes - before.bytes;
  const tally = `deckBytes:${ownerId}`;
  await addToTally(db, tally, growth);
  if (growth > 0 && (await readTally(db, tally)) > MAX_MEGABYTES * 2 ** 20) {
    const mend = "Delete one first, or keep a clone in its place, which has no history.";
    throw new Refusal(
      "conflict",
      `An account's decks and their versions may be at most ${MAX_MEGABYTES} MB in all. ${mend}`,
    );
  }
}
