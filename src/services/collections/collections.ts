// A player's collection: creating it, changing it, and choosing who may see it. An account has at most one.
import {
  collectionsShownTo,
  ownCollection,
  type SeenCollection,
  setShare,
  sharesOf,
} from "../../adapters/store/collections.ts";
import { transact } from "../../adapters/store/engine.ts";
import type { Database, Shown, Tables } from "../../adapters/store/schema.ts";
import { selectVersions } from "../../adapters/store/versions.ts";
import type { ImportOptions } from "../../core/collection/compare.ts";
import type { CollectionSummary } from "../../core/collection/value.ts";
import { codeOf } from "../../core/text/failure.ts";
import { quoted } from "../../core/text/words.ts";
import { findUser, type User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { newQueues } from "../event-loop/gates.ts";
import { changeOwned, createOwned, isId, notFound } from "../ownership/ownership.ts";
import { invalid, Refusal } from "../refusal.ts";
import { rowIndexOf } from "./cache.ts";
import { type CardChange, type Change, changeRows, dropBinder, type ImportReport, importRows } from "./changes.ts";
import { digestOf } from "./encoding.ts";
import { COLLECTIONS, KEPT, loadVersion, recordVersion, StaleChange, saveVersion } from "./storage.ts";

const MAX_SHARES = 100;
/** How many of the collections that are shown to a member are listed, and searched for a missing card. */
const MAX_SHOWN = 100;
/** How often a change is worked out again if another process changed the collection first. */
const TRIES = 5;

export type Share = { name: string; shows: Shown };

export interface CollectionView extends CollectionSummary, Pick<SeenCollection, "id" | "owner" | "shows"> {
  /** Only for the owner, since a version would tell others of changes that they may not see. */
  version?: number;
  shares?: Share[];
}

const inOrder = newQueues();

export function createCollection(db: Database, user: User): Promise<{ id: string }> {
  return transact(db, async (db) => {
    const columns = { name: "Collection", visibility: "private", searchText: "", version: 1 } as const;
    const row = (await ownCollection(db, user.id))
      ? undefined
      : await createOwned(db, COLLECTIONS, user, { ...columns, digest: digestOf("[]") }).catch(ignoreDuplicate);
    if (!row)
      throw new Refusal("conflict", "An account has one collection, and you have yours. Use binders to divide it.");
    await recordVersion(db, row, [], "Created");
    return row;
  });
}

// On PostgreSQL, two requests can both find that there is no collection yet.
function ignoreDuplicate(error: unknown): undefined {
  if (codeOf(error) !== "23505") throw error;
}

/** The user's own collection, and then those that are shown to the user. */
export async function listCollections(db: Database, user: User): Promise<SeenCollection[]> {
  const own = await ownCollection(db, user.id);
  const shown = await collectionsShownTo(db, user.id, { limit: MAX_SHOWN });
  return own ? [{ ...own, owner: user.name, shows: "own" }, ...shown] : shown;
}

/** Refuses a collection that is not shown to the user exactly as one that does not exist. */
export async function seeCollection(db: Database, user: User, id: string): Promise<SeenCollection> {
  const own = await ownCollection(db, user.id);
  if (own?.id === id) return { ...own, owner: user.name, shows: "own" };
  const [shown] = isId(id) ? await collectionsShownTo(db, user.id, { id, limit: 1 }) : [];
  if (!shown) throw notFound(COLLECTIONS);
  return shown;
}

export async function requireOwn(db: Database, user: User, id: string): Promise<Tables["collections"]> {
  const own = await ownCollection(db, user.id);
  if (own?.id !== id) throw notFound(COLLECTIONS);
  return own;
}

export async function viewCollection(context: ServiceContext, user: User, id: string): Promise<CollectionView> {
  const seen = await seeCollection(context.db, user, id);
  const { owner, shows, version } = seen;
  const { summary } = await rowIndexOf(context, seen);
  return { id, owner, shows, ...summary, ...(shows === "own" && { version, shares: await sharesOf(context.db, id) }) };
}

export async function shareCollection(
  db: Database,
  user: User,
  id: string,
  { name, shows }: { name: string; shows: Shown | null },
): Promise<Share[]> {
  return changeOwned(db, COLLECTIONS, user, id, async (_, __, db) => {
    const member = await findUser(db, name);
    if (!member) throw invalid([{ path: ["name"], message: `There is no member named ${quoted(name)}.` }]);
    if (member.id === user.id) throw invalid([{ path: ["name"], message: "That is you. Name another member." }]);
    await setShare(db, id, member.id, shows);
    const shares = await sharesOf(db, id);
    if (shares.length > MAX_SHARES)
      throw new Refusal("conflict", `A collection may be shown to at most ${MAX_SHARES} members.`);
    return shares;
  });
}

export async function importCollection(
  context: ServiceContext,
  user: User,
  id: string,
  file: Uint8Array,
  { preview, version, mode, binder }: ImportOptions & { preview: boolean; version?: number },
): Promise<ImportReport & { version: number }> {
  const { result, version: now } = await revise(context, user, id, version, async (stored) => {
    const change = await context.runJob(importRows, stored, file, { mode, binder }, context.catalogue);
    return preview ? { ...change, encoded: undefined } : change;
  });
  return { ...result.report, version: now };
}

export async function changeCollectionCards(
  context: ServiceContext,
  user: User,
  id: string,
  { cards, version }: { cards: readonly CardChange[]; version?: number },
): Promise<CollectionView> {
  await revise(context, user, id, version, (stored) => context.runJob(changeRows, stored, cards, context.catalogue));
  return viewCollection(context, user, id);
}

export async function removeBinder(
  context: ServiceContext,
  user: User,
  id: string,
  binder: string,
): Promise<CollectionView> {
  await revise(context, user, id, undefined, (stored) => context.runJob(dropBinder, stored, binder));
  return viewCollection(context, user, id);
}

export async function restoreCollection(
  context: ServiceContext,
  user: User,
  id: string,
  version: number,
): Promise<CollectionView> {
  await revise(context, user, id, undefined, async () => ({
    encoded: await loadVersion(context.db, { id, version }),
    description: `Restored version ${version}`,
  }));
  return viewCollection(context, user, id);
}

export async function listVersions(db: Database, user: User, id: string): ReturnType<typeof selectVersions> {
  const { version } = await requireOwn(db, user, id);
  return selectVersions(db, "collections", id, { newest: version, limit: KEPT.versions });
}

/** Works out a change to the current version and saves it. With `expected`, that must still be the current version. */
function revise<Result extends Change>(
  context: ServiceContext,
  user: User,
  id: string,
  expected: number | undefined,
  change: (stored: Uint8Array) => Promise<Result>,
): Promise<{ result: Result; version: number }> {
  async function attempt(): Promise<{ result: Result; version: number }> {
    const base = await requireOwn(context.db, user, id);
    if (expected !== undefined && expected !== base.version) throw new StaleChange();
    const { rows } = await rowIndexOf(context, { ...base, shows: "own" });
    const result = await change(new Uint8Array(rows.text));
    const { encoded, description } = result;
    const digest = encoded && digestOf(JSON.stringify(encoded.manifest));
    if (!encoded || digest === undefined || digest === base.digest) return { result, version: base.version };
    await saveVersion(context.db, user, base, encoded, description);
    // The change is saved, so it must be reported as done even if the workers are too busy to index it now.
    await rowIndexOf(context, { id, version: base.version + 1, digest, shows: "own" }, encoded.text).catch(() => {});
    return { result, version: base.version + 1 };
  }
  return inOrder(user.id, async () => {
    for (let tries = 1; ; tries++) {
      try {
        return await attempt();
      } catch (error) {
        if (!(error instanceof StaleChange) || expected !== undefined || tries === TRIES) throw error;
      }
    }
  });
}
