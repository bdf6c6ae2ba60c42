import {
  type UseMutationResult,
  type UseQueryResult,
  useMutation,
  useQuery,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { Tournament, TournamentSummary } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import { api, dataOf, fetchAllPages, RequestError } from "../api.ts";
import { mySeats, tokenFor } from "../drafts/my-seats.ts";
import { myTokens, storeToken, tournamentParams, tournamentToken } from "../ui/tournament-tokens.ts";

const PAUSE_MS = 250;
const RETRY_MS = 2_000;
/** The server answers within 25 seconds, so a longer wait means that the connection is lost. */
const LOST_MS = 35_000;
const GUEST_EVENTS_SHOWN = 20;
const SEATS_LOOKED_AT = 3;

export interface LiveTournament {
  query: UseQueryResult<Tournament>;
  /** Why the page is not up to date, if it is not. */
  problem: RequestError | undefined;
}

/** Loads a tournament, and keeps it up to date while the page is in view. */
export function useTournament(id: string): LiveTournament {
  const queries = useQueryClient();
  const userId = useUser()?.id;
  const [problem, setProblem] = useState<RequestError>();
  const query = useQuery({
    queryKey: ["tournament", id],
    queryFn: () => loadAsMyself(id),
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const [isLoaded, token] = [query.data !== undefined, tournamentToken(id)];

  // It also restarts for another token or account, so that no reply meant for the earlier one arrives.
  useEffect(() => {
    if (!isLoaded) return;
    let following = new AbortController();
    async function follow({ signal }: AbortController): Promise<void> {
      let after: number | undefined;
      while (!signal.aborted) {
        const reply = await nextVersion(id, after, signal).catch((error: RequestError) => error);
        if (signal.aborted) return;
        const hasFailed = reply instanceof RequestError;
        setProblem(hasFailed ? reply : undefined);
        if (hasFailed && reply.status === 404) return;
        if (!hasFailed) queries.setQueryData(["tournament", id], reply);
        after = hasFailed ? undefined : reply.version;
        await new Promise((resolve) => setTimeout(resolve, hasFailed ? RETRY_MS : PAUSE_MS));
      }
    }
    // A phone that wakes up may have lost its connection without noticing, so it starts afresh.
    function restart(): void {
      following.abort();
      following = new AbortController();
      if (!document.hidden) void follow(following);
    }
    restart();
    document.addEventListener("visibilitychange", restart);
    return () => {
      following.abort();
      document.removeEventListener("visibilitychange", restart);
    };
  }, [id, isLoaded, token, userId, queries]);

  return { query, problem };
}

async function nextVersion(id: string, after: number | undefined, stop: AbortSignal): Promise<Tournament> {
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, LOST_MS);
  stop.addEventListener("abort", abort);
  try {
    const params = { ...tournamentParams({ id }), query: { after } };
    return await dataOf(api.GET("/tournaments/{id}", { params, signal: request.signal }));
  } finally {
    clearTimeout(timer);
    stop.removeEventListener("abort", abort);
  }
}

/** Takes the token from a private link, or from this browser's seat in the tournament's draft. */
async function loadAsMyself(id: string): Promise<Tournament> {
  const linked = /^#seat=(\w+)$/.exec(location.hash)?.[1];
  if (linked) {
    storeToken(id, linked);
    history.replaceState(history.state, "", location.pathname + location.search);
  }
  const load = (): Promise<Tournament> => dataOf(api.GET("/tournaments/{id}", { params: tournamentParams({ id }) }));
  const tournament = await load();
  const seatToken = !tournamentToken(id) && tournament.draftId && tokenFor(tournament.draftId);
  if (!seatToken) return tournament;
  storeToken(id, seatToken);
  return load();
}

/** Sends a change, and shows the tournament that comes back. */
export function useChange<Input = void>(
  send: (input: Input) => Parameters<typeof dataOf<Tournament & { token?: string }>>[0],
): UseMutationResult<unknown, Error, Input> {
  const queries = useQueryClient();
  return useMutation({
    async mutationFn(input: Input) {
      const { token, ...changed } = await dataOf(send(input));
      if (token) storeToken(changed.id, token);
      queries.setQueryData<Tournament>(["tournament", changed.id], (shown) =>
        shown && shown.version > changed.version && !token ? shown : changed,
      );
    },
  });
}

/** Lists the account's tournaments and those that this browser joined, latest first. `limit` caps the account's. */
export function useMyTournaments(limit?: number): UseQueryResult<TournamentSummary[]> {
  const user = useUser();
  const ofAccount = (): Promise<TournamentSummary[]> =>
    limit
      ? dataOf(api.GET("/tournaments", { params: { query: { limit } } }))
      : fetchAllPages((query) => api.GET("/tournaments", { params: { query } }));
  return useQuery({
    queryKey: ["tournaments", user?.id, limit],
    async queryFn() {
      const saved = user ? await ofAccount() : [];
      await adoptSeats();
      const others = myTokens().filter(({ id }) => !saved.some((each) => each.id === id));
      const joined = await Promise.all(others.slice(0, limit ?? GUEST_EVENTS_SHOWN).map(({ id }) => summaryOf(id)));
      return [...saved, ...joined.flat()].sort((a, b) => b.updatedAt.localeCompare(a.updatedAt));
    },
    enabled: user !== undefined,
    refetchInterval: limit ? 15_000 : false,
    gcTime: 0,
  });
}

/** Finds the tournaments that were started from this browser's latest drafts while it was elsewhere. */
async function adoptSeats(): Promise<void> {
  const seats = mySeats().slice(0, SEATS_LOOKED_AT);
  for (const { id, token } of seats.filter(({ token }) => !myTokens().some((known) => known.token === token))) {
    const found = await dataOf(api.GET("/drafts/{id}/tournament", { params: { path: { id } } }));
    if (found.id && !tournamentToken(found.id)) storeToken(found.id, token);
  }
}

async function summaryOf(id: string): Promise<TournamentSummary[]> {
  try {
    return [await dataOf(api.GET("/tournaments/{id}/summary", { params: tournamentParams({ id }) }))];
  } catch (error) {
    if (!(error instanceof RequestError && error.status === 404)) throw error;
    storeToken(id);
    return [];
  }
}
