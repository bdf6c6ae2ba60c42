import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { User } from "../../client/api/paths.ts";
import { api, dataOf } from "../api.ts";

export function useSession(): UseQueryResult<{ user: User | null; signUpOpen: boolean }> {
  return useQuery({
    queryKey: ["session"],
    queryFn: () => dataOf(api.GET("/session")),
    staleTime: 60_000,
    retryOnMount: false,
  });
}

/** Who is signed in: null for nobody, and undefined until that is known. */
export function useUser(): User | null | undefined {
  return useSession().data?.user;
}
