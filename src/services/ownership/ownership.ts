// Who may see and change the things that users own. What a caller may not touch is refused exactly as if it were missing.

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

/** Private is for the owner alone; unlisted is for anyone with the id; public is also listed. */
export const VISIBILITIES = ["private", "unlisted", "public"] as const satisfies Visibility[];

export const MAX_DESCRIPTION = 10_000;

/** A kind of thing that users own. */
export interface OwnedKind<Name extends OwnedTable> {
  table: Name;
  /** As in "Deck not found". */
  noun: string;
  idPrefix: string;
  /** How many one account may have. */
  most: number;
}

/** The columns that a kind's own service fills in. */
export type OwnColumns<Name extends OwnedTable> = Omit<Tables[Name], "id" | "ownerId" | "createdAt" | "updatedAt">;

export type Owned<Name extends OwnedTable> = WithOwner<Tables[Name]>;

export interface Listing {
  q?: string;
  limit: number;
  offset: number;
}

/** The value of `searchText` for a thing that should be found by any of `parts`. */
export function searchable(parts: readonly (string | null)[]): string {
  // Cut short because it is in an index, whose entries PostgreSQL holds to 2,700 bytes.
  return foldName(parts.join(" ").replace(/[\p{Cc}\p{Cs}]/gu, " ")).replace(/^(.{500}).+/su, "$1");
}

export async function createOwned<Name extends OwnedTable>(
  db: Database,
  { table, idPrefix, most }: OwnedKind<Name>,
  user: User,
  content: OwnColumns<Name>,
): Promise<Owned<Name>> {
  const now = new Date().toISOString();
  const row = { ...content, id: newToken(idPrefix), ownerId: user.id, createdAt: now, updatedAt: now } as Tables[Name];
  await transact(db, async (db) => {
    await insertOwned(db, table, row);
    if ((await readCounter(db, `${table}:${user.id}`)) > most)
      throw new Refusal("conflict", `An account may have at most ${formatCount(most)} ${table}. Delete one first.`);
  });
  return { ...row, owner: user.name };
}

/** The thing, if it is the viewer's own or is shared. */
export async function viewOwned<Name extends OwnedTable>(
  db: Database,
  kind: OwnedKind<Name>,
  viewer: Pick<User, "id"> | undefined,
  id: string,
  locking: { lock?: boolean } = {},
): Promise<Owned<Name>> {
  const row = isId(id) ? await selectOwned(db, kind.table, id, locking) : undefined;
  if (row && (row.visibility !== "private" || row.ownerId === viewer?.id)) return row;
  throw notFound(kind);
}

/** Runs `change` in a transaction that has the user's thing to itself. `save` stores new content and returns the row. */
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
    if (row?.ownerId !== user.id) throw notFound(kind);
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

/** Some columns of a user's own things, or of everyone's public ones, that have every word of `q`. */
export function searchOwned<Name extends OwnedTable, Column extends keyof Tables[Name] & string>(
  db: Database,
  { table }: OwnedKind<Name>,
  whose: User | "public",
  columns: readonly Column[],
  { q = "", limit, offset }: Listing,
): Promise<{ items: WithOwner<Pick<Tables[Name], Column>>[]; total: number }> {
  const words = [...new Set(searchable([q]).split(" "))].filter(Boolean);
  return listOwned(db, table, columns, { ownerId: whose === "public" ? undefined : whose.id, words, limit, offset });
}

// PostgreSQL refuses some text outright, such as a NUL.
export function isId(id: string): boolean {
  return /^\w+$/.test(id);
}

export function notFound({ noun }: Pick<OwnedKind<OwnedTable>, "noun">): Refusal {
  return new Refusal("missing", `${noun} not found`);
}
