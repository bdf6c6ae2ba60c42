import type { Tournament, TournamentMatch } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { describeResult } from "../../../core/tournament/wording.ts";

export type System = Tournament["settings"]["system"];
export type Score = NonNullable<TournamentMatch["result"]>;

/** The props of a part of a tournament's page. */
export interface TournamentProps {
  tournament: Tournament;
}

export const SYSTEM_NAMES: Record<string, string> = {
  swiss: "Swiss",
  "round-robin": "Round robin",
  "single-elimination": "Single elimination",
  "double-elimination": "Double elimination",
  teams: "Team against team",
  pods: "Commander pods",
} satisfies Record<System, string>;

export function nameOf({ players }: Tournament, id: string): string {
  return players.find((player) => player.id === id)?.name ?? "";
}

export function namesOf(tournament: Tournament, ids: readonly string[]): string {
  return listed(ids.map((id) => nameOf(tournament, id)));
}

/** Such as "Ann won 2–1" or "Draw 1–1". */
export function describeScore(tournament: Tournament, { players }: TournamentMatch, score: Score): string {
  return describeResult(
    players.map((id) => nameOf(tournament, id)),
    score,
  );
}

/** Such as "Round 2 of 3" or "Round 4: Semi-final". */
export function describeRound({ rounds, plannedRounds }: Tournament, number = rounds.length): string {
  const stages = [...new Set(rounds[number - 1]?.matches.flatMap(({ stage }) => stage ?? []))];
  if (stages.length > 0) return `Round ${number}: ${listed(stages)}`;
  return plannedRounds ? `Round ${number} of ${Math.max(number, plannedRounds)}` : `Round ${number}`;
}

/** Reads names that are one to a line, or on one line with commas between them. */
export function readNames(text: string): string[] {
  const separator = /[\r\n]/.test(text.trim()) ? /[\r\n]/ : /[,;\t]/;
  return text.split(separator).flatMap((name) => name.replace(/\s+/g, " ").trim() || []);
}
