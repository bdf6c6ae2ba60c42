// Changes to a saved cube. The new list is worked out in a job, outside any transaction, and is stored only if the
// cube's list has not changed meanwhile. Otherwise it is worked out again, so edits that arrive together all take effect.
import { setVersionNote } from "../../adapters/store/cubes.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { CardChange } from "../../core/cube/edit/change.ts";
import type { Reading } from "../../core/text/diagnostic.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { newQueues } from "../event-loop/gates.ts";
import { changeOwned } from "../ownership/ownership.ts";
import { Refusal } from "../refusal.ts";
import { requireEditor, requireOwner } from "./co-owners.ts";
import {
  CUBES,
  type CubeContent,
  contentOf,
  cubeHistory,
  type DETAILS,
  describeDetails,
  isSameContent,
  keepList,
  type StoredCube,
  storedCubeOf,
} from "./content.ts";
import { type PreparedList, prepareChanges, prepareList } from "./jobs.ts";
import { loadList, withPieces } from "./pieces.ts";

/** Changes to a saved cube. Omitted fields keep their values. */
export interface CubeEdit extends Partial<Pick<CubeContent, (typeof DETAILS)[number]>> {
  list?: string;
  /** The version that the edit is based on. If omitted, the edit applies to the current version. */
  version?: number;
  note?: string;
}

type Save = (db: Database) => Promise<Reading<StoredCube>>;

/** Thrown inside the transaction when another process has changed the list first. */
class ListChanged extends Error {}

const editing = newQueues();

export function editCube(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  id: string,
  { list, ...edit }: CubeEdit,
): Promise<Reading<StoredCube>> {
  if (list === undefined) return saveEdit(db, user, id, edit);
  return replaceList(
    db,
    user,
    id,
    edit,
    (before) => runJob(prepareList, list, catalogue, before),
    (save) => save(db),
  );
}

/** Makes all the changes as one version. `commit` calls `save`, unless it knows that the request is a repeat. */
export function changeCubeCards<Result>(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  id: string,
  { cards, note }: { cards: readonly CardChange[]; note?: string },
  commit: (save: Save) => Promise<Result>,
): Promise<Result> {
  return replaceList(db, user, id, { note }, (before) => runJob(prepareChanges, before, cards, catalogue), commit);
}

async function replaceList<Result>(
  db: Database,
  user: User,
  id: string,
  edit: Omit<CubeEdit, "list">,
  prepare: (before: string) => Promise<PreparedList>,
  commit: (save: Save) => Promise<Result>,
): Promise<Result> {
  await requireEditor(db, user, id);
  return editing(id, async () => {
    for (;;) {
      const { pieces: base } = await requireEditor(db, user, id);
      let list: PreparedList;
      try {
        list = await prepare(await loadList(db, base));
      } catch (error) {
        // A repeated request may no longer apply, and must still get its first answer.
        return commit(() => Promise.reject(error));
      }
      try {
        return await withPieces(db, list.rows, () => commit((db) => saveEdit(db, user, id, edit, { ...list, base })));
      } catch (error) {
        if (!(error instanceof ListChanged)) throw error;
      }
    }
  });
}

function saveEdit(
  db: Database,
  user: User,
  id: string,
  { version, note, ...details }: Omit<CubeEdit, "list">,
  list?: PreparedList & { base: string },
): Promise<Reading<StoredCube>> {
  return transact(db, async (db) => {
    let row = await changeOwned(db, CUBES, user, id, async (row) => row);
    if (list && list.base !== row.pieces) throw new ListChanged();
    // The same text may have been split differently by a migration, so an unchanged list keeps the pieces that it has.
    const newList = list && list.changes.length > 0 ? list : undefined;
    const content = contentOf({ ...row, ...details, ...newList });
    // An edit that changes nothing skips the version check, so a client can retry a save whose response was lost.
    if (!isSameContent(row, content)) {
      if (version !== undefined && version !== row.version) throw staleEdit(version, row.version);
      if (content.visibility !== row.visibility) await requireOwner(db, user, id, "change who can see it");
      const change = [...describeDetails(row, content), ...(newList?.changes ?? [])].join("; ");
      row = await cubeHistory.revise(db, user, id, { revise: () => content, change });
      if (newList) await keepList(db, row, newList);
      if (note) await setVersionNote(db, id, row.version, note);
    }
    return { value: await storedCubeOf(db, row), diagnostics: list?.diagnostics ?? [] };
  });
}

function staleEdit(sent: number, current: number): Refusal {
  return new Refusal(
    "conflict",
    `The cube is at version ${current}, and this edit was made to version ${sent}. Get the cube again, and make the edit to that.`,
  );
}
