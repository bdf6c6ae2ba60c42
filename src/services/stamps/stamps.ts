import { randomBytes } from "node:crypto";
import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database, StampRow } from "../../adapters/store/schema.ts";
import { countStamps, deleteStamps, insertStamp, selectStamp, stampsOfHolder } from "../../adapters/store/stamps.ts";
import { hidesLists } from "../../core/budget/league-dates.ts";
import type { BudgetRules } from "../../core/budget/rules.ts";
import { type PricesNow, pricesNow } from "../../core/budget/since.ts";
import { canonical, type Finding, findingOn, priceCaveat, type Stamp } from "../../core/budget/stamp.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { formatCount } from "../../core/text/words.ts";
import type { ServiceContext } from "../context.ts";
import { isId, type Listing, notFound } from "../ownership/ownership.ts";
import { invalidList, Refusal } from "../refusal.ts";
import type { Settings } from "../settings.ts";
import { digest } from "../tokens.ts";
import { signStamp } from "./signing.ts";

const MAX_STAMPS = 1000;
const MAX_STAMP_BYTES = 128 * 1024;
const MAX_NAME = 200;
/** The largest value that the database column holds. The stamp's own JSON has the true total. */
const MAX_CENTS = 2 ** 31 - 1;
/** Crockford's base 32, which leaves out letters that look like digits. */
const ID_LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";
const ID_LENGTH = 12;

/** The owner of a stamp: an account, a Discord user or the command line. */
export interface Holder {
  id: string;
  name: string | null;
}

export const COMMAND_LINE: Holder = { id: "local", name: null };

/** A list to stamp. `name`, if given, overrides the name in the list. */
export interface Submission {
  list: string | Uint8Array;
  name?: string | null;
}

export interface StampView {
  id: string;
  stamp: Stamp;
  caveat: string | null;
  now: PricesNow;
  mine: boolean;
}

export interface StampSummary extends Pick<Stamp, "id" | "name" | "approved" | "hash" | "league" | "stampedAt"> {
  mainCents: number;
  sideboardCents: number;
}

/**
 * Checks a list against the rules and issues a stamp. A rejected list gets a stamp too, which records the rejection.
 */
export async function stampList(
  { db, catalogue, runJob }: ServiceContext,
  holder: Holder,
  submission: Submission,
  rules: BudgetRules,
): Promise<Stamp> {
  return issueStamp(
    db,
    holder,
    await runJob(judgeSubmission, submission, rules, catalogue, new Date().toISOString()),
    null,
  );
}

/**
 * Judges a list for a stamp. Unreadable lines are refused, because a stamp on part of a list would seem to cover all of
 * it.
 */
export function judgeSubmission(
  { list, name }: Submission,
  rules: BudgetRules,
  catalogue: Catalogue,
  now: string,
): Finding {
  const finding = findingOn(list, rules, catalogue, now);
  const unread = finding.problems.filter(({ code }) => code === "unreadable");
  if (unread.length > 0) throw invalidList(unread);
  if (Buffer.byteLength(JSON.stringify(finding)) > MAX_STAMP_BYTES) {
    const message = `A stamp may be at most ${MAX_STAMP_BYTES / 1024} KB, which is about 300 different cards.`;
    throw invalidList([{ line: 0, message }]);
  }
  const title = (name ?? finding.name)?.slice(0, MAX_NAME).replace(/[\p{Cc}\p{Cs}]/gu, " ");
  return { ...finding, name: title?.trim() || null };
}

