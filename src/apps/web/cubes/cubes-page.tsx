import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { counted } from "../../../core/text/words.ts";
import { Listings } from "../accounts/listings.tsx";
import { useUser } from "../accounts/session.ts";
import { api, replyOf } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { useCoOwnedCubes, useExampleCubes } from "./queries.ts";
import "./cubes-page.css";

const ADVICE = {
  mine: "Paste a list into a new cube, and save it.",
  public: "A cube is listed here once its owner makes it public.",
};

export default function CubesPage(): ReactElement {
  const user = useUser();
  const coOwned = useCoOwnedCubes(!!user).data ?? [];
  return (
    <>
      <PageHeading title="Cubes" about="Keep a cube, draft it, and see what the drafts say of its cards.">
        <Link className="button primary" href="/cubes/new">
          <Icon name="plus" /> New cube
        </Link>
      </PageHeading>
      <div className="stack cubes-page">
        <Listings
          what="cubes"
          search="Search by name or owner"
          advice={ADVICE}
          fetchPage={(whose, query) =>
            replyOf(api.GET(whose === "mine" ? "/cubes" : "/explore/cubes", { params: { query } }))
          }
        >
          {(cubes, whose) => (
            <ul className="tiles" aria-label="Cubes">
              {cubes.map(({ id, name, owner, description, visibility, cardCount, updatedAt }) => (
                <Tile key={id} name={name} href={`/cubes/${id}`}>
                  <small>
                    {counted(cardCount, "card")} · {whose === "mine" ? visibility : `by ${owner}`} ·{" "}
                    <Ago time={updatedAt} />
                  </small>
                  {description && <p>{description}</p>}
                </Tile>
              ))}
            </ul>
          )}
        </Listings>
        {user && coOwned.length > 0 && (
          <section className="stack">
            <h2>Cubes that you co-own</h2>
            <ul className="tiles">
              {coOwned.map(({ id, name, owner, cardCount }) => (
                <Tile key={id} name={name} href={`/cubes/${id}`}>
                  <small>
                    {counted(cardCount, "card")} · by {owner}
                  </small>
                </Tile>
              ))}
            </ul>
          </section>
        )}
        <section className="stack">
          <h2>Start from an example</h2>
          <ul className="tiles">
            {useExampleCubes().data?.map(({ id, name, list }) => (
              <Tile key={id} name={name} href="/cubes/new" state={{ list }}>
                <small>No account needed</small>
              </Tile>
            ))}
          </ul>
        </section>
      </div>
    </>
  );
}

function Tile({
  name,
  children,
  ...link
}: {
  name: string;
  href: string;
  state?: object;
  children: ReactNode;
}): ReactElement {
  return (
    <li>
      <Link className="panel padded cube-tile" {...link}>
        <svg viewBox="0 0 40 44" aria-hidden="true">
          <path d="M20 2 38 12 20 22 2 12Z" fill="var(--brass)" />
          <path d="M1 14 19 24v19L1 33Z" fill="var(--accent)" />
          <path d="M39 14 21 24v19l18-10Z" fill="var(--accent)" opacity="0.6" />
        </svg>
        <div>
          <strong>{name}</strong>
          {children}
        </div>
      </Link>
    </li>
  );
}
