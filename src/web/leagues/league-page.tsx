import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation, useParams } from "wouter";
import type { League } from "../../client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { RuleFacts } from "../stamps/rule-facts.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Loaded } from "../ui/states.tsx";
import { EnterButton } from "./enter-button.tsx";
import { Entries } from "./entries.tsx";
import { LeagueForm } from "./league-form.tsx";
import { Dates, StateTag } from "./standing.tsx";

interface Props {
  league: League;
  refresh(): Promise<unknown>;
}

export default function LeaguePage(): ReactElement {
  const { id = "" } = useParams();
  const query = useQuery({
    queryKey: ["league", id],
    queryFn: () => dataOf(api.GET("/leagues/{id}", { params: { path: { id } } })),
    // On game night the page is left open while the players enter.
    refetchInterval: ({ state }) => state.data?.open === true && 15_000,
    gcTime: 0,
  });
  return (
    <Loaded query={query} what="league" page>
      {(league) => <Season league={league} refresh={query.refetch} />}
    </Loaded>
  );
}

function Season({ league, refresh }: Props): ReactElement {
  const about = (
    <>
      <StateTag league={league} /> Run by {league.owner} · <Dates league={league} />
    </>
  );
  return (
    <>
      <PageHeading title={league.name} about={about}>
        {league.visibility !== "private" && (
          <CopyButton text={`${location.origin}/leagues/${league.id}`}>Copy link</CopyButton>
        )}
        {league.mine && <OrganiserButtons league={league} refresh={refresh} />}
        <EnterButton league={league} refresh={refresh} />
      </PageHeading>
      <div className="with-aside">
        <div className="stack">
          {league.description && <p className="league-about">{league.description}</p>}
          <Entries league={league} refresh={refresh} />
        </div>
        <RuleFacts rules={league.rules} />
      </div>
    </>
  );
}

function OrganiserButtons({ league, refresh }: Props): ReactElement {
  const [, navigate] = useLocation();
  const params = { path: { id: league.id } };

  async function reach(time: "startsAt" | "endsAt"): Promise<void> {
    const now = await serverTime();
    const earliest = time === "endsAt" ? Date.parse(league.startsAt ?? "") + 1 : 0;
    await dataOf(
      api.PATCH("/leagues/{id}", { params, body: { [time]: new Date(Math.max(now, earliest)).toISOString() } }),
    );
    await refresh();
  }

  async function remove(): Promise<void> {
    await dataOf(api.DELETE("/leagues/{id}", { params }));
    navigate("/leagues", { replace: true });
  }

  return (
    <>
      <DialogButton label="Settings" title="League settings" wide>
        {(close) => (
          <LeagueForm
            league={league}
            verb="Save"
            save={(body) =>
              dataOf(api.PATCH("/leagues/{id}", { params, body }))
                .then(() => refresh())
                .then(close)
            }
          >
            <ConfirmButton verb="Delete" name="this league" action={remove}>
              It goes for good. Players keep their stamps, except those that are still hidden.
            </ConfirmButton>
          </LeagueForm>
        )}
      </DialogButton>
      {league.state === "upcoming" && (
        <ConfirmButton verb="Start" name="the league" look="" action={() => reach("startsAt")}>
          The entries are locked, and everyone can see the lists.
        </ConfirmButton>
      )}
      {league.state === "running" && (
        <ConfirmButton verb="End" name="the league" look="" action={() => reach("endsAt")}>
          Nobody can enter after that. The lists and stamps stay.
        </ConfirmButton>
      )}
    </>
  );
}

// A start by this device's clock could be in the server's future, and would seem to have done nothing.
async function serverTime(): Promise<number> {
  const reply = await api.GET("/rules").catch(() => undefined);
  return Date.parse(reply?.response.headers.get("date") ?? "") || Date.now();
}
