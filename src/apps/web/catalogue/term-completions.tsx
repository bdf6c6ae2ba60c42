import type { ReactElement } from "react";
import { useTermCompletions } from "./queries.ts";

/** Offers ways to finish the last term of a query, such as a keyword or a tag. `onChoose` gets the whole new query. */
export function TermCompletions({
  query,
  onChoose,
}: {
  query: string;
  onChoose(query: string): void;
}): ReactElement | null {
  const isInQuotes = query.split('"').length % 2 === 0;
  const typed = isInQuotes ? "" : (/[^\s("-][^\s("]{0,100}$/.exec(query)?.[0] ?? "");
  const offered = useTermCompletions(typed);
  const terms = offered.filter((term) => term !== typed.toLowerCase());
  if (terms.length === 0) return null;
  return (
    <ul className="row term-completions" aria-label="Completions">
      {terms.map((term) => (
        <li key={term}>
          <button
            type="button"
            className="chip"
            // The field keeps the focus, so that a phone's keyboard stays open.
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => onChoose(query.slice(0, -typed.length) + term + (term.endsWith(":") ? "" : " "))}
          >
            {term}
          </button>
        </li>
      ))}
    </ul>
  );
}
