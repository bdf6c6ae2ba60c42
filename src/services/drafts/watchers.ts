// Tracks who is watching each table. Watchers hold no reference to the table, so the cache can still evict it.
import { newQueues } from "../event-loop/gates.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { isSameState, type TableCache, type TableVersion } from "./cache.ts";
import type { Table } from "./table.ts";

export interface Watcher {
  /** Called with the table whenever it changes. Versions in quick succession may be skipped. It must not reject. */
  show(table: Table): Promise<void>;
  /** Called when the table has been deleted or cannot be read. */
  fail(error: unknown): void;
}

export interface Watchers {
  /** Adds a watcher to a table, and returns a function that removes it. */
  add(id: string, watcher: Watcher): () => void;
  ids(): string[];
  /** Whether any watcher of a table has yet to be shown this state of it. */
  isBehind(id: string, tableVersion: TableVersion): boolean;
  /** Whether every watcher of a table was last shown this version. */
  hasShown(id: string, version: number): boolean;
  /** Resolves once every watcher has been shown the table's current state or a later one. It never rejects. */
  update(id: string): Promise<void>;
}

export function newWatchers(cache: TableCache): Watchers {
  /** For each table id, the version that each watcher was last shown. */
  const tables = new Map<string, Map<Watcher, TableVersion | undefined>>();
  const showing = newQueues();
  /** Updates that have not started yet. Later callers share them. */
  const queued = new Map<string, Promise<void>>();

  async function showAll(id: string): Promise<void> {
    queued.delete(id);
    const watchers = tables.get(id);
    if (!watchers) return;
    try {
      await cache.use(id, async ({ table, ...tableVersion }) => {
        const turnTimer = newTurnTimer();
        for (const [watcher, shown] of watchers) {
          if (isSameState(shown, tableVersion)) continue;
          watchers.set(watcher, tableVersion);
          await watcher.show(table);
          await turnTimer.pause();
        }
      });
    } catch (error) {
      for (const watcher of watchers.keys()) watcher.fail(error);
    }
  }

  return {
    add(id, watcher) {
      const own = tables.get(id) ?? new Map<Watcher, TableVersion | undefined>();
      tables.set(id, own.set(watcher, undefined));
      return () => {
        if (own.delete(watcher) && own.size === 0) tables.delete(id);
      };
    },
    ids: () => [...tables.keys()],
    isBehind: (id, tableVersion) =>
      [...(tables.get(id)?.values() ?? [])].some((shown) => !isSameState(shown, tableVersion)),
    hasShown: (id, version) => [...(tables.get(id)?.values() ?? [])].every((shown) => shown?.version === version),
    async update(id) {
      if (!tables.has(id)) return;
      const update = queued.get(id) ?? showing(id, () => showAll(id));
      queued.set(id, update);
      return update;
    },
  };
}
