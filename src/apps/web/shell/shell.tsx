import { type ReactElement, type ReactNode, Suspense, useEffect, useRef } from "react";
import { useLocation } from "wouter";
import { CatalogueBadge, SyncProgress } from "../catalogue/catalogue-state.tsx";
import { Loading } from "../ui/states.tsx";
import { ErrorBoundary } from "./error-boundary.tsx";
import { Masthead } from "./masthead.tsx";
import { UndoBar } from "./undo-bar.tsx";
import "./shell.css";

/** The layout around every page. A page whose root has the class "wide-page" gets the window's whole width. */
export function Shell({ children }: { children: ReactNode }): ReactElement {
  const [path] = useLocation();
  const main = useRef<HTMLElement>(null);

  // Following a link to another page scrolls to the top. The Back button keeps its scroll position.
  useEffect(() => {
    const startAfresh = (): void => {
      if (location.pathname === main.current?.dataset.path) return;
      scrollTo(0, 0);
      main.current?.focus({ preventScroll: true });
    };
    addEventListener("pushState", startAfresh);
    return () => removeEventListener("pushState", startAfresh);
  }, []);

  return (
    <>
      <a className="button skip-link" href="#main">
        Skip to the page
      </a>
      <Masthead />
      <SyncProgress />
      <main id="main" ref={main} className="page-width" tabIndex={-1} data-path={path}>
        <ErrorBoundary key={path}>
          <Suspense fallback={<Loading what="page" />}>{children}</Suspense>
        </ErrorBoundary>
      </main>
      <UndoBar />
      <footer className="page-width colophon">
        <div className="row spread">
          <CatalogueBadge />
          <a href="/api/docs">API reference</a>
        </div>
        <p>
          Card data and prices come from Scryfall, which does not endorse Deckwright. Deckwright is unofficial fan
          content under the Wizards of the Coast Fan Content Policy; Wizards, which owns Magic: The Gathering, has not
          approved it.
        </p>
      </footer>
    </>
  );
}
