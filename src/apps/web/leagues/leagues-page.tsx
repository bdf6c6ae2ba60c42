import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link, useLocation } from "wouter";
import type { LeagueSummary } from "../../../adapters/client/api/paths.ts";
import { Listings } from "../accounts/listings.tsx";
import { useUser } from "../accounts/session.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf, fetchAllPages, replyOf } from "../api.ts";
import { useRules } from "../budget/queries.ts";
import { Ago } from "../ui/ago.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Loaded } from "../ui/states.tsx";
import { LeagueForm } from "./league-form.tsx";
import { Dates, StateTag } from "./league-state.tsx";
import "./leagues.css";

export default function LeaguesPage(): ReactElement {
  const label = (
    <>
      <Icon name="plus" /> New league
    </>
  );
  return (
    <>
      <PageHeading
        title="Leagues"
        about="One set of rules, a stamped deck from each player, and no arguments about prices."
      >
        <Link className="button" href="/tournaments">
          Tournaments
        </Link>
        <Link className="button" href="/stamps">
          Stamps
        </Link>
        <DialogButton label={label} title="New league" look="primary" wide>
          {() => (
            <SignInGate why="Sign in to be its organiser.">
              <NewLeague />
            </SignInGate>
          )}
        </DialogButton>
      </PageHeading>
      <div className="stack leagues-page">
        <EnteredLeagues />
        <Listings<LeagueSummary>
          what="leagues"
          search="Search by name or organiser"
          advice={{
            mine: "Those that you organise appear here. Start one, and send the players its link.",
            public: "Most leagues are unlisted, so ask your organiser for the link.",
          }}
          fetchPage={(whose, query) =>
            replyOf(api.GET(whose === "mine" ? "/leagues" : "/explore/leagues", { params: { query } }))
          }
        >
          {(leagues) => (
            <ul className="tiles" aria-label="Leagues">
              {leagues.map((league) => (
                <li key={league.id}>
                  <Link className="panel padded league-tile" href={`/leagues/${league.id}`}>
                    <StateTag league={league} />
                    <h2>{league.name}</h2>
                    <small className="faint">
                      by {league.owner} · <Dates league={league} />
                    </small>
                    {league.description && <p>{league.description}</p>}
                  </Link>
                </li>
              ))}
            </ul>
          )}
        </Listings>
      </div>
    </>
  );
}

function NewLeague(): ReactElement {
  const [, navigate] = useLocation();
  return (
    <Loaded query={useRules()} what="rules">
      {(rules) => (
        <LeagueForm
          league={{ rules, visibility: "unlisted", hideLists: true }}
          verb="Create the league"
          save={async (body) => navigate(`/leagues/${(await dataOf(api.POST("/leagues", { body }))).id}`)}
        />
      )}
    </Loaded>
  );
}

/** Lists the leagues that the user has entered, found through their stamps. A deleted league has no name. */
function EnteredLeagues(): ReactNode {
  const user = useUser();
  const { data: stamps = [] } = useQuery({
    queryKey: ["all my stamps", user?.id],
    queryFn: () => fetchAllPages((query) => api.GET("/stamps", { params: { query } })),
    enabled: Boolean(user),
  });
  const entries = stamps.filter(({ league }) => league?.name);
  if (entries.length === 0) return null;
  return (
    <section className="stack">
      <h2 className="eyebrow">You have entered</h2>
      <ul className="tiles">
        {entries.map(({ id, name, league, stampedAt }) => (
          <li key={id}>
            <Link className="panel padded league-tile" href={`/leagues/${league?.id}`}>
              <h3>{league?.name}</h3>
              <small className="faint">
                {name ? `With ${name}, ` : "Entered "}
                <Ago time={stampedAt} />
              </small>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
