// Saved cubes. A cube is stored as its list, exactly as written, and is parsed again each time it is used.

import { deleteOldestCubeDrafts } from "../../adapters/store/cube-drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import { hashesOfCube } from "../../adapters/store/list-pieces.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { User } from "../accounts/users.ts";
import { repeatInTurns } from "../event-loop/turns.ts";
import { type Listing, searchOwned, viewOwned } from "../ownership/ownership.ts";
import { requireOwner } from "./co-owners.ts";
import {
  CUBES,
  type CubeContent,
  type CubeSummary,
  cubeHistory,
  keepList,
  type StoredCube,
  SUMMARY,
  storedCubeOf,
  summaryOf,
} from "./content.ts";
import type { PreparedList } from "./jobs.ts";
import { dropPieces, loadList } from "./pieces.ts";

const DRAFTS_DELETED_AT_ONCE = 20;

/** Call it inside `withPieces`, so that the list is written before the transaction. */
export function createCube(
  db: Database,
  user: User,
  details: Pick<CubeContent, "name"> & Partial<Pick<CubeContent, "description" | "visibility">>,
  list: Pick<PreparedList, "cardCount" | "pieces" | "rows">,
  change = "Created",
): Promise<StoredCube> {
  const content = { description: null, visibility: "private", ...details, ...list } as const;
  return transact(db, async (db) => {
    const row = await cubeHistory.create(db, user, content, change);
    await keepList(db, row, list);
    return storedCubeOf(db, row);
  });
}

export async function findCube(db: Database, viewer: User | undefined, id: string): Promise<StoredCube> {
  return storedCubeOf(db, await viewOwned(db, CUBES, viewer, id));
}

/** Returns a cube with its list. Never call it inside a transaction. */
export async function viewCube(
  db: Database,
  viewer: User | undefined,
  id: string,
): Promise<CubeSummary & { list: string }> {
  const row = await viewOwned(db, CUBES, viewer, id);
  return { ...summaryOf(row), list: await loadList(db, row.pieces) };
}

export async function listCubes(
  db: Database,
  whose: User | "public",
  listing: Listing,
): Promise<{ items: CubeSummary[]; total: number }> {
  const { items, total } = await searchOwned(db, CUBES, whose, SUMMARY, listing);
  return { items: items.map(summaryOf), total };
}

/** Makes a private copy of any cube that the user can see, without its history or its drafts. */
export async function cloneCube(db: Database, user: User, id: string, name?: string): Promise<StoredCube> {
  const { description, cardCount, pieces, ...original } = await viewOwned(db, CUBES, user, id);
  return createCube(db, user, { name: name ?? original.name, description }, { cardCount, pieces, rows: [] }, "Cloned");
}

export async function removeCube(db: Database, user: User, id: string): Promise<void> {
  await requireOwner(db, user, id, "delete it");
  await repeatInTurns(async () => (await deleteOldestCubeDrafts(db, id, DRAFTS_DELETED_AT_ONCE)) > 0);
  const hashes = await hashesOfCube(db, id);
  await cubeHistory.remove(db, user, id);
  await dropPieces(db, hashes);
}
