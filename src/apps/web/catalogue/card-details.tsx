import type { ReactElement } from "react";
import { Link } from "wouter";
import type { Card } from "../../../adapters/client/api/paths.ts";
import { DATA_SOURCES, type SideKind } from "../../../core/cards/data-sources.ts";
import { RulesText } from "../cards/rules-text.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { useCardDetails } from "./queries.ts";
import { CardGrid } from "./results.tsx";

/** A card's rulings, tags, tokens, related cards and foreign names. A part that the card lacks is left out. */
export function CardDetails({ card }: { card: Card }): ReactElement {
  const { data, error, isPlaceholderData } = useCardDetails(card.oracleId);
  if (!data || isPlaceholderData) return <ErrorNote error={error} />;
  const { rulings, tags, tokens, related, foreignNames } = data;
  return (
    <>
      {rulings?.length !== 0 && (
        <Part title="Rulings" kind="rulings" isInstalled={rulings !== null}>
          <ul className="stack rulings">
            {rulings?.map(({ date, text }) => (
              <li key={date + text}>
                <RulesText text={text} />
                <small className="faint">{date}</small>
              </li>
            ))}
          </ul>
        </Part>
      )}
      {tags?.length !== 0 && (
        <Part title="Tags" kind="tags" isInstalled={tags !== null}>
          <ul className="row">
            {tags?.map((tag) => (
              <li key={tag}>
                <Link className="chip" href={`/cards?${new URLSearchParams({ q: `otag:${tag}` })}`}>
                  {tag}
                </Link>
              </li>
            ))}
          </ul>
        </Part>
      )}
      {Object.entries({ Tokens: tokens, "Related cards": related }).map(
        ([title, cards]) =>
          cards.length > 0 && (
            <section key={title} className="panel padded stack" aria-label={title}>
              <h2>{title}</h2>
              <CardGrid cards={cards} />
            </section>
          ),
      )}
      {foreignNames && foreignNames.length > 0 && (
        <Part title="Other languages" kind="names" isInstalled>
          <ul className="tiles foreign-names">
            {foreignNames.map(({ language, languageName, name }) => (
              <li key={language}>
                <small className="faint">{languageName}</small>
                <div>{name}</div>
              </li>
            ))}
          </ul>
        </Part>
      )}
    </>
  );
}

function Part(props: { title: string; kind: SideKind; isInstalled: boolean; children: ReactElement }): ReactElement {
  const { title, kind, isInstalled, children } = props;
  const { credit } = DATA_SOURCES[kind];
  return (
    <section className="panel padded stack" aria-label={title}>
      <div className="row spread">
        <h2>{title}</h2>
        {isInstalled && (
          <small className="faint">
            From <a href={credit.url}>{credit.name}</a>
          </small>
        )}
      </div>
      {isInstalled ? (
        children
      ) : (
        <p className="faint">
          This site has none yet. Its owner can install them with <code>deckwright cards sync --kind {kind}</code>.
        </p>
      )}
    </section>
  );
}
