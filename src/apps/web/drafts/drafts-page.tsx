import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import type { Paths } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { api, dataOf, fetchAllPages } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { mySeats, tableParams } from "./my-seats.ts";

const STATUS_WORDS = { lobby: "In the lobby", running: "Drafting", paused: "Paused", finished: "Finished" };

/** Turns change while the page is open, and while the player is at a table. */
const FRESH = { staleTime: 0, refetchInterval: 60_000 };

type Summary = Paths["/drafts/{id}/summary"]["get"]["responses"][200]["content"]["application/json"]["data"];

export default function DraftsPage(): ReactElement {
  const user = useUser();
  const isNotDeleted = useIsNotDeleted();
  const saved = useQuery({
    queryKey: ["drafts", user?.id],
    queryFn: async () => (user ? fetchAllPages((query) => api.GET("/drafts", { params: { query } })) : []),
    enabled: user !== undefined,
    ...FRESH,
  });
  return (
    <>
      <PageHeading
        title="Draft"
        about="Open a table and share its link. Friends join with just a name, and bots fill the rest."
      >
        <Link className="button" href="/drafts/new?example=starter-cube&bots=1">
          Draft against bots
        </Link>
        <Link className="button primary" href="/drafts/new">
          <Icon name="plus" /> Open a table
        </Link>
      </PageHeading>
      <Loaded query={saved} what="tables">
        {(all) => {
          const tables = all.filter(isNotDeleted);
          const asGuest = mySeats().filter((seat) => isNotDeleted(seat) && !tables.some(({ id }) => id === seat.id));
          return tables.length + asGuest.length === 0 ? (
            <Empty title="No tables yet">
              <p>The drafts that you host or join are kept here, with their pools, decks and picks.</p>
            </Empty>
          ) : (
            <ul className="tiles">
              {tables.map((table) => (
                <Tile key={table.id} id={table.id} name={table.name}>
                  <Standing table={table} /> <Ago time={table.updatedAt} />
                </Tile>
              ))}
              {asGuest.map(({ id, name, since }) => (
                <Tile key={id} id={id} name={name}>
                  <GuestStanding id={id} /> Joined in this browser <Ago time={since} />
                </Tile>
              ))}
            </ul>
          );
        }}
      </Loaded>
    </>
  );
}

function Standing({ table: { status, isMyTurn, waitingFor = [] } }: { table: Summary }): ReactElement {
  if (isMyTurn) return <span className="tag caution">Your turn</span>;
  return (
    <>
      <span className={status === "finished" ? "tag" : "tag good"}>{STATUS_WORDS[status]}</span>
      {waitingFor.length > 0 && ` Waiting for ${listed(waitingFor)}.`}
    </>
  );
}

function GuestStanding({ id }: { id: string }): ReactElement | undefined {
  const { data } = useQuery({
    queryKey: ["draft summary", id],
    queryFn: () => dataOf(api.GET("/drafts/{id}/summary", { params: tableParams({ id }) })),
    ...FRESH,
    refetchInterval: ({ state }) =>
      state.data !== undefined && state.data.status !== "finished" && FRESH.refetchInterval,
  });
  return data && <Standing table={data} />;
}

function Tile({ id, name, children }: { id: string; name: string; children: ReactNode }): ReactElement {
  return (
    <li>
      <Link className="panel padded" href={`/drafts/${id}`}>
        <h2>{name}</h2>
        <small className="faint">{children}</small>
      </Link>
    </li>
  );
}
