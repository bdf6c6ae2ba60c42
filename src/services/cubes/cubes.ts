// A saved cube is its list exactly as it was written, comments and all. It is read afresh whenever it is used.
import type { Catalogue } from "../../cards/catalogue.ts";
import { type Cube, copiesIn } from "../../cube/cube.ts";
import { readCube } from "../../cube/read.ts";
import type { Database, Visibility } from "../../store/tables.ts";
import type { Reading } from "../../text/diagnostic.ts";
import type { Shelf } from "../decks/content.ts";
import {
  type Content,
  changeOwned,
  createOwned,
  type Kind,
  type Listing,
  type Owned,
  searchable,
  searchOwned,
  viewOwned,
} from "../ownership.ts";
import { refuseErrors } from "../refusal.ts";
import type { User } from "../users.ts";

export const CUBES: Kind<"cubes"> = { table: "cubes", noun: "Cube", idPrefix: "cb" };

/** As in a deck, a card that the catalogue lacks is kept, so that no change of catalogue can spoil a saved cube. */
export const AS_SAVED = { allowUnknown: true } as const;

const SUMMARY = ["id", "name", "description", "visibility", "cardCount", "createdAt", "updatedAt"] as const;

type SummaryRow = Pick<Owned<"cubes">, (typeof SUMMARY)[number] | "owner">;

export type CubeSummary = Omit<SummaryRow, "cardCount"> & { cardCount: number };
export type SavedCube = CubeSummary & { list: string };

/** A field that is absent is left alone. */
export interface CubeEdit {
  name?: string;
  description?: string | null;
  visibility?: Visibility;
  list?: string;
}

type ListColumns = Reading<Pick<Content<"cubes">, "list" | "cardCount">>;

export async function createCube(
  db: Database,
  user: User,
  details: Omit<CubeEdit, "list"> & { name: string },
  { value: listed, diagnostics }: ListColumns,
): Promise<Reading<SavedCube>> {
  const content = indexed({ description: null, visibility: "private", ...details, ...listed }, user);
  return { value: shown(await createOwned(db, CUBES, user, content)), diagnostics };
}

export async function viewCube(db: Database, viewer: User | undefined, id: string): Promise<SavedCube> {
  return shown(await viewOwned(db, CUBES, viewer, id));
}

export async function listCubes(
  db: Database,
  whose: User | "public",
  listing: Listing,
): Promise<{ items: CubeSummary[]; total: number }> {
  const { items, total } = await searchOwned(db, CUBES, whose, SUMMARY, listing);
  return { items: items.map(shown), total };
}

export async function editCube(
  { db, catalogue, work }: Shelf,
  user: User,
  id: string,
  { list, ...details }: CubeEdit,
): Promise<Reading<SavedCube>> {
  const listed = list === undefined ? undefined : await work(listColumns, list, catalogue);
  const row = await changeOwned(db, CUBES, user, id, (row, save) =>
    save(indexed({ ...row, ...details, ...listed?.value }, user)),
  );
  return { value: shown(row), diagnostics: listed?.diagnostics ?? [] };
}

/** A private copy of any cube that the user can see. */
export async function cloneCube(db: Database, user: User, id: string, name?: string): Promise<SavedCube> {
  const original = await viewOwned(db, CUBES, user, id);
  const content = indexed({ ...original, name: name ?? original.name, visibility: "private" }, user);
  return shown(await createOwned(db, CUBES, user, content));
}

/** Refuses a list that has errors, with the line of each. */
export function soundCube(list: string, catalogue: Catalogue): Reading<Cube> {
  const reading = readCube(list, catalogue, AS_SAVED);
  refuseErrors(reading.diagnostics);
  return reading;
}

export function listColumns(list: string, catalogue: Catalogue): ListColumns {
  if (list.trim() === "") return { value: { list, cardCount: "0" }, diagnostics: [] };
  const { value: cube, diagnostics } = soundCube(list, catalogue);
  return { value: { list, cardCount: String(copiesIn(cube.sheets.flatMap(({ entries }) => entries))) }, diagnostics };
}

function indexed(content: Omit<Content<"cubes">, "searchText">, owner: User): Content<"cubes"> {
  const { name, description, visibility, list, cardCount } = content;
  return { name, description, visibility, list, cardCount, searchText: searchable([name, owner.name]) };
}

function shown<Row extends SummaryRow>(row: Row): Omit<Row, "cardCount"> & { cardCount: number } {
  return { ...row, cardCount: Number(row.cardCount) };
}
