import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useParams } from "wouter";
import type { League } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { RuleFacts } from "../budget/rule-facts.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { finishDeletions, useIsNotDeleted } from "../ui/deletions.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import type { Changes } from "../ui/form.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Loaded } from "../ui/states.tsx";
import { TournamentButton } from "../ui/tournament-button.tsx";
import { EnterButton } from "./enter-button.tsx";
import { Entries } from "./entries.tsx";
import { LeagueForm } from "./league-form.tsx";
import { Dates, StateTag } from "./league-state.tsx";
import { changedIn, fieldsOf, type Settings } from "./settings.ts";

interface Props {
  league: League;
  refresh(): Promise<unknown>;
}

export default function LeaguePage(): ReactElement {
  const { id = "" } = useParams();
  const isNotDeleted = useIsNotDeleted();
  const query = useQuery({
    queryKey: ["league", id],
    queryFn: () => dataOf(api.GET("/leagues/{id}", { params: { path: { id } } })),
    // On game night the page is left open while the players enter.
    refetchInterval: ({ state }) => state.data?.open === true && 15_000,
    gcTime: 0,
  });
  return (
    <Loaded query={query} what="league" page>
      {(league) => (
        <LeagueDetails league={{ ...league, entries: league.entries.filter(isNotDeleted) }} refresh={query.refetch} />
      )}
    </Loaded>
  );
}

function LeagueDetails({ league, refresh }: Props): ReactElement {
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
        {league.state !== "upcoming" && (
          <TournamentButton from="league" id={league.id} players={league.entries.length} isHost={league.mine} />
        )}
        <EnterButton league={league} refresh={refresh} />
      </PageHeading>
      <div className="with-aside">
        <div className="stack">
          {league.description && <p className="league-about">{league.description}</p>}
          <Entries league={league} />
        </div>
        <RuleFacts rules={league.rules} />
      </div>
    </>
  );
}

function OrganiserButtons({ league, refresh }: Props): ReactElement {
  const params = { path: { id: league.id } };

  async function setToNow(time: "startsAt" | "endsAt"): Promise<void> {
    // Pending removals are sent first, because starting the league would reveal those entries' lists.
    await finishDeletions();
    const now = await serverTime();
    const earliest = time === "endsAt" ? Date.parse(league.startsAt ?? "") + 1 : 0;
    await dataOf(
      api.PATCH("/leagues/{id}", { params, body: { [time]: new Date(Math.max(now, earliest)).toISOString() } }),
    );
    await refresh();
  }

  async function save(settings: Settings, changes: Changes): Promise<void> {
    changes.refuseOverwriting(fieldsOf(await dataOf(api.GET("/leagues/{id}", { params }))));
    await dataOf(api.PATCH("/leagues/{id}", { params, body: changedIn(settings, changes) }));
    await refresh();
  }

  const remove = (): Promise<unknown> => dataOf(api.DELETE("/leagues/{id}", { params, keepalive: true }));

  return (
    <>
      <DialogButton label="Settings" title="League settings" wide>
        {(close) => (
          <LeagueForm league={league} verb="Save" save={(settings, changes) => save(settings, changes).then(close)}>
            <DeleteButton id={league.id} name="this league" send={remove} leaveTo="/leagues">
              Players keep their stamps, except those that are still hidden.
            </DeleteButton>
          </LeagueForm>
        )}
      </DialogButton>
      {league.state === "upcoming" && (
        <ConfirmButton verb="Start" name="the league" look="" action={() => setToNow("startsAt")}>
          The entries are locked, and everyone can see the lists. Once anyone has entered, this cannot be undone.
        </ConfirmButton>
      )}
      {league.state === "running" && (
        <ConfirmButton verb="End" name="the league" look="" action={() => setToNow("endsAt")}>
          Nobody can enter after that. The lists and stamps stay. To undo it, clear the end under Settings.
        </ConfirmButton>
      )}
    </>
  );
}

// Returns the server's time. If this device's clock were ahead, "start now" would set a start in the future.
async function serverTime(): Promise<number> {
  const reply = await api.GET("/rules").catch(() => undefined);
  return Date.parse(reply?.response.headers.get("date") ?? "") || Date.now();
}
