// Every change to a deck goes through here, and leaves a version.

import { ZONE_NAMES } from "../../decks/deck.ts";
import { oneLine } from "../../decks/formats/format.ts";
import {
  bytesOfVersions,
  insertVersion,
  selectVersion,
  selectVersions,
  updateVersion,
} from "../../store/deck-versions.ts";
import { transact } from "../../store/engine.ts";
import { deleteOwned } from "../../store/owned.ts";
import type { Database } from "../../store/tables.ts";
import { changeOwned, createOwned, type Listing, type Owned, viewOwned } from "../ownership.ts";
import { Refusal } from "../refusal.ts";
import type { User } from "../users.ts";
import {
  type Comparison,
  columnsOf,
  compare,
  contentOf,
  DECKS,
  type DeckContent,
  deckOf,
  type SavedDeck,
  type Shelf,
} from "./content.ts";
import { takeRoom } from "./room.ts";

const CHANGES_NAMED = 5;
/** How long a version goes on taking in its editor's further changes. */
const AMENDABLE_MS = 10 * 60_000;

export interface Version {
  version: number;
  /** What changed, in a line. */
  change: string;
  createdAt: string;
}

export function saveNewDeck(
  { db, catalogue }: Shelf,
  user: User,
  content: DeckContent,
  change: string,
): Promise<SavedDeck> {
  return transact(db, async (db) => {
    const row = await createOwned(db, DECKS, user, columnsOf(content, user.name, 1));
    await record(db, row, change);
    return deckOf(row, catalogue);
  });
}

interface Recording {
  /** In place of a description of what changed. */
  change?: string;
  /** Whether the change belongs in the deck's latest version. */
  amends?(latest: DeckContent, version: number): boolean;
}

/** `revise` sees the deck as the last change left it, however many come at once. If it changes nothing, no version is made. */
export function reviseDeck(
  { db, catalogue }: Shelf,
  user: User,
  id: string,
  revise: (content: DeckContent, db: Database) => DeckContent | Promise<DeckContent>,
  { change, amends }: Recording = {},
): Promise<SavedDeck> {
  return changeOwned(db, DECKS, user, id, async (row, save, db) => {
    const before = contentOf(row);
    const after = await revise(before, db);
    const columns = columnsOf(after, row.owner, row.version + 1);
    const comparison = compare(before, after);
    if (comparison.details.length === 0 && columns.cards === row.cards) return deckOf(row, catalogue);
    const latest = row.version > 1 && amends?.(before, row.version) && (await versionOf(db, id, row.version));
    if (latest && Date.now() - Date.parse(latest.createdAt) < AMENDABLE_MS) {
      const amended = await save({ ...columns, version: row.version });
      const summary = describe(compare(await versionOf(db, id, row.version - 1), after), "No change in the counts");
      const content = JSON.stringify(contentOf(amended));
      await takeRoom(db, row.ownerId, Buffer.byteLength(content) - (await bytesOfVersions(db, id, row.version)));
      await updateVersion(db, id, row.version, { change: summary, content });
      return deckOf(amended, catalogue);
    }
    const saved = await save(columns);
    await record(db, saved, change ?? describe(comparison));
    return deckOf(saved, catalogue);
  });
}

export function removeDeck(db: Database, user: User, id: string): Promise<void> {
  return changeOwned(db, DECKS, user, id, async (row, _, db) => {
    await takeRoom(db, row.ownerId, -(await bytesOfVersions(db, id, 1)));
    await deleteOwned(db, "decks", row);
  });
}

/** The newest first. */
export async function listVersions(
  { db }: Shelf,
  viewer: User | undefined,
  id: string,
  { limit, offset }: Listing,
): Promise<{ items: Version[]; total: number }> {
  const { version } = await viewOwned(db, DECKS, viewer, id);
  return { items: await selectVersions(db, id, version - offset, limit), total: version };
}

export async function viewVersion(
  { db }: Shelf,
  viewer: User | undefined,
  id: string,
  version: number,
): Promise<Version & DeckContent> {
  await viewOwned(db, DECKS, viewer, id);
  return versionOf(db, id, version);
}

/** Without `to`, up to the latest version; without `from`, from the one before `to`. */
export async function compareVersions(
  { db }: Shelf,
  viewer: User | undefined,
  id: string,
  range: { from?: number; to?: number },
): Promise<Comparison & { from: number; to: number }> {
  const { version } = await viewOwned(db, DECKS, viewer, id);
  const { to = version, from = Math.max(1, to - 1) } = range;
  return { from, to, ...compare(await versionOf(db, id, from), await versionOf(db, id, to)) };
}

/** Makes a new version like an old one. Who may see the deck stays as it is now. */
export function restoreVersion(shelf: Shelf, user: User, id: string, version: number): Promise<SavedDeck> {
  const revise = async ({ visibility }: DeckContent, db: Database): Promise<DeckContent> => {
    const { name, format, description, coverCardId, cards } = await versionOf(db, id, version);
    return { name, format, description, visibility, coverCardId, cards };
  };
  return reviseDeck(shelf, user, id, revise, { change: `Restored version ${version}` });
}

async function versionOf(db: Database, id: string, version: number): Promise<Version & DeckContent> {
  const row = await selectVersion(db, id, version);
  if (!row) throw new Refusal("missing", `The deck has no version ${version}.`);
  return { version, change: row.change, createdAt: row.createdAt, ...(JSON.parse(row.content) as DeckContent) };
}

async function record(db: Database, row: Owned<"decks">, change: string): Promise<void> {
  const content = JSON.stringify(contentOf(row));
  await takeRoom(db, row.ownerId, Buffer.byteLength(content));
  await insertVersion(db, { deckId: row.id, version: row.version, change, createdAt: row.updatedAt, content });
}

function describe({ details, cards }: Comparison, otherwise = "Changed printings, tags or order"): string {
  const changes = [
    ...details.map(({ field }) => `Changed the ${field === "coverCardId" ? "cover" : field}`),
    ...cards.map(({ zone, name, before, after }) => {
      const place = zone === "main" ? "" : ` (${ZONE_NAMES[zone].toLowerCase()})`;
      return `${after > before ? "+" : ""}${after - before} ${oneLine(name).slice(0, 150)}${place}`;
    }),
  ];
  const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : [];
  return [...changes.slice(0, CHANGES_NAMED), ...more].join("; ") || otherwise;
}
