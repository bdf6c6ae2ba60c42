// A co-owner may see and edit a cube. Sharing it, naming co-owners and deleting it are for its owner alone.
import { deleteCoOwner, insertCoOwner, listCoOwned, selectCoOwners } from "../../adapters/store/cubes.ts";
import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { quoted } from "../../core/text/words.ts";
import { findUser, type User } from "../accounts/users.ts";
import { changeOwned, type Listing, notFound, type Owned, viewOwned } from "../ownership/ownership.ts";
import { invalid, Refusal } from "../refusal.ts";
import { CUBES, type CubeSummary, summaryOf } from "./content.ts";

const MAX_CO_OWNERS = 20;

export async function mayEdit(db: Database, user: User | undefined, { id, ownerId }: Owned<"cubes">): Promise<boolean> {
  return user !== undefined && (user.id === ownerId || (await CUBES.isCoOwner?.(db, id, user.id)) === true);
}

/** Returns a cube that the user owns or co-owns, and refuses any other as not found. */
export async function requireEditor(db: Database, user: User, id: string): Promise<Owned<"cubes">> {
  const row = await viewOwned(db, CUBES, user, id);
  if (await mayEdit(db, user, row)) return row;
  throw notFound(CUBES);
}

export async function requireOwner(db: Database, user: User, id: string, action: string): Promise<void> {
  if ((await requireEditor(db, user, id)).ownerId !== user.id)
    throw new Refusal("forbidden", `Only the cube's owner may ${action}.`);
}

/** Returns the names of all the co-owners. */
export function addCoOwner(db: Database, user: User, id: string, name: string): Promise<string[]> {
  return changeOwned(db, CUBES, user, id, async (_, __, db) => {
    await requireOwner(db, user, id, "name co-owners");
    const added = await findUser(db, name);
    if (!added || added.id === user.id) {
      const message = added
        ? "You own the cube already."
        : `There is no account named ${quoted(name)}. Check the spelling.`;
      throw invalid([{ path: ["name"], message }]);
    }
    await insertCoOwner(db, id, added.id);
    const names = await namesOf(db, id);
    if (names.length <= MAX_CO_OWNERS) return names;
    throw new Refusal("conflict", `A cube may have at most ${MAX_CO_OWNERS} co-owners. Remove one first.`);
  });
}

/** Returns the names of the co-owners who are left. */
export function removeCoOwner(db: Database, user: User, id: string, name: string): Promise<string[]> {
  return changeOwned(db, CUBES, user, id, async (_, __, db) => {
    const removed = await findUser(db, name);
    if (removed?.id !== user.id) await requireOwner(db, user, id, "remove another co-owner");
    if (removed) await deleteCoOwner(db, id, removed.id);
    return namesOf(db, id);
  });
}

export async function listCoOwnedCubes(
  db: Database,
  user: User,
  listing: Listing,
): Promise<{ items: CubeSummary[]; total: number }> {
  const { ids, total } = await listCoOwned(db, user.id, listing);
  const rows = await Promise.all(ids.map((id) => selectOwned(db, CUBES.table, id)));
  return { items: rows.flatMap((row) => (row ? summaryOf(row) : [])), total };
}

async function namesOf(db: Database, id: string): Promise<string[]> {
  return (await selectCoOwners(db, id)).map(({ name }) => name);
}
