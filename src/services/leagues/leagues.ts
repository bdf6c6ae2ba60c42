import { deleteOwned } from "../../adapters/store/owned.ts";
import type { Database, Visibility } from "../../adapters/store/schema.ts";
import { clearStampBatch, stampsOfLeague } from "../../adapters/store/stamps.ts";
import { hidesLists, type LeagueState, stateOf, takesEntries } from "../../core/budget/league-dates.ts";
import { type BudgetRules, changeRules, type RuleChanges } from "../../core/budget/rules.ts";
import type { User } from "../accounts/users.ts";
import { refuseInvalidRules } from "../budget/rules.ts";
import type { ServiceContext } from "../context.ts";
import { repeatInTurns } from "../event-loop/turns.ts";
import {
  changeOwned,
  createOwned,
  type Listing,
  notFound,
  type OwnColumns,
  type Owned,
  type OwnedKind,
  searchOwned,
  toSearchText,
  viewOwned,
} from "../ownership/ownership.ts";
import { invalid, Refusal } from "../refusal.ts";
import { type Holder, rulesDigest } from "../stamps/stamps.ts";

export const LEAGUES: OwnedKind<"leagues"> = { table: "leagues", noun: "League", idPrefix: "lg", maxPerAccount: 100 };

const SUMMARY = [
  "id",
  "name",
  "description",
  "visibility",
  "startsAt",
  "endsAt",
  "hideLists",
  "lateEntries",
  "createdAt",
  "updatedAt",
] as const;

type SummaryRow = Pick<Owned<"leagues">, (typeof SUMMARY)[number] | "owner">;

export interface LeagueSummary extends Omit<SummaryRow, "hideLists" | "lateEntries"> {
  hideLists: boolean;
  lateEntries: boolean;
  state: LeagueState;
  open: boolean;
}

export interface Entry {
  /** The entry's id, which is also the id of its stamp. */
  id: string;
  player: string;
  enteredAt: string;
  mine: boolean;
  underOldRules: boolean;
  /** Null while the deck is hidden from the viewer. */
  deck: { name: string | null; mainCents: number; sideboardCents: number; hash: string } | null;
}

export interface League extends LeagueSummary {
  rules: BudgetRules;
  entries: Entry[];
  mine: boolean;
}

/** Changes to a league. Omitted fields and omitted rules keep their values. */
export interface LeagueEdit {
  name?: string;
  description?: string | null;
  visibility?: Visibility;
  startsAt?: string | null;
  endsAt?: string | null;
  hideLists?: boolean;
  lateEntries?: boolean;
  rules?: RuleChanges;
}

export async function createLeague(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  edit: LeagueEdit & { name: string },
  groupRules: BudgetRules,
): Promise<League> {
  const defaults = {
    description: null,
    visibility: "unlisted",
    startsAt: null,
    endsAt: null,
    hideLists: 1,
    lateEntries: 0,
    tookHiddenEntries: 0,
  } as const;
  const content = applyEdit({ ...defaults, name: edit.name, rules: JSON.stringify(groupRules) }, edit, user);
  if (edit.rules) await runJob(refuseInvalidRules, rulesOf(content), catalogue);
  return leagueForViewer(db, await createOwned(db, LEAGUES, user, content), user);
}

export async function viewLeague(db: Database, viewer: Holder | undefined, id: string): Promise<League> {
  return leagueForViewer(db, await viewOwned(db, LEAGUES, viewer, id), viewer);
}

export async function listLeagues(
  db: Database,
  whose: User | "public",
  listing: Listing,
): Promise<{ items: LeagueSummary[]; total: number }> {
  const { items, total } = await searchOwned(db, LEAGUES, whose, SUMMARY, listing);
  return { items: items.map(summaryOf), total };
}

