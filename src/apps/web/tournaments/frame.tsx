import type { ReactElement, ReactNode } from "react";
import { useParams } from "wouter";
import type { Tournament } from "../../../adapters/client/api/paths.ts";
import { Loaded, NotFound } from "../ui/states.tsx";
import { useTournament } from "./queries.ts";
import "./tournaments.css";

/** Renders the tournament in the page's address, live, and says so when the server is out of reach. */
export function LiveFrame({ children }: { children(tournament: Tournament): ReactNode }): ReactElement {
  const { id = "" } = useParams();
  const { query, problem } = useTournament(id);
  if (problem?.status === 404) return <NotFound what="tournament" />;
  return (
    <>
      {problem && (
        <p className="note caution out-of-reach" role="status">
          {problem.message} Trying again…
        </p>
      )}
      <Loaded query={query} what="tournament" page>
        {children}
      </Loaded>
    </>
  );
}
