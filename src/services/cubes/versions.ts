// Reads, compares and restores a cube's versions.
import { selectVersionNotes } from "../../adapters/store/cubes.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { VersionRow } from "../../adapters/store/versions.ts";
import type { CountChange } from "../../core/cube/edit/contents.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import type { Listing } from "../ownership/ownership.ts";
import { type CubeContent, cubeHistory, DETAILS, type StoredCube, storedCubeOf } from "./content.ts";
import { compareLists } from "./jobs.ts";
import { loadList } from "./pieces.ts";

type CubeVersion = Omit<VersionRow, "content"> & { note: string | null };

interface Comparison {
  from: number;
  to: number;
  details: { field: (typeof DETAILS)[number]; before: string | null; after: string | null }[];
  cards: CountChange[];
}

export async function listCubeVersions(
  db: Database,
  viewer: User | undefined,
  id: string,
  listing: Listing,
): Promise<{ items: CubeVersion[]; total: number }> {
  const { items, total } = await cubeHistory.list(db, viewer, id, listing);
  const notes = await selectVersionNotes(
    db,
    id,
    items.map(({ version }) => version),
  );
  return { items: items.map((item) => ({ ...item, note: notes.get(item.version) ?? null })), total };
}

export async function viewCubeVersion(
  db: Database,
  viewer: User | undefined,
  id: string,
  version: number,
): Promise<CubeVersion & Omit<CubeContent, "cardCount"> & { cardCount: number }> {
  const found = await cubeHistory.view(db, viewer, id, version);
  const note = (await selectVersionNotes(db, id, [version])).get(version) ?? null;
  return { ...found, note, cardCount: Number(found.cardCount) };
}

export async function compareCubeVersions(
  { db, catalogue, runJob }: ServiceContext,
  viewer: User | undefined,
  id: string,
  range: { from?: number; to?: number },
): Promise<Comparison> {
  const { from, to, before, after } = await cubeHistory.pair(db, viewer, id, range);
  const details = DETAILS.filter((field) => before[field] !== after[field]).map((field) => ({
    field,
    before: before[field],
    after: after[field],
  }));
  if (before.pieces === after.pieces) return { from, to, details, cards: [] };
  const lists = [await loadList(db, before.pieces), await loadList(db, after.pieces)] as const;
  return { from, to, details, cards: await runJob(compareLists, ...lists, catalogue) };
}

/** Saves an old version's content as a new version. The cube keeps its current visibility. */
export async function restoreCubeVersion(db: Database, user: User, id: string, version: number): Promise<StoredCube> {
  return storedCubeOf(
    db,
    await cubeHistory.restore(db, user, id, version, (old, { visibility }) => ({ ...old, visibility })),
  );
}
