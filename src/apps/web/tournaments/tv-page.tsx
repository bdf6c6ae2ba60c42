// A tournament in large type, for a television across the room. A list that does not fit turns its own pages.
import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { Link } from "wouter";
import { InvitationCode } from "../ui/invitation.tsx";
import { useTitle } from "../ui/page-heading.tsx";
import { Clock } from "./clock.tsx";
import { LiveFrame } from "./frame.tsx";
import { Pairings } from "./pairings.tsx";
import { Players } from "./players.tsx";
import { Standings, Winners } from "./standings.tsx";
import { describeRound, type TournamentProps } from "./wording.ts";

const PAGE_MS = 8_000;

export default function TvPage(): ReactElement {
  return (
    <LiveFrame>
      {(tournament) => <Screen tournament={{ ...tournament, you: { player: null, isOrganiser: false } }} />}
    </LiveFrame>
  );
}

function Screen({ tournament }: TournamentProps): ReactElement {
  const { id, name, status, rounds } = tournament;
  useTitle(name);
  return (
    <div className="tv" data-status={status}>
      <header>
        <div>
          <h1>
            <Link href={`/tournaments/${id}`}>{name}</Link>
          </h1>
          <p>{status === "lobby" ? "Scan the code to join" : describeRound(tournament)}</p>
        </div>
        <Clock tournament={tournament} />
        {status === "running" && <InvitationCode path={`/tournaments/${id}`} />}
      </header>
      <Paged label="Now">
        {status === "lobby" && <InvitationCode path={`/tournaments/${id}`} />}
        {status === "running" && <Pairings tournament={tournament} round={rounds.length} />}
        <Winners tournament={tournament} />
      </Paged>
      <Paged label="Players">
        {status === "lobby" ? <Players tournament={tournament} /> : <Standings tournament={tournament} />}
      </Paged>
    </div>
  );
}

function Paged({ label, children }: { label: string; children: ReactNode }): ReactElement {
  const box = useRef<HTMLElement>(null);
  useEffect(() => {
    const timer = setInterval(() => {
      const { scrollTop = 0, clientHeight = 0, scrollHeight = 0 } = box.current ?? {};
      const top = scrollTop + clientHeight >= scrollHeight - 1 ? 0 : scrollTop + 0.85 * clientHeight;
      box.current?.scrollTo({ top, behavior: "smooth" });
    }, PAGE_MS);
    return () => clearInterval(timer);
  }, []);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section ref={box} aria-label={label} tabIndex={0}>
      {children}
    </section>
  );
}
