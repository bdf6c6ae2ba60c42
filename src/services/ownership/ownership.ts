// Access control for items that users own. An item that the caller may not access is reported as not found.

import { readCounter } from "../../adapters/store/counters.ts";
import { transact } from "../../adapters/store/engine.ts";
import {
  deleteOwned,
  insertOwned,
  listOwned,
  type OwnedTable,
  selectOwned,
  updateOwned,
  type WithOwner,
} from "../../adapters/store/owned.ts";
import type { Database, Tables, Visibility } from "../../adapters/store/schema.ts";
import { foldName } from "../../core/cards/names.ts";
import { formatCount } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import { Refusal } from "../refusal.ts";
import { newToken } from "../tokens.ts";

/**
 * Only its owner sees a private item. Anyone with the id sees an unlisted one. A public one also appears in listings.
 */
export const VISIBILITIES = ["private", "unlisted", "public"] as const satisfies Visibility[];

export const MAX_DESCRIPTION = 10_000;

/** Describes a kind of item that users own, such as decks, cubes or leagues. */
export interface OwnedKind<Name extends OwnedTable> {
  table: Name;
  /** The name used in messages, as in "Deck not found". */
  noun: string;
  idPrefix: string;
  /** The maximum number that one account may have. */
  maxPerAccount: number;
  /** Whether a user other than the owner may see and change an item. */
  isCoOwner?(db: Database, id: string, userId: string): Promise<boolean>;
}

/** The columns that a kind's own service sets. The id, owner and timestamps are set in this file. */
export type OwnColumns<Name extends OwnedTable> = Omit<Tables[Name], "id" | "ownerId" | "createdAt" | "updatedAt">;

export type Owned<Name extends OwnedTable> = WithOwner<Tables[Name]>;

export interface Listing {
  q?: string;
  limit: number;
  offset: number;
}

/** Builds the `searchText` column for an item that should be found by any of `parts`. */
export function toSearchText(parts: readonly (string | null)[]): string {
  // The text is truncated because it is indexed, and PostgreSQL limits an index entry to 2,700 bytes.
  return foldName(parts.join(" ").replace(/[\p{Cc}\p{Cs}]/gu, " ")).replace(/^(.{500}).+/su, "$1");
}

export async function createOwned<Name extends OwnedTable>(
  db: Database,
  { table, idPrefix, maxPerAccount }: OwnedKind<Name>,
  user: User,
  content: OwnColumns<Name>,
): Promise<Owned<Name>> {
  const now = new Date().toISOString();
  const row = { ...content, id: newToken(idPrefix), ownerId: user.id, createdAt: now, updatedAt: now } as Tables[Name];
  await transact(db, async (db) => {
    await insertOwned(db, table, row);
    if ((await readCounter(db, `${table}:${user.id}`)) > maxPerAccount)
      throw new Refusal(
        "conflict",
        `An account may have at most ${formatCount(maxPerAccount)} ${table}. Delete one first.`,
      );
  });
  return { ...row, owner: user.name };
}

/** Returns an item if the viewer owns it or it is shared, and otherwise refuses it as not found. */
export async function viewOwned<Name extends OwnedTable>(
  db: Database,
  kind: OwnedKind<Name>,
  viewer: Pick<User, "id"> | undefined,
  id: string,
  locking: { lock?: boolean } = {},
): Promise<Owned<Name>> {
  const row = isId(id) ? await selectOwned(db, kind.table, id, locking) : undefined;
  if (row && (row.visibility !== "private" || row.ownerId === viewer?.id)) return row;
  if (row && viewer && (await kind.isCoOwner?.(db, id, viewer.id))) return row;
  throw notFound(kind);
}

/** Runs `change` in a transaction that locks the user's item. `save` stores new content and returns the updated row. */
export function changeOwned<Name extends OwnedTable, Result>(
  db: Database,
  kind: OwnedKind<Name>,
  user: User,
  id: string,
  change: (
    row: Owned<Name>,
    save: (content: OwnColumns<Name>) => Promise<Owned<Name>>,
    db: Database,
  ) => Promise<Result>,
): Promise<Result> {
  return transact(db, async (db) => {
    const row = isId(id) ? await selectOwned(db, kind.table, id, { lock: true }) : undefined;
    if (!row || (row.ownerId !== user.id && !(await kind.isCoOwner?.(db, id, user.id)))) throw notFound(kind);
    const save = async (content: OwnColumns<Name>): Promise<Owned<Name>> => {
      const changes = { ...content, updatedAt: new Date().toISOString() };
      await updateOwned(db, kind.table, row, changes);
      return { ...row, ...changes };
    };
    return change(row, save, db);
  });
}

export function removeOwned(db: Database, kind: OwnedKind<OwnedTable>, user: User, id: string): Promise<void> {
  return changeOwned(db, kind, user, id, (row, _, db) => deleteOwned(db, kind.table, row));
}

/** Lists the user's own items, or all public items, that match every word of `q`. Only `columns` are selected. */
export function searchOwned<Name extends OwnedTable, Column extends keyof Tables[Name] & string>(
  db: Database,
  { table }: OwnedKind<Name>,
  whose: User | "public",
  columns: readonly Column[],
  { q = "", limit, offset }: Listing,
): Promise<{ items: WithOwner<Pick<Tables[Name], Column>>[]; total: number }> {
  const words = [...new Set(toSearchText([q]).split(" "))].filter(Boolean);
  return listOwned(db, table, columns, { ownerId: whose === "public" ? undefined : whose.id, words, limit, offset });
}

// Ids are checked before they are queried, because PostgreSQL throws on some text, such as a NUL character.
export function isId(id: string): boolean {
  return /^\w+$/.test(id);
}

export function notFound({ noun }: Pick<OwnedKind<OwnedTable>, "noun">): Refusal {
  return new Refusal("missing", `${noun} not found`);
}
