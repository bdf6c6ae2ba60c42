// Version history for items that users edit, such as decks. Every change to such an item goes through this file, so
// that it is recorded as a version and counts against its owner's quota.
import { transact } from "../../adapters/store/engine.ts";
import { deleteOwned } from "../../adapters/store/owned.ts";
import type { Database } from "../../adapters/store/schema.ts";
import {
  bytesOfVersions,
  deleteVersionsUpTo,
  insertVersion,
  selectOldestVersions,
  selectVersion,
  selectVersions,
  updateVersion,
  type VersionedTable,
  type VersionRow,
} from "../../adapters/store/versions.ts";
import type { User } from "../accounts/users.ts";
import { repeatInTurns } from "../event-loop/turns.ts";
import {
  changeOwned,
  createOwned,
  type Listing,
  type OwnColumns,
  type Owned,
  type OwnedKind,
  viewOwned,
} from "../ownership/ownership.ts";
import { Refusal } from "../refusal.ts";
import { chargeQuota, type Quota } from "./quota.ts";

/** For this long after a version is made, further edits may amend it instead of making a new one. */
const AMENDABLE_MS = 10 * 60_000;
/** A long history is deleted about this much at a time, so that other requests can use the database in between. */
const DELETION_BATCH = { versions: 500, bytes: 2 * 2 ** 20 };

/** Describes a kind of item that has versions. `Snapshot` is what each version stores, and must be plain JSON. */
export interface VersionedKind<Name extends VersionedTable, Snapshot> extends OwnedKind<Name> {
  quota: Quota;
  snapshotOf(row: Owned<Name>): Snapshot;
  columnsOf(snapshot: Snapshot, owner: string, version: number): OwnColumns<Name>;
  isSame(one: Snapshot, other: Snapshot): boolean;
  /** Describes a change in one line. `isAmended` is true when the version holds several edits, which may cancel out. */
  describe(before: Snapshot, after: Snapshot, isAmended: boolean): string;
  /** The bytes that an item has charged to the quota outside its versions. Deleting the item gives them back. */
  bytesBesideVersions?(db: Database, id: string): Promise<number>;
}

type Version = Omit<VersionRow, "content">;

export interface Revision<Snapshot> {
  /** Returns the new content. Concurrent revisions run in turn, so `current` is always up to date. */
  revise(current: Snapshot, db: Database): Snapshot | Promise<Snapshot>;
  /** The version's description. By default, the kind's `describe` writes it. */
  change?: string;
  /** Whether the change may amend the latest version instead of making a new one. */
  amends?(latest: Snapshot, version: number): boolean;
}

/** The operations on the history of one kind of item. Anyone who can see an item can read its history. */
export interface History<Name extends VersionedTable, Snapshot> {
  /** Stores a new item as version 1. */
  create(db: Database, user: User, snapshot: Snapshot, change: string): Promise<Owned<Name>>;
  /** Changes an item and records the version. A revision that changes nothing makes no version. */
  revise(db: Database, user: User, id: string, revision: Revision<Snapshot>): Promise<Owned<Name>>;
  /** Makes a new version from an old one. `keep` copies over the current fields that should not be restored. */
  restore(
    db: Database,
    user: User,
    id: string,
    version: number,
    keep: (old: Snapshot, current: Snapshot) => Snapshot,
  ): Promise<Owned<Name>>;
  /** Deletes the item and all of its versions. */
  remove(db: Database, user: User, id: string): Promise<void>;
  /** Lists an item's versions, newest first. */
  list(db: Database, viewer: User | undefined, id: string, page: Listing): Promise<{ items: Version[]; total: number }>;
  view(db: Database, viewer: User | undefined, id: string, version: number): Promise<Version & Snapshot>;
  /** Loads two versions to compare. By default, `to` is the latest and `from` is the one before `to`. */
  pair(
    db: Database,
    viewer: User | undefined,
    id: string,
    range: { from?: number; to?: number },
  ): Promise<{ from: number; to: number; before: Snapshot; after: Snapshot }>;
}

