// Saves and loads a draft table. Its cube is stored once, when it opens, and its draft is rebuilt by replaying its
// records.

import { deleteCubeDraft } from "../../adapters/store/cube-drafts.ts";
import {
  deleteDraft,
  insertDraft,
  insertRecord,
  selectDraft,
  selectDraftCube,
  selectRecordSizes,
  selectRecords,
  setMembers,
  updateDraft,
} from "../../adapters/store/drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database, DraftRow } from "../../adapters/store/schema.ts";
import { signal } from "../../adapters/store/signals.ts";
import type { Cube } from "../../core/cube/cube.ts";
import type { Deal, Draft, LogEntry } from "../../core/draft/draft.ts";
import { copyOf, promptsOf, redo, replay } from "../../core/draft/engine.ts";
import { parseInTurns, stringifyInTurns } from "../event-loop/json-in-turns.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { isId } from "../ownership/ownership.ts";
import { Refusal } from "../refusal.ts";
import { digest } from "../tokens.ts";
import { decompressCube } from "./stored-cube.ts";
import { requireHost, statusOf, type Table, type TableState, type Visitor } from "./table.ts";

/** A table where nobody has an account is deleted this long after its last change. */
export const GUEST_DAYS = 30;

/** Records are read about this many bytes at a time. */
const PAGE_BYTES = 256 * 1024;
/** If a table's bots have made no progress for this long, any process may take them over. */
const BOTS_DUE_MS = 2_000;

/** What one change added to the draft. Only the first record has the deal. */
interface DraftRecord {
  deal?: Deal;
  entries: LogEntry[];
}

export function missingTable(): Refusal {
  return new Refusal("missing", "Draft not found");
}

/** Thrown when a table's rows cannot be read as a draft. */
export class DamagedTable extends Refusal {
  constructor(id: string, cause: unknown) {
    super("conflict", "This table is damaged and cannot be read. Its host can delete it, or a backup can restore it.");
    this.cause = new Error(`The rows of table ${id} cannot be read.`, { cause });
  }
}

/** Loads a table, yielding to the event loop. If `base`, an earlier version, is given, only newer records are read. */
export async function loadTable(db: Database, row: DraftRow, base: Table | undefined): Promise<Table> {
  const { id, name, version, cubeBytes } = row;
  // Never query the database inside `decode`, or an outage would be reported as damage.
  async function decode<Value>(read: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await read();
    } catch (error) {
      throw new DamagedTable(id, error);
    }
  }
  const turnTimer = newTurnTimer();
  const storedCube = base ? "" : ((await selectDraftCube(db, id)) ?? "");
  await turnTimer.pause();
  const cube = base?.cube ?? ((await decode(() => decompressCube(storedCube).then(parseInTurns))) as Cube);

  let draft: Draft | undefined = base?.draft && copyOf(base.draft);
  async function redoRecord(content: string): Promise<void> {
    const { deal, entries } = (await parseInTurns(content)) as DraftRecord;
    if (deal) draft = replay(cube, deal, []);
    for (const entry of entries) {
      if (turnTimer.isTurnOver()) await turnTimer.nextTurn();
      redo(draft as Draft, entry);
    }
  }
  let [after, pageBytes, logBytes] = [base?.version ?? 0, 0, base?.logBytes ?? 0];
  const sizes = await selectRecordSizes(db, id, after, version);
  for (const [at, record] of sizes.entries()) {
    pageBytes += record.bytes;
    if (pageBytes < PAGE_BYTES && at < sizes.length - 1) continue;
    await turnTimer.pause();
    for (const content of await selectRecords(db, id, after, record.version)) {
      logBytes += content.length;
      await decode(() => redoRecord(content));
    }
    [after, pageBytes] = [record.version, 0];
  }

  return decode(() => {
    const table = { ...parseState(row), id, name, version, cube, draft, cubeBytes, logBytes };
    if (!cube.cards || !cube.settings || !cube.layouts) throw new Error("Its cube is incomplete.");
    if (statusOf(table) !== row.status) throw new Error(`Its records do not make a draft that is ${row.status}.`);
    return table;
  });
}

