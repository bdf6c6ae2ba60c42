// A deck's history: what each version stores, how changes are described, and the storage quota.
import { ZONE_NAMES } from "../../core/decks/deck.ts";
import { oneLine } from "../../core/decks/formats/format.ts";
import type { User } from "../accounts/users.ts";
import type { ServiceContext } from "../context.ts";
import { historyOf, type Revision } from "../history/history.ts";
import {
  type Comparison,
  columnsOf,
  compare,
  contentOf,
  DECKS,
  DETAILS,
  type DeckContent,
  deckOf,
  type SavedDeck,
} from "./content.ts";

const CHANGES_NAMED = 5;

export const deckHistory = historyOf<"decks", DeckContent>({
  ...DECKS,
  quota: {
    counter: "deckBytes",
    megabytes: 250,
    subject: "decks and their versions",
    advice: "Delete one first, or keep a clone in its place, which has no history.",
  },
  snapshotOf: contentOf,
  columnsOf,
  isSame: (one, other) =>
    DETAILS.every((field) => one[field] === other[field]) &&
    isSameLeague(one, other) &&
    JSON.stringify(one.cards) === JSON.stringify(other.cards),
  describe: (before, after, isAmended) =>
    describe(compare(before, after), !isSameLeague(before, after)) ||
    (isAmended ? "No change in the counts" : "Changed printings, tags or order"),
});

export async function saveNewDeck(
  { db, catalogue }: ServiceContext,
  user: User,
  content: DeckContent,
  change: string,
): Promise<SavedDeck> {
  return deckOf(await deckHistory.create(db, user, content, change), catalogue);
}

export async function reviseDeck(
  { db, catalogue }: ServiceContext,
  user: User,
  id: string,
  revise: Revision<DeckContent>["revise"],
  { amends }: Pick<Revision<DeckContent>, "amends"> = {},
): Promise<SavedDeck> {
  return deckOf(await deckHistory.revise(db, user, id, { revise, amends }), catalogue);
}

export async function compareVersions(
  { db }: ServiceContext,
  viewer: User | undefined,
  id: string,
  range: { from?: number; to?: number },
): Promise<Comparison & { from: number; to: number }> {
  const { from, to, before, after } = await deckHistory.pair(db, viewer, id, range);
  return { from, to, ...compare(before, after) };
}

/** Saves an old version's content as a new version. The deck keeps its current visibility and league. */
export async function restoreVersion(
  { db, catalogue }: ServiceContext,
  user: User,
  id: string,
  version: number,
): Promise<SavedDeck> {
  const row = await deckHistory.restore(db, user, id, version, (old, { visibility, leagueId }) => ({
    ...old,
    visibility,
    leagueId,
  }));
  return deckOf(row, catalogue);
}

function isSameLeague(one: DeckContent, other: DeckContent): boolean {
  return (one.leagueId ?? null) === (other.leagueId ?? null);
}

function describe({ details, cards }: Comparison, hasNewLeague: boolean): string {
  const changes = [
    ...(hasNewLeague ? ["Changed the league"] : []),
    ...details.map(({ field }) => `Changed the ${field === "coverCardId" ? "cover" : field}`),
    ...cards.map(({ zone, name, before, after }) => {
      const place = zone === "main" ? "" : ` (${ZONE_NAMES[zone].toLowerCase()})`;
      return `${after > before ? "+" : ""}${after - before} ${oneLine(name).slice(0, 150)}${place}`;
    }),
  ];
  const more = changes.length > CHANGES_NAMED ? [`and ${changes.length - CHANGES_NAMED} more`] : [];
  return [...changes.slice(0, CHANGES_NAMED), ...more].join("; ");
}
