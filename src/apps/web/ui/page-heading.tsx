import { type ReactElement, type ReactNode, useEffect } from "react";

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Deckwright`;
  }, [title]);
}

interface Props {
  title: string;
  /** The tab's title, where it is not the page's. */
  tab?: string;
  /** A line under the title. */
  about?: ReactNode;
  /** The page's main buttons. */
  children?: ReactNode;
}

export function PageHeading({ title, tab, about, children }: Props): ReactElement {
  useTitle(tab || title);
  return (
    <div className="page-heading">
      <div>
        <h1>{title}</h1>
        {about && <div>{about}</div>}
      </div>
      {children && <div className="row">{children}</div>}
    </div>
  );
}
