// The league that a deck is built for.
import { selectOwned } from "../../adapters/store/owned.ts";
import type { Database, DeckRow } from "../../adapters/store/schema.ts";
import type { BudgetRules } from "../../core/budget/rules.ts";
import { quoted } from "../../core/text/words.ts";
import type { User } from "../accounts/users.ts";
import { isId } from "../ownership/ownership.ts";
import { invalid } from "../refusal.ts";

/**
 * Returns a deck's league if it still exists and the viewer may know of it. An unlisted league's id lets anyone enter
 * it, so a shared deck reveals its league only if the league is public.
 */
export async function leagueShownWith(
  db: Database,
  { leagueId, ownerId }: Pick<DeckRow, "leagueId" | "ownerId">,
  viewer: User | undefined,
): Promise<{ id: string; rules: BudgetRules } | undefined> {
  const league = leagueId && isId(leagueId) ? await selectOwned(db, "leagues", leagueId) : undefined;
  if (!league) return undefined;
  const isShown =
    league.visibility === "public" ||
    league.ownerId === viewer?.id ||
    (league.visibility === "unlisted" && ownerId === viewer?.id);
  return isShown ? { id: league.id, rules: JSON.parse(league.rules) as BudgetRules } : undefined;
}

/** Checks the league that a user chose for a deck, and returns the format that the deck takes from it. */
export async function formatFromLeague(
  db: Database,
  user: User,
  leagueId: string | null | undefined,
): Promise<{ format?: string | null }> {
  if (!leagueId) return {};
  const league = await leagueShownWith(db, { leagueId, ownerId: user.id }, user);
  if (!league) throw invalid([{ path: ["leagueId"], message: `No league has the id ${quoted(leagueId)}.` }]);
  return { format: league.rules.format ?? null };
}
