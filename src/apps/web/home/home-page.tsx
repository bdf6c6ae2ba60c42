import { lazy, type ReactElement, Suspense } from "react";
import { Link } from "wouter";
import { useUser } from "../accounts/session.ts";
import { sidesOf } from "../cards/face.ts";
import { CatalogueAdvice, CatalogueBadge } from "../catalogue/catalogue-state.tsx";
import { useCardSearch } from "../catalogue/queries.ts";
import { mySeats } from "../drafts/my-seats.ts";
import { Card } from "../ui/card.tsx";
import { useTitle } from "../ui/page-heading.tsx";
import { myTokens } from "../ui/tournament-tokens.ts";
import { ListBox } from "./list-box.tsx";
import { SECTION_CARDS } from "./section-cards.ts";
import "./home-page.css";

// The cards shown on the home page. All three are also in the starter catalogue.
const FANNED = '!"Baneslayer Angel" or !"Mulldrifter" or !"Shivan Dragon"';

const Dashboard = lazy(() => import("./dashboard.tsx"));

export default function HomePage(): ReactElement {
  useTitle("Your playgroup's home");
  const fanned = useCardSearch({ q: FANNED, limit: 3, offset: 0 });
  const isKnown = Boolean(useUser()) || mySeats().length > 0 || myTokens().length > 0;
  const Title = isKnown ? "h2" : "h1";
  return (
    <>
      {isKnown && (
        <Suspense>
          <Dashboard />
        </Suspense>
      )}
      <section className="hero">
        <div className="hero-words">
          <Title>Play Magic with your friends.</Title>
          <p>
            Draft on your phones, play a tournament and see who wins. Or paste a deck or a cube here, to check it and
            see what it costs.
          </p>
          <div className="row">
            <Link className="button primary" href="/drafts/new">
              Invite friends to a draft
            </Link>
            <Link className="button" href="/tournaments">
              Run a tournament
            </Link>
          </div>
        </div>
        <ListBox />
        <div className="hero-draft">
          <div className="fan" aria-hidden="true">
            {fanned.data?.data.map((card) => (
              <Card key={card.id} face={sidesOf(card)[0]} />
            ))}
          </div>
          <Link className="button primary" href="/drafts/new?example=starter-cube&bots=1">
            Draft against bots
          </Link>
          <small>The starter cube, with no account and no waiting</small>
        </div>
      </section>
      <section className="stack">
        <CatalogueAdvice />
        <div className="row spread">
          <h2>What else is in the box</h2>
          <small className="faint">
            <CatalogueBadge />
          </small>
        </div>
        <ul className="card-grid section-cards">
          {Object.entries(SECTION_CARDS).map(([href, face]) => (
            <li key={href}>
              <Link className="card-button" href={href}>
                <Card face={face} />
              </Link>
            </li>
          ))}
        </ul>
      </section>
    </>
  );
}
