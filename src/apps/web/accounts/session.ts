import { type QueryClient, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { User } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { forgetAllEdits } from "../ui/typed-fields.ts";

interface Session {
  user: User | null;
  signUpOpen: boolean;
}

export function useSession(): UseQueryResult<Session> {
  return useQuery({
    queryKey: ["session"],
    queryFn: () => dataOf(api.GET("/session")),
    staleTime: 60_000,
    retryOnMount: false,
  });
}

/**
 * Clears the user's cached data after signing out, so that the next user does not see it. The queries are removed
 * rather than reset, because a reset would refetch them while the page still shows them.
 */
export function forgetUser(queries: QueryClient): void {
  forgetAllEdits();
  void queries.cancelQueries({ queryKey: ["session"] });
  queries.setQueryData<Session>(["session"], (session) => session && { ...session, user: null });
  queries.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== "session" });
}

/** Returns the signed-in user, null if nobody is signed in, or undefined while the session is loading. */
export function useUser(): User | null | undefined {
  return useSession().data?.user;
}
