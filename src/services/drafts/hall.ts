// The tables that this process has in memory, and those who watch them. The database is the truth: every change takes
// the table's row, catches up with it, and commits before anyone is told.
import { deleteDraft, selectDraft, selectDue } from "../../store/drafts.ts";
import { transact } from "../../store/engine.ts";
import { listen, signal } from "../../store/signals.ts";
import type { Database } from "../../store/tables.ts";
import { isId } from "../ownership.ts";
import { Refusal } from "../refusal.ts";
import type { Site } from "../site.ts";
import { runOutClocks } from "./clocks.ts";
import { loadTable, missingTable, storeChange } from "./stored.ts";
import { requireHost, type Table, type Visitor } from "./table.ts";

const TICK_MS = 500;
const IDLE_MS = 5 * 60_000;

/** Given each new version of a table, or nothing once the table is gone. */
type Watcher = (table: Table | undefined) => void;

export interface Hall {
  read(id: string): Promise<Table>;
  /** `change` returns the table as it should be, or the one that it was given. It may be run more than once. */
  change(id: string, change: (table: Table) => Table): Promise<Table>;
  remove(id: string, visitor: Visitor): Promise<void>;
  /** Returns the way to stop. */
  watch(id: string, watcher: Watcher): () => void;
  close(): Promise<void>;
}

export async function openHall({ db, settings }: Site, onError: (error: unknown) => void): Promise<Hall> {
  const tables = new Map<string, { table: Table; usedAt: number }>();
  const watchers = new Map<string, Set<Watcher>>();
  const openedAt = Date.now();

  /** `known` is the version that `table` was made from. Another request may have got further meanwhile. */
  function remember(table: Table, known: Table | undefined): Table {
    const held = tables.get(table.id)?.table;
    const latest = held && held !== known && held.version >= table.version ? held : table;
    tables.set(table.id, { table: latest, usedAt: Date.now() });
    if (latest !== held) for (const watcher of watchers.get(table.id) ?? []) watcher(latest);
    return table;
  }

  function forget(id: string): void {
    tables.delete(id);
    for (const watcher of watchers.get(id) ?? []) watcher(undefined);
  }

  async function load(db: Database, id: string, lock: boolean): Promise<{ known?: Table; table: Table }> {
    const known = tables.get(id)?.table;
    const row = isId(id) ? await selectDraft(db, id, lock) : undefined;
    if (row) return { known, table: await loadTable(db, row, known) };
    forget(id);
    throw missingTable();
  }

  async function read(id: string): Promise<Table> {
    const { known, table } = await load(db, id, false);
    return remember(table, known);
  }

  async function change(id: string, change: (table: Table) => Table): Promise<Table> {
    const { known, table } = await transact(db, async (db) => {
      const { known, table: before } = await load(db, id, true);
      const changed = change(before);
      if (changed === before) return { known, table: before };
      const table = { ...changed, version: before.version + 1 };
      await storeChange(db, before, table);
      await signal(db, `${id} ${table.version}`);
      return { known, table };
    });
    return remember(table, known);
  }

  const report = (error: unknown): void => (error instanceof Refusal ? undefined : onError(error));
  const stopListening = await listen(settings.databaseUrl, {
    onSignal(text) {
      const [id = "", version] = text.split(" ");
      if (watchers.has(id) && (tables.get(id)?.table.version ?? 0) < Number(version)) read(id).catch(report);
    },
    onConnect() {
      for (const id of watchers.keys()) read(id).catch(report);
    },
  });

  // The timers are found in the database, so they outlive a restart and any process can run them out.
  async function tick(): Promise<void> {
    for (const [id, { usedAt }] of tables) if (!watchers.has(id) && Date.now() - usedAt > IDLE_MS) tables.delete(id);
    for (const id of await selectDue(db, new Date().toISOString())) {
      await change(id, (table) => runOutClocks(table, openedAt)).catch(report);
    }
  }
  let ticking: Promise<void> | undefined;
  const timer = setInterval(() => {
    ticking ??= tick()
      .catch(report)
      .finally(() => {
        ticking = undefined;
      });
  }, TICK_MS).unref();

  return {
    read,
    change,
    async remove(id, visitor) {
      requireHost(await read(id), visitor);
      await deleteDraft(db, id);
      await signal(db, `${id} Infinity`);
      forget(id);
    },
    watch(id, watcher) {
      const own = watchers.get(id) ?? new Set();
      watchers.set(id, own.add(watcher));
      return () => {
        if (own.delete(watcher) && own.size === 0) watchers.delete(id);
      };
    },
    async close() {
      clearInterval(timer);
      await Promise.all([ticking, stopListening()]);
    },
  };
}
