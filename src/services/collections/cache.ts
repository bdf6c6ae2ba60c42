// Keeps the indexes of recently used collections. The key holds the digest of the content, so no entry is ever stale.
import { LRUCache } from "lru-cache";
import { ownCollection, type SeenCollection } from "../../adapters/store/collections.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import type { OwnedCards } from "../../core/search/owned.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { newGate } from "../event-loop/gates.ts";
import { indexRows, type RowIndex } from "./row-index.ts";
import { loadVersion } from "./storage.ts";

const MAX_MEGABYTES = 96;
const BYTES_A_BINDER = 600;

const indexes = new LRUCache<string, RowIndex>({
  maxSize: MAX_MEGABYTES * 2 ** 20,
  sizeCalculation: ({ rows, owned, summary }) =>
    rows.text.byteLength + rows.columns.byteLength + owned.length + (summary.binders.length + 1) * BYTES_A_BINDER,
});
const building = new Map<string, Promise<RowIndex>>();
/** Indexes are built one at a time, because each holds a whole collection in memory meanwhile. */
const builds = newGate(1, 200);
const serials = new WeakMap<Catalogue, number>();
let lastSerial = 0;

/** `text` is the collection's stored text, if the caller has it already. */
export async function rowIndexOf(
  { db, catalogue, runJob }: ServiceContext,
  seen: Omit<SeenCollection, "owner">,
  text?: SharedArrayBuffer,
): Promise<RowIndex> {
  if (!serials.has(catalogue)) serials.set(catalogue, ++lastSerial);
  const key = `${serials.get(catalogue)} ${seen.id} ${seen.shows} ${seen.digest}`;
  const known = indexes.get(key) ?? building.get(key);
  if (known) return known;
  const built = builds
    .run(1, async () => {
      const stored = new Uint8Array(text ?? (await loadVersion(db, seen)).text);
      const index = await runJob(indexRows, stored, seen.shows, catalogue);
      indexes.set(key, index);
      return index;
    })
    .finally(() => building.delete(key));
  building.set(key, built);
  return built;
}

/** Returns undefined if the user has no collection. */
export async function ownRowIndex(context: ServiceContext, user: User): Promise<RowIndex | undefined> {
  const own = await ownCollection(context.db, user.id);
  return own && rowIndexOf(context, { ...own, shows: "own" });
}

/** What `is:owned` means for a user. With no user it has no meaning. */
export async function ownedBy(context: ServiceContext, user: User | undefined): Promise<OwnedCards | undefined> {
  return user && ((await ownRowIndex(context, user))?.owned ?? new Uint8Array(0));
}

/** Like `ownedBy`, but it spares the database if the query cannot be using `is:owned`. */
export async function ownedForQuery(
  context: ServiceContext,
  user: User | undefined,
  query: string,
): Promise<OwnedCards | undefined> {
  return /owned/i.test(query) ? ownedBy(context, user) : undefined;
}
