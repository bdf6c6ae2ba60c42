// What a league's dates allow at this moment.

import type { LeagueRow } from "../../adapters/store/schema.ts";
import { describeTime } from "./wording.ts";

export const LEAGUE_STATES = ["upcoming", "running", "ended"] as const;

export type LeagueState = (typeof LEAGUE_STATES)[number];

type Dates = Pick<LeagueRow, "startsAt" | "endsAt">;

/** A league with no start is upcoming until it is given one. */
export function stateOf({ startsAt, endsAt }: Dates): LeagueState {
  const now = new Date().toISOString();
  if (startsAt === null || now < startsAt) return "upcoming";
  return endsAt === null || now < endsAt ? "running" : "ended";
}

export function hidesLists(league: Dates & Pick<LeagueRow, "hideLists">): boolean {
  return league.hideLists === 1 && stateOf(league) === "upcoming";
}

/** Whether a player who has no entry may make one. */
export function takesEntries(league: Dates & Pick<LeagueRow, "lateEntries">): boolean {
  const state = stateOf(league);
  return state === "upcoming" || (state === "running" && league.lateEntries === 1);
}

/** `formatTime` lets a chat show each reader their own time. */
export function describeStanding(league: Dates, formatTime: (iso: string) => string = describeTime): string {
  const { startsAt, endsAt } = league;
  const state = stateOf(league);
  if (state === "upcoming") return startsAt ? `It starts on ${formatTime(startsAt)}.` : "Its start is not set yet.";
  return endsAt ? `It ${state === "ended" ? "ended on" : "runs until"} ${formatTime(endsAt)}.` : "It is running.";
}
