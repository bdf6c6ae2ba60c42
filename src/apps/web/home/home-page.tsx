import type { ReactElement } from "react";
import { Link } from "wouter";
import { sidesOf } from "../cards/face.ts";
import { CatalogueAdvice, CatalogueBadge } from "../catalogue/catalogue-state.tsx";
import { useCardSearch } from "../catalogue/queries.ts";
import { Card } from "../ui/card.tsx";
import { useTitle } from "../ui/page-heading.tsx";
import { ListBox } from "./list-box.tsx";
import { SECTION_CARDS } from "./section-cards.ts";
import "./home-page.css";

// The cards shown on the home page. All three are also in the starter catalogue.
const FANNED = '!"Baneslayer Angel" or !"Mulldrifter" or !"Shivan Dragon"';

export default function HomePage(): ReactElement {
  useTitle("Your playgroup's home");
  const fanned = useCardSearch({ q: FANNED, limit: 3, offset: 0 });
  return (
    <>
      <section className="hero">
        <div className="hero-words">
          <h1>Bring any list.</h1>
          <p>A deck is priced and judged by your group's rules. A cube is checked, dealt and drafted.</p>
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