/** Edits a league. It refuses any edit that would show the organiser hidden lists while entries can still change. */
export async function editLeague(
  { db, catalogue, runJob }: ServiceContext,
  user: User,
  id: string,
  edit: LeagueEdit,
): Promise<League> {
  if (edit.rules) {
    const row = await viewOwned(db, LEAGUES, user, id);
    if (row.ownerId !== user.id) throw notFound(LEAGUES);
    await runJob(refuseInvalidRules, changeRules(rulesOf(row), edit.rules), catalogue);
  }
  return changeOwned(db, LEAGUES, user, id, async (row, save, db) => {
    const next = applyEdit(row, edit, user);
    if (stateOf(next, Date.now()) === "upcoming") {
      const hasEntries = (await stampsOfLeague(db, id)).length > 0;
      if (stateOf(row, Date.now()) !== "upcoming" && (hasEntries || row.tookHiddenEntries))
        throw new Refusal("conflict", "The league has started, so its start cannot be put off.");
      if (hasEntries && hidesLists(row, Date.now()) && !hidesLists(next, Date.now())) {
        throw new Refusal("conflict", "Players have entered lists as hidden, so they stay hidden until the start.");
      }
    }
    return leagueForViewer(db, await save(next), user);
  });
}

/** Deletes a league. Players keep their stamps, unless the league was still hiding its lists. */
export function removeLeague(db: Database, user: User, id: string): Promise<void> {
  return repeatInTurns(() =>
    changeOwned(db, LEAGUES, user, id, async (row, _, db) => {
      const hasMore = await clearStampBatch(db, "leagueId", id, hidesLists(row, Date.now()) ? "delete" : "detach");
      if (!hasMore) await deleteOwned(db, "leagues", row);
      return hasMore;
    }),
  );
}

export function rulesOf({ rules }: Pick<OwnColumns<"leagues">, "rules">): BudgetRules {
  return JSON.parse(rules) as BudgetRules;
}

function applyEdit(
  old: Omit<OwnColumns<"leagues">, "searchText">,
  edit: LeagueEdit,
  owner: User,
): OwnColumns<"leagues"> {
  const { name, description, visibility, hideLists, lateEntries, ...rest } = { ...old, ...edit };
  const [startsAt = null, endsAt = null] = [rest.startsAt, rest.endsAt].map(
    (time) => time && new Date(time).toISOString(),
  );
  if (startsAt && endsAt && endsAt <= startsAt)
    throw invalid([{ path: ["endsAt"], message: "The end must be after the start." }]);
  const rules = JSON.stringify(changeRules(rulesOf(old), edit.rules ?? {}));
  const flags = { hideLists: Number(hideLists), lateEntries: Number(lateEntries) };
  return {
    name,
    description,
    visibility,
    startsAt,
    endsAt,
    ...flags,
    tookHiddenEntries: old.tookHiddenEntries,
    rules,
    searchText: toSearchText([name, owner.name]),
  };
}

function summaryOf(row: SummaryRow): LeagueSummary {
  return {
    ...row,
    hideLists: row.hideLists === 1,
    lateEntries: row.lateEntries === 1,
    state: stateOf(row, Date.now()),
    open: takesEntries(row, Date.now()),
  };
}

async function leagueForViewer(db: Database, row: Owned<"leagues">, viewer: Holder | undefined): Promise<League> {
  const rules = rulesOf(row);
  const current = rulesDigest(rules);
  const entries = (await stampsOfLeague(db, row.id)).map(
    ({ name, mainCents, sideboardCents, hash, ...stamp }): Entry => {
      const mine = stamp.holder === viewer?.id;
      return {
        id: stamp.id,
        player: stamp.player ?? "",
        enteredAt: stamp.stampedAt,
        mine,
        underOldRules: stamp.rulesDigest !== current,
        deck: hidesLists(row, Date.now()) && !mine ? null : { name, mainCents, sideboardCents, hash },
      };
    },
  );
  return { ...summaryOf(row), rules, entries, mine: row.ownerId === viewer?.id };
}
