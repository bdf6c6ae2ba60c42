// A player's entry in a league is a stamp made under the league's rules.

import { transact } from "../../adapters/store/engine.ts";
import type { Database } from "../../adapters/store/schema.ts";
import {
  deleteStamps,
  markHiddenEntry,
  type StampSummaryRow,
  selectStamp,
  stampsOfLeague,
} from "../../adapters/store/stamps.ts";
import { hidesLists, stateOf, takesEntries } from "../../core/budget/league-dates.ts";
import { priceCaveat, type Stamp } from "../../core/budget/stamp.ts";
import type { DeckChange } from "../../core/decks/analysis/diff.ts";
import type { ServiceContext } from "../context.ts";
import { isId, notFound, type Owned, viewOwned } from "../ownership/ownership.ts";
import { invalidList, Refusal } from "../refusal.ts";
import { compareList } from "../stamps/check.ts";
import {
  type Holder,
  issueStamp,
  judgeSubmission,
  rulesDigest,
  type Submission,
  stampFromRow,
} from "../stamps/stamps.ts";
import { LEAGUES, rulesOf } from "./leagues.ts";

const MAX_ENTRIES = 500;

export interface EntryCheck {
  matches: boolean;
  /** Null while the entry is hidden from the viewer, since the differences would reveal the list. */
  changes: DeckChange[] | null;
}

/** Enters a deck in a league. It replaces the player's earlier entry, if the league still allows that. */
export async function enterLeague(
  { db, catalogue, runJob }: ServiceContext,
  player: Holder,
  id: string,
  submission: Submission,
): Promise<Stamp> {
  const rules = rulesOf(await viewOwned(db, LEAGUES, player, id));
  const finding = await runJob(judgeSubmission, submission, rules, catalogue, new Date().toISOString());
  return withEntries(db, player, id, async (league, entries, db) => {
    if (rulesDigest(rulesOf(league)) !== rulesDigest(rules))
      throw new Refusal("conflict", "The league's rules have just changed. Enter the deck again.");
    const own = entries.find(({ holder }) => holder === player.id);
    if (stateOf(league, Date.now()) === "ended") throw new Refusal("conflict", "The league has ended.");
    // The organiser controls the dates and the rules, and could otherwise reveal the lists and then change their own
    // deck.
    const isOrganiser = league.ownerId === player.id;
    if (isOrganiser && league.tookHiddenEntries && stateOf(league, Date.now()) === "running") {
      throw new Refusal(
        "conflict",
        "The start has revealed the hidden lists, so the organiser can no longer enter or change a deck.",
      );
    }
    // A player may enter again after the rules change, so that a mid-season ban does not leave them with an illegal
    // deck.
    if (own && stateOf(league, Date.now()) === "running" && own.rulesDigest === rulesDigest(rules)) {
      throw new Refusal("conflict", "The league has started, so your entry can no longer change.");
    }
    if (!own && !takesEntries(league, Date.now()))
      throw new Refusal("conflict", "The league has started, and takes no late entries.");
    if (!own && entries.length >= MAX_ENTRIES)
      throw new Refusal("conflict", `A league may have at most ${MAX_ENTRIES} entries.`);

    const caveat = priceCaveat(finding);
    if (caveat)
      throw new Refusal(
        "conflict",
        `A league needs current prices. ${caveat} Ask the site's owner to sync the catalogue.`,
      );
    if (!finding.approved) throw invalidList(finding.problems);
    if (!isOrganiser && hidesLists(league, Date.now())) await markHiddenEntry(db, id);
    if (own) await deleteStamps(db, "id", own.id);
    return issueStamp(db, player, finding, { id, name: league.name });
  });
}

/** A player may withdraw until the start, and the organiser may remove an entry at any time. */
export function removeEntry(db: Database, caller: Holder, id: string, entryId: string): Promise<void> {
  return withEntries(db, caller, id, async (league, entries, db) => {
    const isOrganiser = league.ownerId === caller.id;
    if (!entries.some(({ id, holder }) => id === entryId && (isOrganiser || holder === caller.id)))
      throw notFound({ noun: "Entry" });
    if (!isOrganiser && stateOf(league, Date.now()) !== "upcoming") {
      throw new Refusal("conflict", "The league has started, so only its organiser can remove your entry.");
    }
    await deleteStamps(db, "id", entryId);
  });
}

export async function checkEntry(
  { db, catalogue, runJob }: ServiceContext,
  viewer: Holder | undefined,
  id: string,
  entryId: string,
  list: string | Uint8Array,
): Promise<EntryCheck> {
  const league = await viewOwned(db, LEAGUES, viewer, id);
  const row = isId(entryId) ? await selectStamp(db, entryId) : undefined;
  if (row?.leagueId !== league.id) throw notFound({ noun: "Entry" });
  const changes = await runJob(compareList, stampFromRow(row), list, catalogue);
  return {
    matches: changes.length === 0,
    changes: hidesLists(league, Date.now()) && row.holder !== viewer?.id ? null : changes,
  };
}

function withEntries<Result>(
  db: Database,
  viewer: Holder,
  id: string,
  change: (league: Owned<"leagues">, entries: StampSummaryRow[], db: Database) => Promise<Result>,
): Promise<Result> {
  return transact(db, async (db) =>
    change(await viewOwned(db, LEAGUES, viewer, id, { lock: true }), await stampsOfLeague(db, id), db),
  );
}