function parseState({ state }: Pick<DraftRow, "state">): TableState {
  const parsed = JSON.parse(state) as TableState;
  const isComplete =
    parsed.host.tokenHash && parsed.settings.mode && parsed.players.every(({ name }) => name !== undefined);
  if (!isComplete) throw new Error("Its state is incomplete.");
  return parsed;
}

export function readableState(row: Pick<DraftRow, "state">): TableState | undefined {
  try {
    return parseState(row);
  } catch {
    return undefined;
  }
}

/**
 * Serialises what a change added to the draft, or returns undefined if it added nothing. Call it before the
 * transaction.
 */
export async function recordOf(before: Table | undefined, after: Table): Promise<string | undefined> {
  const entries = after.draft?.log.slice(before?.draft?.log.length ?? 0) ?? [];
  const record: DraftRecord = { deal: before?.draft ? undefined : after.draft?.deal, entries };
  return record.deal || entries.length > 0 ? stringifyInTurns(record) : undefined;
}

export async function storeNewTable(
  db: Database,
  table: Table,
  opener: string,
  cube: string,
  record: string | undefined,
): Promise<void> {
  const columns = columnsOf(table);
  await insertDraft(db, { ...columns, opener, cubeBytes: table.cubeBytes, createdAt: columns.updatedAt }, cube);
  await storeRecordAndMembers(db, undefined, table, record);
}

export async function storeChange(
  db: Database,
  before: Table,
  after: Table,
  record: string | undefined,
): Promise<void> {
  await updateDraft(db, columnsOf(after));
  await storeRecordAndMembers(db, before, after, record);
}

/** Deletes a table for its host. Only the table's own row is read, so that a damaged table can be deleted too. */
export async function removeTable(db: Database, id: string, visitor: Visitor): Promise<void> {
  const row = isId(id) ? await selectDraft(db, id, false) : undefined;
  if (!row) throw missingTable();
  const state = readableState(row);
  if (state) requireHost(state, visitor);
  else if (!wasHost(row, visitor)) throw new Refusal("forbidden", "Only the table's host may do this.");
  await deleteDraft(db, id);
  await signal(db, `${id} Infinity`);
}

/**
 * Recognises the host when the row's state is unreadable: by the account that opened the table, or by the host's token.
 */
function wasHost({ opener, state }: DraftRow, { user, token }: Visitor): boolean {
  return opener === user?.id || (token !== undefined && state.includes(`"host":{"tokenHash":"${digest(token)}"`));
}

/**
 * Removes an account from a table. If the user opened the table, it is deleted; otherwise their seat becomes a guest's.
 */
export function withdrawAccount(db: Database, id: string, userId: string): Promise<void> {
  return transact(db, async (db) => {
    const row = await selectDraft(db, id, true);
    if (!row) return;
    await signal(db, `${id} Infinity`);
    if (row.opener === userId) {
      await deleteCubeDraft(db, id);
      return deleteDraft(db, id);
    }
    if (!readableState(row)) return updateDraft(db, { id, state: row.state.replaceAll(userId, "") });
    const state = JSON.parse(row.state, (key, value) =>
      key === "userId" && value === userId ? undefined : value,
    ) as TableState;
    await updateDraft(db, { id, version: row.version + 1, state: JSON.stringify(state), expiresAt: expiryOf(state) });
    await setMembers(db, id, accountsAt(state));
  });
}

async function storeRecordAndMembers(
  db: Database,
  before: Table | undefined,
  after: Table,
  record: string | undefined,
): Promise<void> {
  if (record) await insertRecord(db, after.id, after.version, record);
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
  const { id, name, version, cube, draft, cubeBytes, logBytes, ...state } = table;
  const ends = table.players.flatMap(({ clock }) => clock?.endsAt ?? []);
  const waitingFor = [...table.players.keys()].filter((seat) => draft && promptsOf(draft, seat).length > 0);
  if (table.review?.endsAt) ends.push(table.review.endsAt);
  if (table.nextBot !== undefined) ends.push(Date.now() + BOTS_DUE_MS);
  return {
    id,
    name,
    version,
    status: statusOf(table),
    updatedAt: new Date().toISOString(),
    dueAt: ends.length > 0 ? new Date(Math.min(...ends)).toISOString() : null,
    expiresAt: expiryOf(state),
    state: JSON.stringify({ ...state, waitingFor } satisfies TableState),
  };
}
