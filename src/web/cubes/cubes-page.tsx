import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { counted } from "../../text/words.ts";
import { useSession } from "../account/session.ts";
import { SignInGate } from "../account/sign-in.tsx";
import { useOption, useParam } from "../ui/address.ts";
import { Ago } from "../ui/ago.tsx";
import { Icon } from "../ui/icon.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { Tabs } from "../ui/tabs.tsx";
import { useCubes, useExampleCubes } from "./queries.ts";
import "./cubes-page.css";

export default function CubesPage(): ReactElement {
  const session = useSession();
  const shelf = useOption("show", { mine: "My cubes", public: "Public cubes" }, session.data?.user ? "mine" : "public");
  return (
    <>
      <PageHeading title="Cubes" about="Check a list, look through it, deal sample packs, and draft it.">
        <Link className="button primary" href="/cubes/new">
          <Icon name="plus" /> New cube
        </Link>
      </PageHeading>
      <div className="stack cubes-page">
        <Tabs label="Whose cubes" tabs={shelf.options} current={shelf.value} onChange={shelf.onChange}>
          {shelf.value === "mine" ? (
            <SignInGate why="Sign in to see your cubes">
              <Shelf whose="mine" />
            </SignInGate>
          ) : (
            !session.isPending && <Shelf whose="public" />
          )}
        </Tabs>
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

function Shelf({ whose }: { whose: "mine" | "public" }): ReactElement {
  const q = useParam("q");
  const cubes = useCubes(whose, { q, ...usePaging(24) });
  return (
    <div className="stack">
      <SearchField label="Search by name or owner" maxLength={200} />
      <Loaded query={cubes} what="cubes">
        {({ data, meta }) => (
          <>
            {meta.total === 0 && (
              <Empty title={q ? "No cubes match" : whose === "mine" ? "You have no cubes yet" : "No public cubes yet"}>
                {!q && <p>Paste a list into a new cube and save it{whose === "public" && " as public"}.</p>}
              </Empty>
            )}
            <ul className="tiles" aria-label="Cubes">
              {data.map(({ id, name, owner, description, visibility, cardCount, updatedAt }) => (
                <Tile key={id} name={name} href={`/cubes/${id}?tab=${whose === "mine" ? "list" : "spoiler"}`}>
                  <small>
                    {counted(cardCount, "card")} · {whose === "mine" ? visibility : `by ${owner}`} ·{" "}
                    <Ago time={updatedAt} />
                  </small>
                  {description && <p>{description}</p>}
                </Tile>
              ))}
            </ul>
            <Pagination {...meta} />
          </>
        )}
      </Loaded>
    </div>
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
