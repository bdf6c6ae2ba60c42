// Runs this process's live draft tables. The database is the source of truth. A change and the bots' picks are computed
// outside any transaction, and committed only if the table's row has not changed since. Watchers are told after the
// commit.
import { setTimeout as sleep } from "node:timers/promises";
import { selectDraft, selectDue, selectVersions } from "../../adapters/store/drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import { listen, RESTORED, signal } from "../../adapters/store/signals.ts";
import { keepDraft } from "../cubes/drafts.ts";
import { newGate, newQueues } from "../event-loop/gates.ts";
import type { Instance } from "../instance.ts";
import { Refusal } from "../refusal.ts";
import { playBotBatch } from "./bot-turns.ts";
import { isLarge, isSameState, type LoadedTable, newTableCache } from "./cache.ts";
import { expireClocks } from "./clocks.ts";
import { cubeRecordOf } from "./cube-record.ts";
import { recordOf, removeTable, storeChange } from "./storage.ts";
import { statusOf, type Table, type Visitor } from "./table.ts";
import { newWatchers, type Watcher } from "./watchers.ts";

const TICK_MS = 500;
/** How many tables at a time may continue their bots' picks beyond the first batch. */
const MAX_LONG_RUNS = 2;

/** Returns the changed table, or the same object if nothing changes. It may be called again after a conflict. */
type Change = (table: Table) => Table | Promise<Table>;
/** Tables are only used inside such a callback, so that the cache can account for the memory in use. */
type Use<Result> = (table: Table) => Result | Promise<Result>;

export interface LiveTables {
  read<Result>(id: string, use: Use<Result>): Promise<Result>;
  /** Applies `change`, lets the bots pick, and then calls `use` with the resulting table. */
  change<Result>(id: string, change: Change, use: Use<Result>): Promise<Result>;
  remove(id: string, visitor: Visitor): Promise<void>;
  /** Adds a watcher to a table, and returns a function that removes it. */
  watch(id: string, watcher: Watcher): () => void;
  /** Resolves once the table's watchers have been shown its current state. */
  updateWatchers(id: string): Promise<void>;
  close(): Promise<void>;
}

export async function openLiveTables(
  { db, settings }: Instance,
  onError: (error: unknown) => void,
): Promise<LiveTables> {
  const cache = newTableCache(db, onError);
  const watchers = newWatchers(cache);
  const changing = newQueues();
  const botRuns = newQueues();
  const longRuns = newGate(MAX_LONG_RUNS);
  const openedAt = Date.now();
  let isClosed = false;

  const read: LiveTables["read"] = (id, use) => cache.use(id, ({ table }) => use(table));

  /** Applies and commits a change. Returns undefined if another process or a restore changed the table first. */
  async function tryChange(before: LoadedTable, change: Change): Promise<Table | undefined> {
    const changed = await change(before.table);
    if (changed === before.table && changed.nextBot === undefined) return changed;
    const played = await playBotBatch(changed);
    const record = await recordOf(before.table, played);
    const forCube = await cubeRecordOf(before.table, played);
    const table = { ...played, version: before.version + 1, logBytes: played.logBytes + (record?.length ?? 0) };
    const isStored = await transact(db, async (db) => {
      if (!isSameState(await selectDraft(db, table.id, true), before)) return false;
      await storeChange(db, before.table, table, record);
      if (forCube) await keepDraft(db, forCube, statusOf(before.table) !== "finished");
      await signal(db, `${table.id} ${table.version}`);
      return true;
    });
    if (!isStored) return undefined;
    cache.store({ restoreId: before.restoreId, version: table.version, table });
    void watchers.update(table.id);
    return table;
  }

  /**
   * Commits a change with one batch of the bots' picks. Returns the table only if it is small and its bots are done.
   */
  function step(id: string, change: Change): Promise<{ areBotsDone: boolean; table?: Table }> {
    return changing(id, async () => {
      for (;;) {
        const table = await cache.use(id, (before) => tryChange(before, change));
        if (!table) continue;
        const areBotsDone = table.nextBot === undefined;
        return { areBotsDone, table: areBotsDone && !isLarge(table) ? table : undefined };
      }
    });
  }

  function finishBots(id: string): Promise<void> {
    return botRuns(id, () =>
      longRuns.run(1, async () => {
        let isDone = false;
        while (!isDone && !isClosed) isDone = (await step(id, (table) => table)).areBotsDone;
      }),
    );
  }

  const change: LiveTables["change"] = async (id, change, use) => {
    const { areBotsDone, table } = await step(id, change);
    if (!areBotsDone) await finishBots(id);
    return table ? use(table) : read(id, use);
  };

  const report = (error: unknown): void => (error instanceof Refusal ? undefined : onError(error));

  // Polls for changes, because SQLite does not notify this process of a restore or of a deletion by the command line.
  async function checkWatched(): Promise<void> {
    const ids = watchers.ids();
    const tableVersions = await selectVersions(db, ids);
    for (const id of ids) {
      const tableVersion = tableVersions.get(id);
      if (!tableVersion || watchers.isBehind(id, tableVersion)) void watchers.update(id);
    }
  }

  const stopListening = await listen(settings.databaseUrl, {
    onSignal(text) {
      const [id = "", version] = text.split(" ");
      if (text === RESTORED) checkWatched().catch(report);
      else if (!watchers.hasShown(id, Number(version))) void watchers.update(id);
    },
    onConnect: () => void checkWatched().catch(report),
  });

  // Expired timers and unfinished bots are looked up in the database, so they survive a restart and any process can
  // handle them.
  const overdue = new Map<string, Promise<void>>();
  async function tick(): Promise<void> {
    cache.dropIdle();
    await checkWatched();
    for (const id of await selectDue(db, new Date().toISOString())) {
      if (overdue.has(id)) continue;
      const handled = change(
        id,
        (table) => expireClocks(table, openedAt),
        () => {},
      ).catch(report);
      overdue.set(
        id,
        handled.finally(() => overdue.delete(id)),
      );
      // Handle one table at a time, but do not wait long for a slow table.
      await Promise.race([handled, sleep(TICK_MS / 25)]);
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
      await removeTable(db, id, visitor);
      cache.drop(id);
      void watchers.update(id);
    },
    watch: watchers.add,
    updateWatchers: watchers.update,
    async close() {
      isClosed = true;
      clearInterval(timer);
      await Promise.all([ticking, stopListening()]);
      await Promise.all(overdue.values());
    },
  };
}
