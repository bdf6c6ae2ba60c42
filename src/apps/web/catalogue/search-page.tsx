import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { counted } from "../../../core/text/words.ts";
import { api, dataOf } from "../api.ts";
import { setParams, useOption, useParam } from "../ui/address.ts";
import { Segmented, Select } from "../ui/choosers.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { CatalogueAdvice } from "./catalogue-state.tsx";
import { type Found, useCardSearch } from "./queries.ts";
import { CardGrid, CardTable } from "./results.tsx";
import { SearchForm } from "./search-form.tsx";
import { SyntaxHelp } from "./syntax-help.tsx";
import { TermCompletions } from "./term-completions.tsx";
import "./search-page.css";

const VIEWS = { grid: "Grid", table: "Table" };

// Each key is the text that the sort order appends to the query.
const ORDERS = {
  "": "Name",
  "order:edhrec": "Most played",
  "order:usd direction:asc": "Cheapest",
  "order:usd direction:desc": "Dearest",
  "order:cmc direction:asc": "Least mana",
  "order:cmc direction:desc": "Most mana",
  "order:power direction:desc": "Most power",
  "order:color": "Colour",
  "order:rarity": "Rarity",
  "order:released direction:desc": "Newest",
  "order:released direction:asc": "Oldest",
  "order:set": "Set",
};

export default function SearchPage(): ReactElement {
  const q = useParam("q");
  const [view, order] = [useOption("view", VIEWS), useOption("sort", ORDERS)];
  const search = useCardSearch({ q: `${q} ${order.value}`.trimEnd(), ...usePaging(60) });
  const random = useMutation({
    mutationFn: () => dataOf(api.GET("/cards/random", { params: { query: { q } } })),
    onSuccess: ({ id }) => navigate(`/cards/${id}`),
  });

  // A half-typed query is often invalid, so the previous results stay on screen until the query is valid again.
  const [last, setLast] = useState<Found>();
  if (search.data && search.data !== last) setLast(search.data);
  const fault = search.error?.issues?.[0];

  const results = ({ data: cards, meta }: Found): ReactElement => (
    <div className="stack" aria-busy={search.isPlaceholderData}>
      {meta.total === 0 ? (
        <Empty title="No cards match">
          {meta.suggestion && (
            <p>
              Did you mean{" "}
              <Link href={`/cards?${new URLSearchParams({ q: `!${JSON.stringify(meta.suggestion)}` })}`}>
                {meta.suggestion}
              </Link>
              ?
            </p>
          )}
          <p>Check the spelling, or take a term out. Tokens and art cards show only with include:extras.</p>
        </Empty>
      ) : view.value === "grid" ? (
        <CardGrid cards={cards} />
      ) : (
        <CardTable cards={cards} />
      )}
      <Pagination {...meta} />
      <CatalogueAdvice />
    </div>
  );

  return (
    <>
      <PageHeading title="Cards" tab={q && `${q} · Cards`}>
        <button type="button" className="button" disabled={!search.data?.meta.total} onClick={() => random.mutate()}>
          Random card
        </button>
        <SearchForm />
        <SyntaxHelp />
      </PageHeading>
      <div className="stack">
        <search className="stack card-search">
          <SearchField
            label="Search cards"
            placeholder="A name, or t:creature c:r mv<=2"
            aria-invalid={fault !== undefined}
            aria-describedby="query-notes"
            takesFocus
          />
          <TermCompletions query={q} onChoose={(q) => setParams({ q, page: "" })} />
          <div id="query-notes" className="stack" aria-live="polite">
            {fault && <QueryNote tone="bad" query={q} {...fault} />}
            {search.data?.meta.warnings.map((warning) => (
              <QueryNote key={warning.column} tone="caution" query={q} {...warning} />
            ))}
            <ErrorNote error={random.error} />
          </div>
        </search>
        <div className="row">
          <strong className="found" role="status">
            {last && counted(last.meta.total, "card")}
          </strong>
          <Select label="Sort" {...order} />
          <Segmented label="View" {...view} />
        </div>
        {fault ? (
          last && results(last)
        ) : (
          <Loaded query={search} what="cards">
            {results}
          </Loaded>
        )}
      </div>
    </>
  );
}

/** Shows the query with the term at `column` highlighted, followed by the message about that term. */
function QueryNote(note: { tone: string; query: string; message: string; column?: number }): ReactElement {
  const { tone, query, message, column = 1 } = note;
  const [, term, rest] = /^(\S*)(.*)$/s.exec(query.slice(column - 1)) ?? [];
  return (
    <p className={`note query-note ${tone}`}>
      <code>
        {query.slice(0, column - 1)}
        <mark>{term || " "}</mark>
        {rest}
      </code>
      {message}
    </p>
  );
}
