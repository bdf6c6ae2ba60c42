import type { ReactElement } from "react";
import { listed } from "../../../core/text/words.ts";
import type { Profile } from "../../../services/static-site/profile.ts";
import type { Game, Page, Section } from "../game.ts";
import { Fan } from "./cards.tsx";
import { Markdown } from "./markdown.tsx";

export function frontPage({ title, welcome }: Profile, sections: ReadonlyMap<Game, Section>): Page {
  const games = listed([...sections.keys()].map(({ name }) => name));
  const description = games ? `A collection of decks for ${games}.` : "There are no decks here yet.";
  const body = (): ReactElement => (
    <>
      <div className="welcome">
        <div className="page-width">
          <h1>{title}</h1>
          <Markdown text={welcome || description} />
        </div>
      </div>
      <ul className="page-width tiles games">
        {[...sections].map(([{ id, name }, { covers, summary }]) => (
          <li key={id}>
            <a className="panel" href={`${id}.html`}>
              <Fan faces={covers} />
              <h2>{name}</h2>
              <p className="faint">{summary}</p>
            </a>
          </li>
        ))}
      </ul>
    </>
  );
  return { path: "index.html", title, description, body };
}
