// Summaries of pages, for link previews in chats and for browsers without scripts. They hold only what anyone may see.

import { describeDates } from "../../core/budget/league-dates.ts";
import { priceCaveat } from "../../core/budget/stamp.ts";
import {
  describeOutcome,
  describePrices,
  describeRules,
  describeTime,
  describeTotals,
} from "../../core/budget/wording.ts";
import { counted } from "../../core/text/words.ts";
import { viewDeck } from "../../services/decks/decks.ts";
import { savedList } from "../../services/decks/reports.ts";
import { viewLeague } from "../../services/leagues/leagues.ts";
import { findStamp } from "../../services/stamps/stamps.ts";
import type { ServerContext } from "./http/context.ts";
import { serviceContextOf } from "./http/context.ts";

export interface Preview {
  title: string;
  description: string;
  /** More of the page as plain text, for a browser with no scripts. */
  text?: string;
}

export async function deckPreview(context: ServerContext, id: string): Promise<Preview> {
  const services = serviceContextOf(context);
  const { name, owner, cardCount } = await viewDeck(services, undefined, id);
  const { list } = await savedList(services, undefined, id);
  return { title: name, description: `A deck of ${counted(cardCount, "card")}, by ${owner}.`, text: list };
}

export async function stampPreview({ db }: ServerContext, id: string): Promise<Preview> {
  const stamp = await findStamp(db, undefined, id);
  const by = stamp.player ? ` for ${stamp.player}` : "";
  const prices = priceCaveat(stamp) ?? describePrices(stamp.prices);
  return {
    // The verdict comes first, so that a deck's name cannot imitate it or push it out of sight.
    title: `${describeOutcome(stamp)}${stamp.name ? `: ${stamp.name}` : ""}`,
    description: `${describeTotals(stamp)}. Stamped${by} at ${describeTime(stamp.stampedAt)}. ${prices}`,
    text: [
      ...stamp.problems.map(({ message }) => message),
      ...describeRules(stamp.rules),
      `Hash ${stamp.hash}`,
      "",
      stamp.list,
    ].join("\n"),
  };
}

export async function leaguePreview({ db }: ServerContext, id: string): Promise<Preview> {
  const league = await viewLeague(db, undefined, id);
  const entries = counted(league.entries.length, "entry", "entries");
  return {
    title: league.name,
    description: `A ${league.rules.name} league, organised by ${league.owner}, with ${entries}. ${describeDates(league, Date.now())}`,
    text: describeRules(league.rules).join("\n"),
  };
}
