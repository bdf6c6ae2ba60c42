import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { useTitle } from "./page-heading.tsx";
import "./states.css";

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  /** What is being loaded: "deck", "cubes". */
  what: string;
  /** Set when the whole page depends on the query, so that an error is shown as the page's main heading. */
  page?: boolean;
  children(data: Data): ReactNode;
}

/** Renders `children` with a query's data once it has loaded. Until then, shows a loading or error message. */
export function Loaded<Data>({ query, what, page, children }: LoadedProps<Data>): ReactNode {
  const { data, error, refetch } = query;
  if (data !== undefined) return children(data);
  if (!error) return <Loading what={what} />;
  if (page && error.status === 404) return <NotFound what={what} />;
  const Heading = page ? "h1" : "h2";
  return (
    <div className={page ? "placeholder whole-page" : "placeholder"} role="alert">
      <Heading>The {what} could not be loaded</Heading>
      <p>{error.message}</p>
      <button type="button" className="button" onClick={() => void refetch()}>
        Try again
      </button>
    </div>
  );
}

export function Loading({ what }: { what: string }): ReactElement {
  return (
    <p className="loading" role="status">
      Loading the {what}…
    </p>
  );
}

/** An empty state. `children` say what to do next, with a paragraph or a button. */
export function Empty({ title, children }: { title: string; children?: ReactNode }): ReactElement {
  return (
    <div className="placeholder">
      <img src="/logo.svg" alt="" width="48" height="48" />
      <h2>{title}</h2>
      {children}
    </div>
  );
}

export function NotFound({ what = "page" }: { what?: string }): ReactElement {
  useTitle("Not found");
  return (
    <div className="placeholder whole-page">
      <h1>There is no such {what}</h1>
      <p>The address may be mistyped, or what was here may be private or deleted.</p>
      <Link href="/" className="button">
        Go to the front page
      </Link>
    </div>
  );
}

/** Shows an error's message, or nothing if there is no error. */
export function ErrorNote({ error }: { error: { message: string } | null | undefined }): ReactNode {
  return (
    error && (
      <p className="note bad" role="alert">
        {error.message}
      </p>
    )
  );
}
