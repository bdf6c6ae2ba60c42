// Saved cubes. A cube is stored as its list, exactly as written, and is parsed again each time it is used.

import { transact } from "../../adapters/store/engine.ts";
import { cubeBytesOf } from "../../adapters/store/owned.ts";
import type { Database, Visibility } from "../../adapters/store/schema.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { type Cube, copiesIn } from "../../core/cube/cube.ts";
import { readCube } from "../../core/cube/read.ts";
import type { Reading } from "../../core/text/diagnostic.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import {
  changeOwned,
  createOwned,
  type Listing,
  type OwnColumns,
  type Owned,
  type OwnedKind,
  searchOwned,
  toSearchText,
  viewOwned,
} from "../ownership/ownership.ts";
import { Refusal, refuseErrors } from "../refusal.ts";

export const CUBES: OwnedKind<"cubes"> = { table: "cubes", noun: "Cube", idPrefix: "cb", maxPerAccount: 500 };

const MAX_MEGABYTES = 100;

/**
 * The options for reading a saved cube. Unknown cards are kept, so that a change of catalogue cannot make it invalid.
 */
export const AS_SAVED = { allowUnknown: true } as const;

const SUMMARY = ["id", "name", "description", "visibility", "cardCount", "version", "createdAt", "updatedAt"] as const;

const EDITABLE = ["name", "description", "visibility", "list", "cardCount"] as const;

type SummaryRow = Pick<Owned<"cubes">, (typeof SUMMARY)[number] | "owner">;

export type CubeSummary = Omit<SummaryRow, "cardCount"> & { cardCount: number };
export type SavedCube = CubeSummary & { list: string };

/** Changes to a saved cube. Omitted fields keep their values. */
export interface CubeEdit {
  name?: string;
  description?: string | null;
  visibility?: Visibility;
  list?: string;
  /** The version that the edit is based on. If omitted, the edit applies to the current version. */
  version?: number;
}

type ListColumns = Reading<Pick<OwnColumns<"cubes">, "list" | "cardCount">>;

export async function createCube(
  db: Database,
  user: User,
  details: Omit<CubeEdit, "list" | "version"> & { name: string },
  { value: listed, diagnostics }: ListColumns,
): Promise<Reading<SavedCube>> {
  const content = withSearchText({ description: null, visibility: "private", ...details, ...listed, version: 1 }, user);
  return { value: await saveNewCube(db, user, content), diagnostics };
}

export async function viewCube(db: Database, viewer: User | undefined, id: string): Promise<SavedCube> {
  return fromRow(await viewOwned(db, CUBES, viewer, id));
}

export async function listCubes(
  db: Database,
  whose: User | "public",
  listing: Listing,
): Promise<{ items: CubeSummary[]; total: number }> {
  const { items, total } = await searchOwned(db, CUBES, whose, SUMMARY, listing);
  return { items: items.map(fromRow), total };
}

export async function editCube(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  id: string,
  { list, version, ...details }: CubeEdit,
): Promise<Reading<SavedCube>> {
  const listed = list === undefined ? undefined : await runJob(listColumns, list, catalogue);
  const row = await changeOwned(db, CUBES, user, id, async (row, save, db) => {
    const edited = { ...row, ...details, ...listed?.value };
    // An edit that changes nothing skips the version check, so a client can retry a save whose response was lost.
    if (EDITABLE.every((field) => edited[field] === row[field])) return row;
    if (version !== undefined && version !== row.version) throw staleEdit(version, row.version);
    const saved = await save(withSearchText({ ...edited, version: row.version + 1 }, user));
    if (Buffer.byteLength(saved.list) > Buffer.byteLength(row.list)) await requireWithinQuota(db, user);
    return saved;
  });
  return { value: fromRow(row), diagnostics: listed?.diagnostics ?? [] };
}

/** Makes a private copy of any cube that the user can see. */
export async function cloneCube(db: Database, user: User, id: string, name?: string): Promise<SavedCube> {
  const original = await viewOwned(db, CUBES, user, id);
  const content = withSearchText({ ...original, name: name ?? original.name, visibility: "private", version: 1 }, user);
  return saveNewCube(db, user, content);
}

/** Reads a cube list. Throws a `Refusal` if it has errors, giving the line of each. */
export function readValidCube(list: string, catalogue: Catalogue): Reading<Cube> {
  const reading = readCube(list, catalogue, AS_SAVED);
  refuseErrors(reading.diagnostics);
  return reading;
}

export function listColumns(list: string, catalogue: Catalogue): ListColumns {
  if (list.trim() === "") return { value: { list, cardCount: "0" }, diagnostics: [] };
  const { value: cube, diagnostics } = readValidCube(list, catalogue);
  return { value: { list, cardCount: String(copiesIn(cube.sheets.flatMap(({ entries }) => entries))) }, diagnostics };
}

function staleEdit(sent: number, current: number): Refusal {
  return new Refusal(
    "conflict",
    `The cube is at version ${current}, and this edit was made to version ${sent}. Get the cube again, and make the edit to that.`,
  );
}

function saveNewCube(db: Database, user: User, content: OwnColumns<"cubes">): Promise<SavedCube> {
  return transact(db, async (db) => {
    const row = await createOwned(db, CUBES, user, content);
    await requireWithinQuota(db, user);
    return fromRow(row);
  });
}

/**
 * Throws if the user's cubes exceed their quota. Call it inside the change's transaction, so that the change rolls
 * back.
 */
async function requireWithinQuota(db: Database, user: User): Promise<void> {
  if ((await cubeBytesOf(db, user.id)) > MAX_MEGABYTES * 2 ** 20)
    throw new Refusal("conflict", `An account's cubes may be at most ${MAX_MEGABYTES} MB in all. Delete one first.`);
}

function withSearchText(content: Omit<OwnColumns<"cubes">, "searchText">, owner: User): OwnColumns<"cubes"> {
  const { name, description, visibility, list, cardCount, version } = content;
  return { name, description, visibility, list, cardCount, version, searchText: toSearchText([name, owner.name]) };
}

function fromRow<Row extends SummaryRow>(row: Row): Omit<Row, "cardCount"> & { cardCount: number } {
  return { ...row, cardCount: Number(row.cardCount) };
}
