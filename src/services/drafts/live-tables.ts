// The live tables of this process. The database is the truth. A change is worked out, with the bots' picks, outside any
// transaction; it is committed only if the table's row is still as it was, and before anyone is told.
import { setTimeout as sleep } from "node:timers/promises";
import { selectDraft, selectDue, selectVersions } from "../../adapters/store/drafts.ts";
import { transact } from "../../adapters/store/engine.ts";
import { listen, RESTORED, signal } from "../../adapters/store/signals.ts";
import { newGate, newQueues } from "../event-loop/gates.ts";
import type { Instance } from "../instance.ts";
import { Refusal } from "../refusal.ts";
import { playBotsAt } from "./bot-turns.ts";
import { isLarge, isSameState, type Loaded, newTableCache } from "./cache.ts";
import { runOutClocks } from "./clocks.ts";
import { recordOf, removeTable, storeChange } from "./stored.ts";
import type { Table, Visitor } from "./table.ts";
import { newWatchers, type Watcher } from "./watchers.ts";

const TICK_MS = 500;
/** How many tables' bots go on at once after their first batch of picks. */
const LONG_RUNS = 2;

/** Returns the table as it should be, or the one that it was given. It may be run more than once. */
type Change = (table: Table) => Table | Promise<Table>;
/** Whatever is wanted of a table is made within this, so that the tables in memory can be counted. */
type Use<Result> = (table: Table) => Result | Promise<Result>;

export interface LiveTables {
  read<Result>(id: string, use: Use<Result>): Promise<Result>;
  /** `use` is given the table once its bots have played. */
  change<Result>(id: string, change: Change, use: Use<Result>): Promise<Result>;
  remove(id: string, visitor: Visitor): Promise<void>;
  /** Returns the way to stop. */
  watch(id: string, watcher: Watcher): () => void;
  /** Ends once a table's watchers have been shown it as it is now. */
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
  const longRuns = newGate(LONG_RUNS);
  const openedAt = Date.now();
  let isClosed = false;

  const read: LiveTables["read"] = (id, use) => cache.use(id, ({ table }) => use(table));

  /** Nothing, if another process or a restore changed the table first. */
  async function tryChange(before: Loaded, change: Change): Promise<Table | undefined> {
    const changed = await change(before.table);
    if (changed === before.table && changed.nextBot === undefined) return changed;
    const played = await playBotsAt(changed);
    const record = await recordOf(before.table, played);
    const table = { ...played, version: before.version + 1, logBytes: played.logBytes + (record?.length ?? 0) };
    const isStored = await transact(db, async (db) => {
      if (!isSameState(await selectDraft(db, table.id, true), before)) return false;
      await storeChange(db, before.table, table, record);
      await signal(db, `${table.id} ${table.version}`);
      return true;
    });
    if (!isStored) return undefined;
    cache.keep({ restoreId: before.restoreId, version: table.version, table });
    void watchers.update(table.id);
    return table;
  }

  /** Commits a change with one batch of the bots' picks. The table is given back only if it is small and settled. */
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

  // With SQLite, nothing tells this process of a restore, or of a deletion from the command line.
  async function checkWatched(): Promise<void> {
    const ids = watchers.ids();
    const stamps = await selectVersions(db, ids);
    for (const id of ids) {
      const stamp = stamps.get(id);
      if (!stamp || watchers.isBehind(id, stamp)) void watchers.update(id);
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

  // Timers and unfinished bots are found in the database, so they outlive a restart and any process can see to them.
  const overdue = new Map<string, Promise<void>>();
  async function tick(): Promise<void> {
    cache.dropIdle();
    await checkWatched();
    for (const id of await selectDue(db, new Date().toISOString())) {
      if (overdue.has(id)) continue;
      const seenTo = change(
        id,
        (table) => runOutClocks(table, openedAt),
        () => {},
      ).catch(report);
      overdue.set(
        id,
        seenTo.finally(() => overdue.delete(id)),
      );
      // One at a time, unless a table is slow.
      await Promise.race([seenTo, sleep(TICK_MS / 25)]);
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
