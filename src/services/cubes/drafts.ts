// A cube's finished drafts, and the statistics that come of them. A draft whose log is closed shows in neither.
import {
  deleteCubeDraft,
  deleteOldestCubeDrafts,
  insertCubeDraft,
  selectCubeDraftSizes,
  selectOpenCubeDrafts,
  updateCubeDraft,
} from "../../adapters/store/cube-drafts.ts";
import { selectVersions } from "../../adapters/store/drafts.ts";
import type { CubeDraftRow, Database } from "../../adapters/store/schema.ts";
import type { Drafters, DraftSummary, MatchRecord, SeatRecords } from "../../core/cube/record/summary.ts";
import { addDraft, newTally, type Tally } from "../../core/cube/record/tally.ts";
import type { User } from "../accounts/users.ts";
import { newGate } from "../event-loop/gates.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { isId, type Listing, notFound, viewOwned } from "../ownership/ownership.ts";
import { mayEdit, requireEditor } from "./co-owners.ts";
import { CUBES } from "./content.ts";

/** A cube keeps its latest drafts within these limits. A larger draft than `draftKilobytes` is not kept. */
const KEPT_DRAFTS = { count: 2000, megabytes: 64, draftKilobytes: 256 } as const;
const PAGE_BYTES = 128 * 1024;

const tallying = newGate(2, 100);

export type FinishedDraft = Pick<CubeDraftRow, "draftId" | "cubeId" | "name" | "isOpen" | "content">;

export interface CubeDraft {
  /** The table's id is the key to the table, so only the cube's editors get it. */
  id: string | null;
  hasTable: boolean;
  name: string;
  mode: string;
  finishedAt: string;
  seats: {
    name: string;
    isBot: boolean;
    colors: string;
    deck: string[];
    sideboard: string[];
    record: MatchRecord | null;
  }[];
}

/** Stores a draft that has just finished, or else updates it. Call it in the transaction that changes its table. */
export async function keepDraft(db: Database, draft: FinishedDraft, isNew: boolean): Promise<void> {
  const row = { ...draft, bytes: Buffer.byteLength(draft.content) };
  if (row.bytes > KEPT_DRAFTS.draftKilobytes * 1024) return void (await deleteCubeDraft(db, row.draftId));
  if (!isNew) return updateCubeDraft(db, row.draftId, row);
  if (!(await insertCubeDraft(db, { ...row, finishedAt: new Date().toISOString(), results: "{}" }))) return;
  let bytes = 0;
  const over = (await selectCubeDraftSizes(db, row.cubeId)).filter((each, at) => {
    bytes += each.bytes;
    return at >= KEPT_DRAFTS.count || bytes > KEPT_DRAFTS.megabytes * 2 ** 20;
  });
  if (over.length > 0) await deleteOldestCubeDrafts(db, row.cubeId, over.length);
}

/** Copies a tournament's results to its draft, where they outlast the tournament's expiry. */
export function keepResults(
  db: Database,
  draftId: string,
  players: readonly (MatchRecord & { seat: number | null })[],
): Promise<void> {
  const records = players.flatMap(({ seat, wins, losses, draws }) =>
    seat === null ? [] : [[seat, { wins, losses, draws }]],
  );
  return updateCubeDraft(db, draftId, { results: JSON.stringify(Object.fromEntries(records)) });
}

export async function listCubeDrafts(
  db: Database,
  viewer: User | undefined,
  id: string,
  { limit, offset }: Listing,
): Promise<{ items: CubeDraft[]; total: number }> {
  const isEditor = await mayEdit(db, viewer, await viewOwned(db, CUBES, viewer, id));
  const open = (await selectCubeDraftSizes(db, id)).filter(({ isOpen }) => isOpen);
  const shown = open.slice(offset, offset + limit);
  const tables = await selectVersions(
    db,
    shown.map(({ draftId }) => draftId),
  );
  const items: CubeDraft[] = [];
  for await (const [{ draftId, name, finishedAt }, { mode, names, seats }, records] of readDrafts(db, shown)) {
    const named = (positions: number[]): string[] => positions.map((at) => names[at] as string);
    items.push({
      id: isEditor ? draftId : null,
      hasTable: tables.has(draftId),
      name,
      mode,
      finishedAt,
      seats: seats.map((seat, at) => ({
        ...seat,
        deck: named(seat.deck),
        sideboard: named(seat.sideboard),
        record: records[at] ?? null,
      })),
    });
  }
  return { items, total: open.length };
}

/** Takes a draft out of a cube's list and statistics. Its table stays. */
export async function forgetDraft(db: Database, user: User, id: string, draftId: string): Promise<void> {
  await requireEditor(db, user, id);
  if (!isId(draftId) || !(await deleteCubeDraft(db, draftId, id))) throw notFound({ noun: "Draft" });
}

/** Adds up a cube's drafts in short turns. `closed` is the number left out. The caller must check who is asking. */
export function tallyDrafts(db: Database, id: string, drafters: Drafters): Promise<{ tally: Tally; closed: number }> {
  return tallying.run(1, async () => {
    const all = await selectCubeDraftSizes(db, id);
    const open = all.filter(({ isOpen }) => isOpen);
    const tally = newTally();
    for await (const [, summary, records] of readDrafts(db, open)) addDraft(tally, summary, records, drafters);
    return { tally, closed: all.length - open.length };
  });
}

async function* readDrafts(
  db: Database,
  sizes: readonly Pick<CubeDraftRow, "draftId" | "bytes">[],
): AsyncGenerator<[CubeDraftRow, DraftSummary, SeatRecords]> {
  const turnTimer = newTurnTimer();
  let [ids, pageBytes] = [[] as string[], 0];
  for (const [at, { draftId, bytes }] of sizes.entries()) {
    ids.push(draftId);
    pageBytes += bytes;
    if (pageBytes < PAGE_BYTES && at < sizes.length - 1) continue;
    for (const row of await selectOpenCubeDrafts(db, ids)) {
      await turnTimer.pause();
      yield [row, JSON.parse(row.content) as DraftSummary, JSON.parse(row.results) as SeatRecords];
    }
    [ids, pageBytes] = [[], 0];
  }
}
