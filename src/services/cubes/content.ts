// What a saved cube is, and what each of its versions keeps.
import { selectCoOwners } from "../../adapters/store/cubes.ts";
import { pieceBytesOf } from "../../adapters/store/list-pieces.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { historyOf } from "../history/history.ts";
import { chargeQuota, type Quota } from "../history/quota.ts";
import { type Owned, type OwnedKind, toSearchText } from "../ownership/ownership.ts";
import { type SplitList, usePieces } from "./pieces.ts";

export const CUBES: OwnedKind<"cubes"> = {
  table: "cubes",
  noun: "Cube",
  idPrefix: "cb",
  maxPerAccount: 500,
  isCoOwner: async (db, id, userId) => (await selectCoOwners(db, id)).some((user) => user.id === userId),
};

const QUOTA: Quota = {
  counter: "cubeBytes",
  megabytes: 100,
  subject: "cubes and their versions",
  advice: "Delete one first, or keep a clone in its place, which has no history.",
};

export const DETAILS = ["name", "description", "visibility"] as const;
export const SUMMARY = ["id", ...DETAILS, "cardCount", "version", "createdAt", "updatedAt"] as const;

type SummaryRow = Pick<Owned<"cubes">, (typeof SUMMARY)[number] | "owner">;

export type CubeContent = Pick<Owned<"cubes">, (typeof DETAILS)[number] | "cardCount" | "pieces">;
export type CubeSummary = Omit<SummaryRow, "cardCount"> & { cardCount: number };

/** A cube whose list is not loaded. `listTexts` and `loadList` read it from `pieces`. */
export interface StoredCube extends CubeSummary {
  coOwners: string[];
  pieces: string;
}

export function contentOf({ name, description, visibility, cardCount, pieces }: CubeContent): CubeContent {
  return { name, description, visibility, cardCount, pieces };
}

export function isSameContent(one: CubeContent, other: CubeContent): boolean {
  return one.pieces === other.pieces && DETAILS.every((field) => one[field] === other[field]);
}

export function describeDetails(before: CubeContent, after: CubeContent): string[] {
  return DETAILS.filter((field) => before[field] !== after[field]).map((field) => `Changed the ${field}`);
}

export const cubeHistory = historyOf<"cubes", CubeContent>({
  ...CUBES,
  quota: QUOTA,
  snapshotOf: contentOf,
  columnsOf: (content, owner, version) => ({
    ...contentOf(content),
    version,
    searchText: toSearchText([content.name, owner]),
  }),
  isSame: isSameContent,
  describe: (before, after) => describeDetails(before, after).join("; "),
  bytesBesideVersions: pieceBytesOf,
});

/** Keeps a list for as long as the cube exists, and counts it against the owner's quota. Call it in the transaction. */
export async function keepList(db: Database, { id, ownerId }: Owned<"cubes">, list: SplitList): Promise<void> {
  await chargeQuota(db, QUOTA, ownerId, await usePieces(db, id, list));
}

export function summaryOf(row: SummaryRow): CubeSummary {
  const { id, name, description, visibility, version, createdAt, updatedAt, owner } = row;
  return { id, name, description, visibility, version, createdAt, updatedAt, owner, cardCount: Number(row.cardCount) };
}

export async function storedCubeOf(db: Database, row: Owned<"cubes">): Promise<StoredCube> {
  const coOwners = (await selectCoOwners(db, row.id)).map(({ name }) => name);
  return { ...summaryOf(row), coOwners, pieces: row.pieces };
}