export async function issueStamp(
  db: Database,
  holder: Holder,
  finding: Finding,
  league: Stamp["league"],
): Promise<Stamp> {
  if (holder !== COMMAND_LINE && (await countStamps(db, holder.id)) >= MAX_STAMPS) {
    throw new Refusal("conflict", `A player may have at most ${formatCount(MAX_STAMPS)} stamps. Delete one first.`);
  }
  const id = Array.from(randomBytes(ID_LENGTH), (byte) => ID_LETTERS[byte % ID_LETTERS.length]).join("");
  const stamp = await signStamp(db, { deckwrightStamp: 1, id, player: holder.name, league, ...finding });
  await insertStamp(db, {
    id,
    holder: holder.id,
    player: holder.name,
    leagueId: league?.id ?? null,
    name: stamp.name,
    approved: Number(stamp.approved),
    mainCents: Math.min(stamp.mainCents, MAX_CENTS),
    sideboardCents: Math.min(stamp.sideboardCents, MAX_CENTS),
    hash: stamp.hash,
    rulesDigest: rulesDigest(stamp.rules),
    stampedAt: stamp.stampedAt,
    document: JSON.stringify(stamp),
  });
  return stamp;
}

/** Hashes the rules, ignoring their name. */
export function rulesDigest(rules: BudgetRules): string {
  return digest(canonical({ ...rules, name: undefined }));
}

export async function viewStamp(
  { db, catalogue, runJob }: ServiceContext,
  viewer: Holder | undefined,
  id: string,
): Promise<StampView> {
  const row = await visibleRow(db, viewer, id);
  const stamp = stampFromRow(row);
  return {
    id: row.id,
    stamp,
    caveat: priceCaveat(stamp),
    now: await runJob(pricesNow, stamp, catalogue),
    mine: row.holder === viewer?.id,
  };
}

export async function findStamp(db: Database, viewer: Holder | undefined, id: string): Promise<Stamp> {
  return stampFromRow(await visibleRow(db, viewer, id));
}

export function stampFromRow({ document }: StampRow): Stamp {
  return JSON.parse(document) as Stamp;
}

/** Returns the address of a stamp's page, or null if DECKWRIGHT_PUBLIC_URL is not set. */
export function stampUrl({ publicUrl }: Settings, id: string): string | null {
  return publicUrl ? `${publicUrl}/stamps/${id}` : null;
}

/** Extracts a stamp's id from a bare id or from a link to the stamp's page. */
export function stampIdIn(text: string): string | undefined {
  return new RegExp(`(?:^|/stamps/)([${ID_LETTERS}]{${ID_LENGTH}})/?$`, "i").exec(text.trim())?.[1];
}

export function stampFile(stamp: Stamp): { filename: string; mediaType: string; content: string } {
  const content = `${JSON.stringify(stamp, null, 2)}\n`;
  return { filename: `stamp-${stamp.id}.json`, mediaType: "application/json", content };
}

export async function listStamps(
  db: Database,
  holder: Holder,
  listing: Listing,
): Promise<{ items: StampSummary[]; total: number }> {
  const items = (await stampsOfHolder(db, holder.id, listing)).map(({ leagueId, leagueName, ...row }) => ({
    ...row,
    approved: row.approved === 1,
    league: leagueId === null ? null : { id: leagueId, name: leagueName ?? "" },
  }));
  return { items, total: await countStamps(db, holder.id) };
}

/** Deletes a stamp and its page. Downloaded copies of the stamp stay valid. */
export async function removeStamp(db: Database, holder: Holder, id: string): Promise<void> {
  const row = await visibleRow(db, holder, id);
  if (row.holder !== holder.id) throw notFound({ noun: "Stamp" });
  if (row.leagueId)
    throw new Refusal("conflict", "This stamp is an entry in a league. Withdraw from the league instead.");
  await deleteStamps(db, "id", row.id);
}

/** Anyone with the id may see a stamp, unless it is an entry that its league still hides. */
async function visibleRow(db: Database, viewer: Holder | undefined, id: string): Promise<StampRow> {
  const row = isId(id) ? await selectStamp(db, id.toLowerCase()) : undefined;
  const league =
    row?.leagueId && row.holder !== viewer?.id ? await selectOwned(db, "leagues", row.leagueId) : undefined;
  if (!row || (league && hidesLists(league, Date.now()))) throw notFound({ noun: "Stamp" });
  return row;
}
