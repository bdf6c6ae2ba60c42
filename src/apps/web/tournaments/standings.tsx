import { type ReactElement, type ReactNode, useState } from "react";
import type { TournamentStanding } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { describeRecord, describeWinners, percent } from "../../../core/tournament/wording.ts";
import { Dialog } from "../ui/dialog.tsx";
import { nameOf, namesOf, type TournamentProps } from "./wording.ts";

const FIGURES = {
  points: { heading: "Points", title: "match points" },
  omw: { heading: "OMW%", title: "opponents' match-win percentage" },
  gw: { heading: "GW%", title: "game-win percentage" },
  ogw: { heading: "OGW%", title: "opponents' game-win percentage" },
};
type Figure = keyof typeof FIGURES;
const ORDER = Object.keys(FIGURES) as Figure[];

const shown = (row: TournamentStanding, figure: Figure): string =>
  figure === "points" ? String(row.points) : percent(row[figure]);

export function Standings({ tournament }: TournamentProps): ReactElement {
  const { standings, players, you, teams } = tournament;
  const [asked, setAsked] = useState<{ player: string; figure: Figure }>();
  const askedRow = standings.find(({ player }) => player === asked?.player);
  const dropped = new Set(players.flatMap(({ id, dropped }) => (dropped ? id : [])));
  return (
    <div className="stack">
      {teams.map((team, at) => (
        <p key={String(team.players)} className="note">
          <b>
            Team {at + 1}: {counted(team.wins, "win")}.
          </b>{" "}
          {namesOf(tournament, team.players)}
        </p>
      ))}
      <div className="panel">
        <table className="table standings" aria-label="Standings">
          <thead>
            <tr>
              <th>#</th>
              <th>Player</th>
              {ORDER.map((figure) => (
                <th key={figure} className="number">
                  {FIGURES[figure].heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {standings.map((row, at) => (
              <tr key={row.player} aria-current={row.player === you.player}>
                <td>{at + 1}</td>
                <th scope="row">
                  {nameOf(tournament, row.player)}{" "}
                  <small className="faint">
                    {describeRecord(row)}
                    {dropped.has(row.player) && ", dropped"}
                  </small>
                </th>
                {ORDER.map((figure) => (
                  <td key={figure} className="number">
                    <button
                      type="button"
                      aria-haspopup="dialog"
                      onClick={() => setAsked({ player: row.player, figure })}
                    >
                      {shown(row, figure)}
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {asked && askedRow && (
        <Dialog
          title={`${nameOf(tournament, asked.player)}: ${FIGURES[asked.figure].title}`}
          onClose={() => setAsked(undefined)}
        >
          <Explanation tournament={tournament} row={askedRow} figure={asked.figure} />
        </Dialog>
      )}
    </div>
  );
}

function Explanation({
  tournament,
  row,
  figure,
}: TournamentProps & { row: TournamentStanding; figure: Figure }): ReactElement {
  const { win, floorDenominator } = tournament.scoring;
  const floor = `No percentage counts as less than ${percent(1 / floorDenominator)}, which is exactly 1/${floorDenominator}.`;
  if (figure === "points") {
    return (
      <>
        <p>
          {counted(row.wins, "win")} × {win} + {counted(row.draws, "draw")} × 1 = <b>{counted(row.points, "point")}</b>.
          {row.byes > 0 && " A bye counts as a win."}
        </p>
        <p className="faint">
          Players are ranked by points, and ties are broken by OMW%, GW% and OGW%, in that order. In a bracket or a
          playoff, how far a player gets comes first.
        </p>
      </>
    );
  }
  if (figure === "gw") {
    return (
      <>
        <p>
          {counted(row.gamePoints, "game point")} out of a possible {win * row.games}, from {counted(row.games, "game")}
          , counts as <b>{percent(row.gw)}</b>.
        </p>
        <p className="faint">
          This is the second tiebreaker. A game won gives {win} points and a game drawn gives 1. A bye is two games won.{" "}
          {floor}
        </p>
      </>
    );
  }
  const isMatches = figure === "omw";
  const opponents = row.opponents.flatMap((id) => tournament.standings.filter(({ player }) => player === id));
  return (
    <>
      <ul>
        {[...opponents.entries()].map(([at, { player, points, wins, losses, draws, games, gamePoints, mw, gw }]) => (
          <li key={at}>
            {nameOf(tournament, player)} has{" "}
            {isMatches ? `${points} of ${win * (wins + losses + draws)} match` : `${gamePoints} of ${win * games} game`}{" "}
            points: {percent(isMatches ? mw : gw)}
          </li>
        ))}
      </ul>
      <p>
        {opponents.length > 0 ? "Their average is" : "With no opponents yet, it is"} <b>{percent(row[figure])}</b>.
      </p>
      <p className="faint">
        This is the {isMatches ? "first" : "third"} tiebreaker. It favours the player who met stronger opponents. A bye
        is no opponent. {floor}
      </p>
    </>
  );
}

export function Winners({ tournament }: TournamentProps): ReactNode {
  const { winners, players, teams } = tournament;
  if (winners.length === 0) return null;
  const isTeamDraw = teams.length > 0 && winners.length === players.length;
  return (
    <section className="winners" aria-label="Winner">
      <p>The tournament is over</p>
      <h2>{isTeamDraw ? "The teams draw" : describeWinners(winners.map((id) => nameOf(tournament, id)))}</h2>
    </section>
  );
}
