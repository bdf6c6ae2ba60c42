import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { useChoice } from "../ui/address.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { download } from "../ui/files.tsx";
import { Invitation } from "../ui/invitation.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { tournamentParams, tournamentToken } from "../ui/tournament-tokens.ts";
import { Clock } from "./clock.tsx";
import { LiveFrame } from "./frame.tsx";
import { MyMatch } from "./my-match.tsx";
import { OrganiserPanel, ResultButton } from "./organiser.tsx";
import { Pairings } from "./pairings.tsx";
import { Join, Players } from "./players.tsx";
import { Standings, Winners } from "./standings.tsx";
import { describeRound, SYSTEM_NAMES, type TournamentProps } from "./wording.ts";

const TABS = { pairings: "Pairings", standings: "Standings", players: "Players" };
const EXPORTS = { standings: "Standings (CSV)", matches: "Matches (CSV)", json: "Everything (JSON)" };

export default function TournamentPage(): ReactElement {
  return <LiveFrame>{(tournament) => <Details tournament={tournament} />}</LiveFrame>;
}

function Details({ tournament }: TournamentProps): ReactElement {
  const { id, name, status, settings, players, you, draftId, leagueId } = tournament;
  const about = (
    <>
      {SYSTEM_NAMES[settings.system]} · {counted(players.length, "player")}
      {(draftId ?? leagueId) && " · "}
      {draftId && <Link href={`/drafts/${draftId}`}>The draft and its decks</Link>}
      {leagueId && <Link href={`/leagues/${leagueId}`}>The league and its decks</Link>}
    </>
  );
  return (
    <>
      <PageHeading title={name} about={about} />
      <div className="tournament">
        <div className="stack">
          <Winners tournament={tournament} />
          <Join tournament={tournament} />
          <MyMatch tournament={tournament} />
          {you.isOrganiser && <OrganiserPanel tournament={tournament} />}
        </div>
        {status === "lobby" ? <Players tournament={tournament} /> : <Progress tournament={tournament} />}
        <div className="stack">
          {status !== "finished" && <Invitation path={`/tournaments/${id}`} />}
          <MoreLinks tournament={tournament} />
        </div>
      </div>
    </>
  );
}

function Progress({ tournament }: TournamentProps): ReactElement {
  const { rounds, status, you } = tournament;
  const usual = status === "finished" ? "standings" : "pairings";
  const [tab, setTab] = useChoice("tab", [usual, ...Object.keys(TABS)] as (keyof typeof TABS)[]);
  return (
    <Tabs label="Tournament" tabs={TABS} current={tab} onChange={setTab}>
      {tab === "players" && <Players tournament={tournament} />}
      {tab === "standings" && (
        <div className="stack">
          <Standings tournament={tournament} />
          <small className="faint">Press a figure to see how it is worked out.</small>
        </div>
      )}
      {tab === "pairings" && (
        <div className="stack">
          {rounds
            .map((_, at) => rounds.length - at)
            .map((round) => (
              <details key={round} className="round" open={round === rounds.length}>
                <summary>
                  <b>{describeRound(tournament, round)}</b>{" "}
                  {round === rounds.length && !you.player && <Clock tournament={tournament} />}
                </summary>
                <Pairings
                  tournament={tournament}
                  round={round}
                  action={(match) => you.isOrganiser && <ResultButton tournament={tournament} match={match} />}
                />
              </details>
            ))}
        </div>
      )}
    </Tabs>
  );
}

function MoreLinks({ tournament: { id, you } }: TournamentProps): ReactElement {
  const token = tournamentToken(id);
  const save = useMutation({
    async mutationFn(format: keyof typeof EXPORTS) {
      const params = { ...tournamentParams({ id }), query: { format } };
      const { filename, content } = await dataOf(api.GET("/tournaments/{id}/export", { params }));
      download(filename, content);
    },
  });
  return (
    <div className="row">
      <Link className="button" href={`/tournaments/${id}/tv`}>
        TV view
      </Link>
      <Link className="button" href={`/tournaments/${id}/print`}>
        Print
      </Link>
      <DialogButton label="Export" title="Export the results">
        {() => (
          <>
            {(Object.keys(EXPORTS) as (keyof typeof EXPORTS)[]).map((format) => (
              <button key={format} type="button" className="button" onClick={() => save.mutate(format)}>
                {EXPORTS[format]}
              </button>
            ))}
            <ErrorNote error={save.error} />
          </>
        )}
      </DialogButton>
      {token && (you.player || you.isOrganiser) && (
        <DialogButton label="Use another device" title="Use another device">
          {() => (
            <>
              <p>Whoever opens this link can do all that you can do here, so keep it to yourself.</p>
              <Invitation label="Private link" path={`/tournaments/${id}#seat=${token}`} />
            </>
          )}
        </DialogButton>
      )}
    </div>
  );
}
