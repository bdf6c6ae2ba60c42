// What a league's dates allow at a given time. `now` is in Unix milliseconds.
import { describeTime } from "./wording.ts";

export const LEAGUE_STATES = ["upcoming", "running", "ended"] as const;

export type LeagueState = (typeof LEAGUE_STATES)[number];

/** ISO times. */
interface Dates {
  startsAt: string | null;
  endsAt: string | null;
}

/** A league with no start is upcoming until it is given one. */
export function stateOf({ startsAt, endsAt }: Dates, now: number): LeagueState {
  if (startsAt === null || now < Date.parse(startsAt)) return "upcoming";
  return endsAt === null || now < Date.parse(endsAt) ? "running" : "ended";
}

/** Whether the league's deck lists are hidden now. `hideLists` is 1 or 0, as in the database. */
export function hidesLists(league: Dates & { hideLists: number }, now: number): boolean {
  return league.hideLists === 1 && stateOf(league, now) === "upcoming";
}

/** Whether a player who has no entry may make one. */
export function takesEntries(league: Dates & { lateEntries: number }, now: number): boolean {
  const state = stateOf(league, now);
  return state === "upcoming" || (state === "running" && league.lateEntries === 1);
}

/** Describes a league's dates. Pass `formatTime` to show times in each reader's own time zone, as chat apps can. */
export function describeDates(league: Dates, now: number, formatTime: (iso: string) => string = describeTime): string {
  const { startsAt, endsAt } = league;
  const state = stateOf(league, now);
  if (state === "upcoming") return startsAt ? `It starts on ${formatTime(startsAt)}.` : "Its start is not set yet.";
  return endsAt ? `It ${state === "ended" ? "ended on" : "runs until"} ${formatTime(endsAt)}.` : "It is running.";
}
