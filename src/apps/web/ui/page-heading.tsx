import { type ReactElement, type ReactNode, useEffect } from "react";

export function useTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Deckwright`;
  }, [title]);
}

interface Props {
  title: string;
  /** The browser tab's title, if it differs from `title`. */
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
