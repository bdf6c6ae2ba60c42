import type { ReactElement } from "react";
import { Link } from "wouter";
import { PageHeading } from "../ui/page-heading.tsx";
import { LiveFrame } from "./frame.tsx";
import { Pairings } from "./pairings.tsx";
import { Standings } from "./standings.tsx";
import { describeRound, SYSTEM_NAMES, type TournamentProps } from "./wording.ts";

export default function PrintPage(): ReactElement {
  return (
    <LiveFrame>
      {(tournament) => <Sheet tournament={{ ...tournament, you: { player: null, isOrganiser: false } }} />}
    </LiveFrame>
  );
}

/** The latest round, with room to write its results, and the standings. A finished tournament has every round. */
function Sheet({ tournament }: TournamentProps): ReactElement {
  const { id, name, settings, rounds, status, createdAt } = tournament;
  const numbers = rounds.map((_, at) => at + 1).slice(status === "finished" ? 0 : -1);
  return (
    <div className="tournament-sheet stack">
      <PageHeading
        title={name}
        about={`${SYSTEM_NAMES[settings.system]} · ${new Date(createdAt).toLocaleDateString()}`}
      >
        <Link className="button" href={`/tournaments/${id}`}>
          Back
        </Link>
        <button type="button" className="button primary" onClick={() => print()}>
          Print
        </button>
      </PageHeading>
      {numbers.map((round) => (
        <section key={round} className="stack">
          <h2>{describeRound(tournament, round)}</h2>
          <Pairings tournament={tournament} round={round} blank="______ – ______" />
        </section>
      ))}
      <h2>{status === "finished" ? "Final standings" : "Standings"}</h2>
      <Standings tournament={tournament} />
    </div>
  );
}
