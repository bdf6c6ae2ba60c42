// How much room an account's decks may take. A full account is refused; no version is ever dropped to make room.
import type { Database } from "../../store/tables.ts";
import { addToTally, readTally } from "../../store/tallies.ts";
import { Refusal } from "../refusal.ts";

const MAX_MEGABYTES = 250;

/** Within the transaction of every change to a deck's versions, so that the owner's total stays true. */
export async function takeRoom(db: Database, ownerId: string, bytes: number): Promise<void> {
  const tally = `deckBytes:${ownerId}`;
  await addToTally(db, tally, bytes);
  if (bytes > 0 && (await readTally(db, tally)) > MAX_MEGABYTES * 2 ** 20) {
    const mend = "Delete one first, or keep a clone in its place, which has no history.";
    throw new Refusal(
      "conflict",
      `An account's decks and their versions may be at most ${MAX_MEGABYTES} MB in all. ${mend}`,
    );
  }
}
