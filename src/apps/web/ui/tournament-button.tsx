// Leads from a finished draft or a league to its tournament, which the host starts with one press.
import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { api, dataOf } from "../api.ts";
import { finishDeletions } from "./deletions.ts";
import { ErrorNote } from "./states.tsx";
import { storeToken, tournamentToken } from "./tournament-tokens.ts";

const POLL_MS = { draft: 3_000, league: 15_000 };

interface Props {
  from: "draft" | "league";
  id: string;
  /** How many people would play. */
  players: number;
  isHost: boolean;
  /** The token of this browser's seat in the draft, which also works in its tournament. */
  seatToken?: string;
}

export function TournamentButton({ from, id, players, isHost, seatToken }: Props): ReactNode {
  const [, navigate] = useLocation();
  const { data: found } = useQuery({
    queryKey: ["tournament of", id],
    async queryFn() {
      const params = { path: { id } };
      const found = await dataOf(
        api.GET(from === "draft" ? "/drafts/{id}/tournament" : "/leagues/{id}/tournament", { params }),
      );
      if (found.id && seatToken && !tournamentToken(found.id)) storeToken(found.id, seatToken);
      return found;
    },
    refetchInterval: ({ state }) => !state.data?.id && !state.error && players > 1 && POLL_MS[from],
    gcTime: 0,
  });
  const start = useMutation({
    async mutationFn() {
      await finishDeletions();
      const body = { start: true, ...(from === "draft" ? { draftId: id } : { leagueId: id }) };
      const opened = await dataOf(
        api.POST("/tournaments", { body, params: { header: { "x-seat-token": seatToken } } }),
      );
      if (seatToken) storeToken(opened.id, seatToken);
      navigate(`/tournaments/${opened.id}`);
    },
  });
  if (found?.id) {
    return (
      <Link className="button primary" href={`/tournaments/${found.id}`}>
        Pairings and standings
      </Link>
    );
  }
  if (!found || !isHost || players < 2) return null;
  return (
    <>
      <button type="button" className="button primary" disabled={start.isPending} onClick={() => start.mutate()}>
        Start the tournament
      </button>
      <ErrorNote error={start.error} />
    </>
  );
}
