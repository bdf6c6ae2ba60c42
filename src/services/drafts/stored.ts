// A table as rows. Its cube is frozen when it opens, and its draft is the replay of its records.

import type { Cube } from "../../cube/cube.ts";
import type { Deal, LogEntry } from "../../draft/draft.ts";
import { copyOf, redo, replay } from "../../draft/engine.ts";
import {
  deleteDraft,
  insertDraft,
  insertRecord,
  selectDraft,
  selectDraftCube,
  selectRecords,
  setMembers,
  updateDraft,
} from "../../store/drafts.ts";
import { transact } from "../../store/engine.ts";
import { signal } from "../../store/signals.ts";
import type { Database, DraftRow } from "../../store/tables.ts";
import { Refusal } from "../refusal.ts";
import { statusOf, type Table, type TableState } from "./table.ts";

/** A table where nobody has an account is deleted this long after its last change. */
export const GUEST_DAYS = 30;

/** What one change added to the draft. The first has the deal. */
interface DraftRecord {
  deal?: Deal;
  entries: LogEntry[];
}

export function missingTable(): Refusal {
  return new Refusal("missing", "Draft not found");
}

/** `known` is an earlier version, if there is one at hand, so that only what has happened since is read. */
export async function loadTable(db: Database, row: DraftRow, known: Table | undefined): Promise<Table> {
  const { id, name, version } = row;
  if (known?.version === version) return known;
  // Restoring a backup can put a table back in time.
  const base = known && known.version < version ? known : undefined;
  const cube = base?.cube ?? (JSON.parse((await selectDraftCube(db, id)) ?? "null") as Cube | null);
  if (!cube) throw missingTable();
  let draft = base?.draft && copyOf(base.draft);
  for (const content of await selectRecords(db, id, base?.version ?? 0, version)) {
    const { deal, entries } = JSON.parse(content) as DraftRecord;
    if (deal) draft = replay(cube, deal, entries);
    else if (draft) for (const entry of entries) redo(draft, entry);
  }
  return { ...(JSON.parse(row.state) as TableState), id, name, version, cube, draft };
}

export async function storeNewTable(db: Database, table: Table, opener: string, cube: string): Promise<void> {
  const columns = columnsOf(table);
  await insertDraft(db, { ...columns, opener, cubeBytes: cube.length, createdAt: columns.updatedAt }, cube);
  await storeNews(db, undefined, table);
}

export async function storeChange(db: Database, before: Table, after: Table): Promise<void> {
  await updateDraft(db, columnsOf(after));
  await storeNews(db, before, after);
}

/** Deletes a table that the user opened. At any other, the user's seat becomes a guest's. */
export function withdrawAccount(db: Database, id: string, userId: string): Promise<void> {
  return transact(db, async (db) => {
    const row = await selectDraft(db, id, true);
    if (!row) return;
    await signal(db, `${id} Infinity`);
    if (row.opener === userId) return deleteDraft(db, id);
    const state = JSON.parse(row.state, (key, value) =>
      key === "userId" && value === userId ? undefined : value,
    ) as TableState;
    await updateDraft(db, { id, version: row.version + 1, state: JSON.stringify(state), expiresAt: expiryOf(state) });
    await setMembers(db, id, accountsAt(state));
  });
}

async function storeNews(db: Database, before: Table | undefined, after: Table): Promise<void> {
  const entries = after.draft?.log.slice(before?.draft?.log.length ?? 0) ?? [];
  const record: DraftRecord = { deal: before?.draft ? undefined : after.draft?.deal, entries };
  if (record.deal || entries.length > 0) await insertRecord(db, after.id, after.version, JSON.stringify(record));
  const accounts = accountsAt(after);
  if (accounts.join() !== (before ? accountsAt(before).join() : "")) await setMembers(db, after.id, accounts);
}

function accountsAt({ host, players }: TableState): string[] {
  return [host, ...players.map(({ identity }) => identity)].flatMap((identity) => identity?.userId ?? []);
}

function expiryOf(state: TableState): string | null {
  return accountsAt(state).length > 0 ? null : new Date(Date.now() + GUEST_DAYS * 86_400_000).toISOString();
}

function columnsOf(table: Table): Omit<DraftRow, "opener" | "cubeBytes" | "createdAt"> {
  const { id, name, version, cube, draft, ...state } = table;
  const ends = table.players.flatMap(({ clock }) => clock?.endsAt ?? []);
  return {
    id,
    name,
    version,
    status: statusOf(table),
    updatedAt: new Date().toISOString(),
    dueAt: ends.length > 0 ? new Date(Math.min(...ends)).toISOString() : null,
    expiresAt: expiryOf(state),
    state: JSON.stringify(state satisfies TableState),
  };
}
