// Deleting an account, with everything that it owns.

import { setImmediate } from "node:timers/promises";
import { deleteUser } from "../adapters/store/accounts.ts";
import { draftIdsOf } from "../adapters/store/drafts.ts";
import { transact } from "../adapters/store/engine.ts";
import { type OwnedTable, ownedIds } from "../adapters/store/owned.ts";
import type { Database } from "../adapters/store/schema.ts";
import { clearStampBatch } from "../adapters/store/stamps.ts";
import { tournamentIdsOf } from "../adapters/store/tournaments.ts";
import { confirmPassword } from "./accounts/sessions.ts";
import type { User } from "./accounts/users.ts";
import { removeCollection } from "./collections/storage.ts";
import { removeCube } from "./cubes/cubes.ts";
import { deckHistory } from "./decks/versions.ts";
import { withdrawAccount } from "./drafts/storage.ts";
import { repeatInTurns } from "./event-loop/turns.ts";
import type { Instance } from "./instance.ts";
import { removeLeague } from "./leagues/leagues.ts";
import { withdrawFromEvent } from "./tournaments/storage.ts";

const REMOVERS: Record<OwnedTable, (db: Database, user: User, id: string) => Promise<void>> = {
  collections: removeCollection,
  decks: deckHistory.remove,
  cubes: removeCube,
  leagues: removeLeague,
};

export async function closeAccount(instance: Instance, user: User, password: string, address: string): Promise<void> {
  await confirmPassword(instance, { name: user.name, password }, address, "password");
  await removeUser(instance.db, user);
}

export async function removeUser(db: Database, user: User): Promise<void> {
  // Delete one item at a time first, so that a large account does not block other requests. The transaction then
  // deletes whatever was added in the meantime.
  await removeOwnedData(db, user);
  await transact(db, async (db) => {
    await removeOwnedData(db, user);
    await deleteUser(db, user.id);
  });
}

async function removeOwnedData(db: Database, user: User): Promise<void> {
  async function removeEach(ids: readonly string[], remove: (id: string) => Promise<void>): Promise<void> {
    for (const id of ids) await remove(id).then(() => setImmediate());
  }
  for (const table of Object.keys(REMOVERS) as OwnedTable[])
    await removeEach(await ownedIds(db, table, user.id), (id) => REMOVERS[table](db, user, id));
  await removeEach(await draftIdsOf(db, user.id), (id) => withdrawAccount(db, id, user.id));
  await removeEach(await tournamentIdsOf(db, [user.id]), (id) => withdrawFromEvent(db, id, user.id));
  await repeatInTurns(() => clearStampBatch(db, "holder", user.id, "delete"));
}
