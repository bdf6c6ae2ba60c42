// What a player's phone shows first: their opponent, table and clock, and the buttons for the result.
import { type ReactElement, type ReactNode, useState } from "react";
import type { TournamentMatch } from "../../../adapters/client/api/paths.ts";
import { api } from "../api.ts";
import { ErrorNote } from "../ui/states.tsx";
import { tournamentParams } from "../ui/tournament-tokens.ts";
import { Clock } from "./clock.tsx";
import { useChange } from "./queries.ts";
import { ScorePicker } from "./score-picker.tsx";
import { describeRound, describeScore, nameOf, namesOf, type Score, type TournamentProps } from "./wording.ts";

export function MyMatch({ tournament }: TournamentProps): ReactNode {
  const { you, rounds, status, players, takesReports } = tournament;
  const me = players.find(({ id }) => id === you.player);
  if (!me) return null;
  const match = rounds.at(-1)?.matches.find(({ players }) => players.includes(me.id));
  if (status === "lobby") return <p className="note good">You are in, as {me.name}. Your match will appear here.</p>;
  if (status === "finished" && !(match?.result && takesReports)) return null;
  const opponents = match?.players.filter((id) => id !== me.id) ?? [];
  const idle = me.dropped ? "You have dropped" : match ? "You have a bye" : "You have no match this round";
  return (
    <section className="panel my-match" aria-label="Your match">
      <header>
        <div className="row spread">
          <span>{describeRound(tournament)}</span>
          <Clock tournament={tournament} />
        </div>
        <h2>{match?.table ? `You play ${namesOf(tournament, opponents)}` : idle}</h2>
        {match && <p>{match.table ? `Table ${match.table}` : "It counts as a win."}</p>}
      </header>
      {match?.table && <Report key={match.id} tournament={tournament} match={match} me={me.id} />}
    </section>
  );
}

function Report({ tournament, match, me }: TournamentProps & { match: TournamentMatch; me: string }): ReactElement {
  const [isChanging, setChanging] = useState(false);
  const params = tournamentParams({ id: tournament.id, matchId: match.id });
  const report = useChange(({ wins, draws }: Score) =>
    api.POST("/tournaments/{id}/matches/{matchId}/report", { params, body: { wins: [...wins], draws } }),
  );
  const { result, isDisputed, isSettled } = match;
  const isAsking = !isSettled && (isChanging || !(result || isDisputed));
  return (
    <div className="stack">
      {isDisputed && <Dispute tournament={tournament} match={match} />}
      {result && (
        <p className="note good" role="status">
          <b>{describeScore(tournament, match, result)}.</b>{" "}
          {isSettled
            ? "The organiser entered it."
            : `Reported by ${namesOf(
                tournament,
                match.reports.map(({ player }) => player),
              )}.`}
        </p>
      )}
      {isAsking ? (
        <>
          <ErrorNote error={report.error} />
          <ScorePicker
            tournament={tournament}
            match={match}
            me={me}
            isSending={report.isPending}
            onSend={(score) => report.mutate(score, { onSuccess: () => setChanging(false) })}
          />
        </>
      ) : (
        !isSettled && (
          <button type="button" className="button" onClick={() => setChanging(true)}>
            Report a different result
          </button>
        )
      )}
    </div>
  );
}

export function Dispute({ tournament, match }: TournamentProps & { match: TournamentMatch }): ReactElement {
  const claims = match.reports.map(
    (report) => `${nameOf(tournament, report.player)} says “${describeScore(tournament, match, report)}”.`,
  );
  return (
    <p className="note caution" role="status">
      The reports from table {match.table} differ. {claims.join(" ")} It has no result until they agree or the organiser
      enters one.
    </p>
  );
}
