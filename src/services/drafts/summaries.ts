// Tables as they are listed. A summary is read from the table's own row, without loading its cube or its draft.
import { type DraftSummary, listDraftsOf, selectDraft } from "../../adapters/store/drafts.ts";
import type { Database } from "../../adapters/store/schema.ts";
import type { User } from "../accounts/users.ts";
import { isId } from "../ownership/ownership.ts";
import { missingTable, readableState } from "./storage.ts";
import { roleOf, type Visitor } from "./table.ts";

/** A damaged table is listed too, without the optional fields. */
export interface TableSummary extends Omit<DraftSummary, "state"> {
  mode?: string;
  waitingFor?: string[];
  isMyTurn?: boolean;
}

export async function listTables(
  db: Database,
  user: User,
  page: { limit: number; offset: number },
): Promise<{ items: TableSummary[]; total: number }> {
  const { items, total } = await listDraftsOf(db, user.id, page);
  return { items: items.map((row) => summaryOf(row, { user })), total };
}

export async function summarizeTable(db: Database, id: string, visitor: Visitor): Promise<TableSummary> {
  const row = isId(id) ? await selectDraft(db, id, false) : undefined;
  if (!row) throw missingTable();
  return summaryOf(row, visitor);
}

function summaryOf(row: DraftSummary, visitor: Visitor): TableSummary {
  const { id, name, status, createdAt, updatedAt } = row;
  const state = readableState(row);
  if (!state) return { id, name, status, createdAt, updatedAt };
  const seats = (status === "running" && state.waitingFor) || [];
  const waitingFor = seats.flatMap((seat) => state.players[seat]?.name ?? []);
  const isMyTurn = seats.includes(roleOf(state, visitor).seat ?? -1);
  return { id, name, status, createdAt, updatedAt, mode: state.settings.mode, waitingFor, isMyTurn };
}
