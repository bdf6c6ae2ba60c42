import type { ReactElement, ReactNode } from "react";
import { CatalogueBadge, CatalogueNotice } from "./catalogue-state.tsx";
import "./shell.css";

export function Shell({ children }: { children: ReactNode }): ReactElement {
  return (
    <>
      <header className="masthead">
        <div className="page-width">
          <a className="brand" href="/">
            <img src="/logo.svg" alt="" width="30" height="30" />
            Deckwright
          </a>
          <CatalogueBadge />
        </div>
      </header>
      <CatalogueNotice />
      <main className="page-width">{children}</main>
      <footer className="page-width colophon">
        Card data and prices come from Scryfall, which does not endorse Deckwright. Deckwright is unofficial fan content
        under the Wizards of the Coast Fan Content Policy; Wizards, which owns Magic: The Gathering, has not approved
        it.
      </footer>
    </>
  );
}
