import { useQuery } from "@tanstack/react-query";
import type { ReactNode, SelectHTMLAttributes } from "react";
import { useUser } from "../accounts/session.ts";
import { api, dataOf } from "../api.ts";
import { useLeague } from "./queries.ts";

interface Props extends SelectHTMLAttributes<HTMLSelectElement> {
  /** A league to offer besides the player's own and the public ones, such as one whose link the player followed. */
  knownId: string | null | undefined;
}

/** The league selector. Its value is a league's id, or "" for none. It is hidden if there is no league to choose. */
export function LeagueField({ knownId, ...select }: Props): ReactNode {
  const user = useUser();
  const known = useLeague(knownId);
  const { data: listed = [] } = useQuery({
    queryKey: ["leagues to build for", user?.id],
    async queryFn() {
      const params = { query: { limit: 100 } };
      const [own, open] = await Promise.all([
        user ? dataOf(api.GET("/leagues", { params })) : [],
        dataOf(api.GET("/explore/leagues", { params })),
      ]);
      return [...own, ...open].filter(({ state }) => state !== "ended");
    },
  });
  const names = new Map([...(known.data ? [known.data] : []), ...listed].map(({ id, name }) => [id, name]));
  if (known.isLoading || names.size === 0) return null;
  return (
    <label className="field">
      League
      <select className="input" name="league" {...select}>
        <option value="">None</option>
        {[...names].map(([id, name]) => (
          <option key={id} value={id}>
            {name}
          </option>
        ))}
      </select>
      <small>A league's rules replace the format.</small>
    </label>
  );
}
