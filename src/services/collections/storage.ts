// Saves and loads a collection's versions. The parts are written one at a time outside any transaction, and a short
// transaction then makes them the current version, so that a large import never holds the database.
import { deletePart, partDigests, selectManifests, selectPart, upsertPart } from "../../adapters/store/collections.ts";
import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database } from "../../adapters/store/schema.ts";
import { deleteVersionsUpTo, insertVersion, selectVersion } from "../../adapters/store/versions.ts";
import type { User } from "../accounts/users.ts";
import { newTurnTimer } from "../event-loop/turns.ts";
import { changeOwned, type OwnedKind, removeOwned } from "../ownership/ownership.ts";
import { Refusal } from "../refusal.ts";
import { digestOf, type Encoded, type Manifest } from "./encoding.ts";

export const COLLECTIONS: OwnedKind<"collections"> = {
  table: "collections",
  noun: "Collection",
  idPrefix: "cl",
  maxPerAccount: 1,
};

/** Older versions are dropped. The bytes allow for two versions of the largest size, so any change can be undone. */
export const KEPT = { versions: 100, bytes: 60 * 2 ** 20 };

export interface VersionOf {
  id: string;
  version: number;
}

/** The refusal of a change that was made to a version other than the current one. */
export class StaleChange extends Refusal {
  constructor() {
    super("conflict", "The collection has changed meanwhile. Look at it again, and repeat the change.");
  }
}

async function manifestOf(db: Database, { id, version }: VersionOf): Promise<Manifest> {
  const row = await selectVersion(db, "collections", id, version);
  if (!row) throw new Refusal("missing", `The collection has no version ${version}.`);
  return JSON.parse(row.content) as Manifest;
}

export async function loadVersion(db: Database, of: VersionOf): Promise<Encoded> {
  const manifest = await manifestOf(db, of);
  const text = new SharedArrayBuffer(manifest.reduce((sum, [, bytes]) => sum + bytes, 0));
  const timer = newTurnTimer();
  let end = 0;
  for (const [digest] of manifest) {
    const content = await selectPart(db, of.id, digest);
    if (content === undefined) throw new StaleChange();
    end += Buffer.from(text).write(content, end);
    await timer.pause();
  }
  return { text, manifest };
}

/** Records a version in the transaction that has locked the collection. Returns the collection's new columns. */
export async function recordVersion(
  db: Database,
  { id, version }: VersionOf,
  manifest: Manifest,
  change: string,
): Promise<{ version: number; digest: string }> {
  const content = JSON.stringify(manifest);
  await insertVersion(db, "collections", id, { version, change, createdAt: new Date().toISOString(), content });
  return { version, digest: digestOf(content) };
}

/** Makes `encoded` the version after `base`. Throws a `StaleChange` if another change got there first. */
export async function saveVersion(
  db: Database,
  user: User,
  base: VersionOf,
  { text, manifest }: Encoded,
  change: string,
): Promise<void> {
  const next = { id: base.id, version: base.version + 1 };
  const stored = new Set((await manifestOf(db, base)).map(([digest]) => digest));
  const timer = newTurnTimer();
  try {
    let start = 0;
    for (const [digest, bytes] of manifest) {
      const content = Buffer.from(text, start, bytes);
      start += bytes;
      if (stored.has(digest)) continue;
      await upsertPart(db, { collectionId: next.id, digest, version: next.version, content: content.toString() });
      await timer.pause();
    }
    await changeOwned(db, COLLECTIONS, user, base.id, async (row, save, db) => {
      if (row.version !== base.version) throw new StaleChange();
      // A restored backup may have taken parts away.
      const present = new Set(await partDigests(db, base.id));
      if (manifest.some(([digest]) => !present.has(digest))) throw new StaleChange();
      const { name, visibility, searchText } = row;
      await save({ name, visibility, searchText, ...(await recordVersion(db, next, manifest, change)) });
    });
  } catch (error) {
    await cleanUp(db, user, base.id).catch(() => {});
    // If the collection was deleted meanwhile, the error is the database's complaint about a part with no collection.
    throw error instanceof Refusal || (await selectOwned(db, "collections", base.id)) ? error : new StaleChange();
  }
  await cleanUp(db, user, base.id);
}

/** Empties the collection first, so that a deletion that is interrupted leaves it whole or empty. */
export async function removeCollection(db: Database, user: User, id: string): Promise<void> {
  await changeOwned(db, COLLECTIONS, user, id, async ({ name, visibility, searchText, version }, save, db) => {
    await deleteVersionsUpTo(db, "collections", id, version);
    const emptied = await recordVersion(db, { id, version: version + 1 }, [], "Emptied");
    await save({ name, visibility, searchText, ...emptied });
  });
  await cleanUp(db, user, id);
  await removeOwned(db, COLLECTIONS, user, id);
}

/**
 * Drops the oldest versions, and then the parts that no version has, one at a time. Parts that were stored for the next
 * version stay, because a save may be under way.
 */
async function cleanUp(db: Database, user: User, id: string): Promise<void> {
  const { unused, version } = await changeOwned(db, COLLECTIONS, user, id, async ({ version }, _, db) => {
    const used = new Set<string>();
    let bytes = 0;
    for (const [age, kept] of (await selectManifests(db, id)).entries()) {
      const added = (JSON.parse(kept.content) as Manifest).filter(([digest]) => !used.has(digest));
      bytes += added.reduce((sum, [, size]) => sum + size, 0);
      if (age >= KEPT.versions || bytes > KEPT.bytes) {
        await deleteVersionsUpTo(db, "collections", id, kept.version);
        break;
      }
      for (const [digest] of added) used.add(digest);
    }
    return { version, unused: (await partDigests(db, id)).filter((digest) => !used.has(digest)) };
  });
  const timer = newTurnTimer();
  for (const digest of unused) {
    await deletePart(db, id, digest, version);
    await timer.pause();
  }
}
