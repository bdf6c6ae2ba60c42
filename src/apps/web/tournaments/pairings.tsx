import type { ReactElement, ReactNode } from "react";
import type { TournamentMatch } from "../../../adapters/client/api/paths.ts";
import { describeRound, describeScore, nameOf, namesOf, type TournamentProps } from "./wording.ts";

interface Props extends TournamentProps {
  round: number;
  /** What to show for a match that has no result. */
  blank?: string;
  /** Adds a control to each match's row. */
  action?(match: TournamentMatch): ReactNode;
}

export function Pairings({ tournament, round, blank = "Playing", action }: Props): ReactElement {
  const { matches = [] } = tournament.rounds[round - 1] ?? {};
  const hasStages = new Set(matches.map(({ stage }) => stage)).size > 1;
  function outcomeOf(match: TournamentMatch): ReactNode {
    if (match.isDisputed) return <span className="tag caution">Disputed</span>;
    if (match.result) return describeScore(tournament, match, match.result);
    return <span className="faint">{match.table ? blank : "Bye"}</span>;
  }
  return (
    <div className="panel">
      <table className="table pairings" aria-label={describeRound(tournament, round)}>
        <thead>
          <tr>
            <th>Table</th>
            <th>Players</th>
            <th>Result</th>
          </tr>
        </thead>
        <tbody>
          {matches.map((match) => {
            const [first = "", ...others] = match.players;
            return (
              <tr key={match.id} aria-current={match.players.includes(tournament.you.player ?? "")}>
                <td>{match.table}</td>
                <th scope="row">
                  {others.length === 1
                    ? `${nameOf(tournament, first)} v ${namesOf(tournament, others)}`
                    : namesOf(tournament, match.players)}
                  {hasStages && <small className="faint"> {match.stage}</small>}
                </th>
                <td>
                  <div className="row spread">
                    <span>{outcomeOf(match)}</span>
                    {match.table && action?.(match)}
                  </div>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
