import { useQuery } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { useUser } from "../accounts/session.ts";
import { api, fetchAllPages } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { mySeats } from "./my-seats.ts";

const STATUS_WORDS = { lobby: "In the lobby", running: "Drafting", paused: "Paused", finished: "Finished" };

export default function DraftsPage(): ReactElement {
  const user = useUser();
  const isNotDeleted = useIsNotDeleted();
  const saved = useQuery({
    queryKey: ["drafts", user?.id],
    queryFn: async () => (user ? fetchAllPages((query) => api.GET("/drafts", { params: { query } })) : []),
    enabled: user !== undefined,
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
              {tables.map(({ id, name, status, updatedAt }) => (
                <Tile key={id} id={id} name={name}>
                  <span className={status === "finished" ? "tag" : "tag good"}>{STATUS_WORDS[status]}</span>{" "}
                  <Ago time={updatedAt} />
                </Tile>
              ))}
              {asGuest.map(({ id, name, since }) => (
                <Tile key={id} id={id} name={name}>
                  Joined in this browser <Ago time={since} />
                </Tile>
              ))}
            </ul>
          );
        }}
      </Loaded>
    </>
  );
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