export function historyOf<Name extends VersionedTable, Snapshot>(
  kind: VersionedKind<Name, Snapshot>,
): History<Name, Snapshot> {
  const { table, quota } = kind;
  const parse = ({ content }: VersionRow): Snapshot => JSON.parse(content) as Snapshot;

  async function requireVersion(db: Database, id: string, version: number): Promise<VersionRow> {
    const row = await selectVersion(db, table, id, version);
    if (!row) throw new Refusal("missing", `The ${kind.noun.toLowerCase()} has no version ${version}.`);
    return row;
  }

  async function record(db: Database, row: Owned<Name>, change: string): Promise<void> {
    const content = JSON.stringify(kind.snapshotOf(row));
    await chargeQuota(db, quota, row.ownerId, Buffer.byteLength(content));
    await insertVersion(db, table, row.id, { version: row.version, change, createdAt: row.updatedAt, content });
  }

  async function amend(db: Database, row: Owned<Name>, latest: VersionRow): Promise<void> {
    const snapshot = kind.snapshotOf(row);
    const change = kind.describe(parse(await requireVersion(db, row.id, row.version - 1)), snapshot, true);
    const content = JSON.stringify(snapshot);
    await chargeQuota(db, quota, row.ownerId, Buffer.byteLength(content) - Buffer.byteLength(latest.content));
    await updateVersion(db, table, row.id, { version: row.version, change, content });
  }

  /** Deletes the oldest versions, or the thing itself if few are left. Returns whether there is more to delete. */
  async function deleteBatch(db: Database, row: Owned<Name>): Promise<boolean> {
    let [last, bytes] = [row.version, 0];
    for (const oldest of await selectOldestVersions(db, table, row.id, DELETION_BATCH.versions)) {
      [last, bytes] = [oldest.version, bytes + oldest.bytes];
      if (bytes >= DELETION_BATCH.bytes) break;
    }
    // Editing needs the last two versions, so they stay until the end in case the deletion is interrupted.
    const hasMore = last < row.version - 1;
    if (!hasMore)
      bytes = (await bytesOfVersions(db, table, row.id)) + ((await kind.bytesBesideVersions?.(db, row.id)) ?? 0);
    await chargeQuota(db, quota, row.ownerId, -bytes);
    await (hasMore ? deleteVersionsUpTo(db, table, row.id, last) : deleteOwned(db, table, row));
    return hasMore;
  }

  const revise: History<Name, Snapshot>["revise"] = (db, user, id, revision) =>
    changeOwned(db, kind, user, id, async (row, save, db) => {
      const before = kind.snapshotOf(row);
      const after = await revision.revise(before, db);
      if (kind.isSame(before, after)) return row;
      const latest =
        row.version > 1 && revision.amends?.(before, row.version) && (await requireVersion(db, id, row.version));
      const isAmended = latest && Date.now() - Date.parse(latest.createdAt) < AMENDABLE_MS;
      const saved = await save(kind.columnsOf(after, row.owner, row.version + (isAmended ? 0 : 1)));
      if (isAmended) await amend(db, saved, latest);
      else await record(db, saved, revision.change ?? kind.describe(before, after, false));
      return saved;
    });

  return {
    create: (db, user, snapshot, change) =>
      transact(db, async (db) => {
        const row = await createOwned(db, kind, user, kind.columnsOf(snapshot, user.name, 1));
        await record(db, row, change);
        return row;
      }),
    revise,
    restore: (db, user, id, version, keep) =>
      revise(db, user, id, {
        revise: async (current, db) => keep(parse(await requireVersion(db, id, version)), current),
        change: `Restored version ${version}`,
      }),
    remove: (db, user, id) =>
      repeatInTurns(() => changeOwned(db, kind, user, id, (row, _, db) => deleteBatch(db, row))),
    async list(db, viewer, id, { limit, offset }) {
      const { version } = await viewOwned(db, kind, viewer, id);
      return { items: await selectVersions(db, table, id, { newest: version - offset, limit }), total: version };
    },
    async view(db, viewer, id, version) {
      await viewOwned(db, kind, viewer, id);
      const row = await requireVersion(db, id, version);
      return { version, change: row.change, createdAt: row.createdAt, ...parse(row) };
    },
    async pair(db, viewer, id, range) {
      const { version } = await viewOwned(db, kind, viewer, id);
      const { to = version, from = Math.max(1, to - 1) } = range;
      return {
        from,
        to,
        before: parse(await requireVersion(db, id, from)),
        after: parse(await requireVersion(db, id, to)),
      };
    },
  };
}
