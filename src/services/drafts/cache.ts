// Caches draft tables in memory. The cached tables and the tables in use each have a limit in bytes.
import { getHeapStatistics } from "node:v8";
import { LRUCache } from "lru-cache";
import { logBytesOf, selectDraft } from "../../adapters/store/drafts.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { newGate, newQueues } from "../event-loop/gates.ts";
import { isId } from "../ownership/ownership.ts";
import { DamagedTable, loadTable, missingTable } from "./storage.ts";
import type { Table } from "./table.ts";

const MEGABYTE = 2 ** 20;
const IDLE_MS = 5 * 60_000;
/** The cache takes a quarter of the heap, up to this size. */
const MAX_CACHE_BYTES = 256 * MEGABYTE;
/** A table of eight with a cube of 540 cards takes about one megabyte. */
const LARGE_TABLE = 4 * MEGABYTE;

/**
 * Identifies one state of a table. The version is not enough, because a restore can reuse its number for other content.
 */
export interface TableVersion {
  restoreId: number;
  version: number;
}

export interface LoadedTable extends TableVersion {
  table: Table;
}

/** A failed load is cached too, so that the timer does not replay a damaged table twice a second. */
type Entry = LoadedTable | (TableVersion & { table?: undefined; damage: DamagedTable });

export interface TableCache {
  /** Calls `use` with the table's current state. A large table counts against the memory limit until `use` finishes. */
  use<Result>(id: string, use: (loaded: LoadedTable) => Result | Promise<Result>): Promise<Result>;
  store(loaded: LoadedTable): void;
  drop(id: string): void;
  dropIdle(): void;
}

export function isSameState(a: TableVersion | undefined, b: TableVersion): boolean {
  return a?.restoreId === b.restoreId && a.version === b.version;
}

export function isLarge(table: Table): boolean {
  return bytesOf(table) > LARGE_TABLE;
}

/** Estimates how many bytes of heap a table takes. */
function bytesOf({ cubeBytes, logBytes, draft }: Table): number {
  const turnBytes = 300 + 4 * (draft?.deal.boosters[0]?.length ?? 0);
  const played = draft ? 200 * (draft.cardCount + draft.news.length) + turnBytes * draft.log.length : 0;
  return 10_000 + 2 * cubeBytes + 2 * logBytes + played;
}

export function newTableCache(
  db: Database,
  onDamage: (error: DamagedTable) => void,
  maxSize = Math.min(MAX_CACHE_BYTES, Math.floor(getHeapStatistics().heap_size_limit / 4)),
): TableCache {
  const entries = new LRUCache<string, Entry>({
    maxSize,
    // A table larger than the cache would be replayed for every pick, so its size is capped and it evicts all others.
    sizeCalculation: ({ table }) => Math.min(maxSize, table ? bytesOf(table) : 10_000),
    ttl: IDLE_MS,
    updateAgeOnGet: true,
  });
  const loading = newQueues();
  // Separate gates keep a table in play from waiting for others to load, and a small table from waiting for a large
  // one.
  const gates = { kept: newGate(48 * MEGABYTE), large: newGate(32 * MEGABYTE), small: newGate(LARGE_TABLE * 4) };

  async function rowOf(id: string): Promise<NonNullable<Awaited<ReturnType<typeof selectDraft>>>> {
    const row = isId(id) ? await selectDraft(db, id, false) : undefined;
    if (row) return row;
    entries.delete(id);
    throw missingTable();
  }

  function cachedAt(id: string, tableVersion: TableVersion): LoadedTable | undefined {
    const entry = entries.get(id);
    if (!entry || !isSameState(entry, tableVersion)) return undefined;
    if (!entry.table) throw entry.damage;
    return entry;
  }

  function storeEntry(id: string, entry: Entry): void {
    const held = entries.peek(id);
    // Another request may have cached a newer version in the meantime.
    if (held?.restoreId !== entry.restoreId || held.version <= entry.version) entries.set(id, entry);
  }

  async function load(id: string): Promise<LoadedTable> {
    for (;;) {
      const row = await rowOf(id);
      const tableVersion = { restoreId: row.restoreId, version: row.version };
      const cached = cachedAt(id, tableVersion);
      if (cached) return cached;
      const earlier = entries.peek(id);
      const base = earlier?.restoreId === row.restoreId && earlier.version < row.version ? earlier.table : undefined;
      const entry: Entry = await loadTable(db, row, base).then(
        (table) => ({ ...tableVersion, table }),
        (damage: unknown) => {
          if (damage instanceof DamagedTable) return { ...tableVersion, damage };
          throw damage;
        },
      );
      // Loading yields to the event loop, so a restore or a deletion may have happened between the reads.
      if ((await rowOf(id)).restoreId !== row.restoreId) continue;
      if (earlier === entries.peek(id)) entries.delete(id);
      storeEntry(id, entry);
      if (entry.table) return entry;
      onDamage(entry.damage);
      throw entry.damage;
    }
  }

  function cachedBytes(id: string): number | undefined {
    const table = entries.peek(id)?.table;
    return table && bytesOf(table);
  }

  return {
    async use(id, use) {
      const row = await rowOf(id);
      const work = async (): Promise<Awaited<ReturnType<typeof use>>> => await use(await loading(id, () => load(id)));
      const cached = cachedBytes(id);
      if (cached === undefined) {
        const bytes = 2 * row.cubeBytes + 8 * (await logBytesOf(db, id));
        // The minimum weight also limits how many small tables load at once.
        return gates[bytes > LARGE_TABLE ? "large" : "small"].run(Math.max(MEGABYTE, bytes), work);
      }
      if (cached > LARGE_TABLE) return gates.kept.run(cached, work);
      const current = cachedAt(id, row);
      return current ? use(current) : work();
    },
    store: (loaded) => storeEntry(loaded.table.id, loaded),
    drop: (id) => void entries.delete(id),
    dropIdle: () => void entries.purgeStale(),
  };
}
