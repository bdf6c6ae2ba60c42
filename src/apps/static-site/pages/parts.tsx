// Layout components for deck pages and overviews.
import type { ReactElement, ReactNode } from "react";
import { formatCount } from "../../../core/text/words.ts";
import { Markdown } from "./markdown.tsx";

interface HeadingProps {
  title: string;
  /** Facts for the line under the title. Those that are empty are left out. */
  about?: readonly ReactNode[];
  children?: ReactNode;
}

export function Heading({ title, about = [], children }: HeadingProps): ReactElement {
  return (
    <div className="page-heading">
      <div>
        <h1>{title}</h1>
        <p className="about">{[...about.entries()].map(([at, fact]) => fact && <span key={at}>{fact}</span>)}</p>
      </div>
      {children && <div className="row">{children}</div>}
    </div>
  );
}

/** A row of labelled figures. Those that are undefined are left out. */
export function Figures({ figures }: { figures: Record<string, string | number | undefined> }): ReactElement {
  return (
    <dl className="panel figures">
      {Object.entries(figures).map(
        ([label, figure]) =>
          figure !== undefined && (
            <div key={label}>
              <dt className="faint">{label}</dt>
              <dd>{typeof figure === "number" ? formatCount(figure) : figure}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

export function Panel({ title, children }: { title: string; children: ReactNode }): ReactElement {
  return (
    <section className="panel padded stack">
      <h2>{title}</h2>
      {children}
    </section>
  );
}

export function Description({ text }: { text: string | undefined }): ReactElement | null {
  return text ? (
    <Panel title="About this deck">
      <Markdown text={text} />
    </Panel>
  ) : null;
}

/** Lays out the main content with a sidebar, which goes beside it on a wide screen. */
export function WithSidebar({ sidebar, children }: { sidebar: ReactNode; children: ReactNode }): ReactElement {
  return (
    <div className="with-sidebar">
      <div className="stack">{children}</div>
      <div className="stack">{sidebar}</div>
    </div>
  );
}
