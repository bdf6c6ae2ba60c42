// The top of the front page for someone who has an account, or a seat in this browser.
import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import type { TournamentSummary } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { api, dataOf } from "../api.ts";
import { Deadline } from "../tournaments/clock.tsx";
import { useMyTournaments } from "../tournaments/queries.ts";
import { TournamentTiles } from "../tournaments/tiles.tsx";
import { Ago } from "../ui/ago.tsx";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { ErrorNote } from "../ui/states.tsx";
import { draftTasks, leagueTasks, type Task } from "./waiting.ts";

const SHOWN = 3;

export default function Dashboard(): ReactElement {
  const user = useUser();
  const isNotDeleted = useIsNotDeleted();
  const tournaments = useMyTournaments(10);
  const drafts = useQuery({ queryKey: ["draft tasks", user?.id], queryFn: () => draftTasks(Boolean(user)), gcTime: 0 });
  const leagues = useQuery({
    queryKey: ["league tasks", user?.id],
    queryFn: () => (user ? leagueTasks() : []),
    gcTime: 0,
  });
  const events = tournaments.data?.filter(isNotDeleted) ?? [];
  const tasks = [...events.flatMap(tournamentTasks), ...(drafts.data ?? []), ...(leagues.data ?? [])];
  const finished = events.filter(({ status }) => status === "finished").slice(0, SHOWN);
  const isLoaded = tournaments.isSuccess && drafts.isSuccess && leagues.isSuccess;
  return (
    <div className="stack dashboard">
      <h1>Welcome back{user && `, ${user.name}`}</h1>
      <section className="stack" aria-label="Waiting for you">
        <h2 className="eyebrow">Waiting for you</h2>
        <ErrorNote error={tournaments.error ?? drafts.error ?? leagues.error} />
        {tasks.length === 0 && isLoaded && (
          <p className="faint">
            Nothing, for now. <Link href="/drafts/new">Open a draft table</Link> or{" "}
            <Link href="/tournaments">start a tournament</Link>.
          </p>
        )}
        <ul className="tiles">
          {tasks.map(({ href, what, where, time }) => (
            <li key={href + what}>
              <Link className="panel padded task" href={href}>
                <h3>{what}</h3>
                {where}{" "}
                {time && (
                  <>
                    · <Deadline time={time} />
                  </>
                )}
              </Link>
            </li>
          ))}
        </ul>
      </section>
      {user && <Recent what="decks" userId={user.id} />}
      {user && <Recent what="cubes" userId={user.id} />}
      {finished.length > 0 && (
        <section className="stack">
          <h2 className="eyebrow">Latest results</h2>
          <TournamentTiles label="Latest results" tournaments={finished} />
        </section>
      )}
    </div>
  );
}

function tournamentTasks({ id, name, status, round, match, task }: TournamentSummary): Task[] {
  if (status === "finished") return [];
  const place = { href: `/tournaments/${id}`, where: name };
  const tasks: Task[] = [];
  if (match)
    tasks.push({ ...place, what: `You play ${listed(match.opponents)} at table ${match.table}`, time: match.endsAt });
  if (task) tasks.push({ ...place, what: task === "settle" ? "Settle a disputed result" : `Pair round ${round + 1}` });
  return tasks.length > 0
    ? tasks
    : [{ ...place, what: round > 0 ? `Round ${round} is being played` : "The tournament is about to start" }];
}

function Recent({ what, userId }: { what: "decks" | "cubes"; userId: string }): ReactNode {
  const isNotDeleted = useIsNotDeleted();
  const params = { query: { limit: SHOWN } };
  const { data } = useQuery<{ id: string; name: string; updatedAt: string }[]>({
    queryKey: [what, "recent", userId],
    queryFn: () => (what === "decks" ? dataOf(api.GET("/decks", { params })) : dataOf(api.GET("/cubes", { params }))),
    gcTime: 0,
  });
  const items = data?.filter(isNotDeleted) ?? [];
  if (items.length === 0) return null;
  return (
    <section className="stack">
      <div className="row spread">
        <h2 className="eyebrow">Your {what}</h2>
        <Link href={`/${what}`}>All your {what}</Link>
      </div>
      <ul className="tiles">
        {items.map(({ id, name, updatedAt }) => (
          <li key={id}>
            <Link className="panel padded" href={`/${what}/${id}`}>
              <h3>{name}</h3>
              <small className="faint">
                Changed <Ago time={updatedAt} />
              </small>
            </Link>
          </li>
        ))}
      </ul>
    </section>
  );
}
