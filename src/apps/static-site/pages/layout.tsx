import type { ReactElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import type { Profile } from "../../../services/static-site/profile.ts";
import { Icon } from "../../web/ui/icon.tsx";
import type { Game, Page } from "../game.ts";
import { type PageLinks, PageLinksContext, usePageLinks } from "./page-links.ts";

// This policy is a second defence, after the escaping of users' text. It allows file: because 'self' does not match on
// a page opened from a disk.
const POLICY = "script-src 'self' file:; object-src 'none'; base-uri 'none'";

interface LayoutProps {
  profile: Profile;
  games: readonly Game[];
  /** The names of the files in assets/. */
  assets: readonly string[];
}

type GamePage = Page & { game?: Game };

export function renderPage(page: GamePage, links: PageLinks, layoutProps: LayoutProps): string {
  const html = (
    <PageLinksContext value={links}>
      <Layout page={page} {...layoutProps} />
    </PageLinksContext>
  );
  return `<!doctype html>${renderToStaticMarkup(html)}\n`;
}

function Layout({ page, profile, games, assets }: LayoutProps & { page: GamePage }): ReactElement {
  const { link } = usePageLinks();
  const asset = (extension: string): string => link(`assets/${assets.find((name) => name.endsWith(extension))}`);
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <meta httpEquiv="Content-Security-Policy" content={POLICY} />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="color-scheme" content="light dark" />
        <meta name="generator" content="Deckwright" />
        <meta name="description" content={page.description} />
        <meta property="og:title" content={page.title} />
        <title>{page.game ? `${page.title} · ${profile.title}` : page.title}</title>
        <link rel="icon" href={asset(".svg")} />
        <link rel="stylesheet" href={asset(".css")} />
        <script src={asset(".js")} />
      </head>
      <body id="app">
        <a className="button skip-link" href="#main">
          Skip to the page
        </a>
        <header className="masthead">
          <div className="page-width">
            <a className="brand" href={link("index.html")}>
              <img src={asset(".svg")} alt="" width="30" height="30" loading="lazy" />
              {profile.title}
            </a>
            <nav aria-label="Games">
              {games.map(({ id, name }) => (
                <a key={id} href={link(`${id}.html`)} aria-current={id === page.game?.id || undefined}>
                  {name.split(":")[0]}
                </a>
              ))}
            </nav>
            <button type="button" className="theme-switch needs-script" aria-label="Switch between light and dark">
              <Icon name="moon" />
              <Icon name="sun" />
            </button>
          </div>
        </header>
        <main id="main" className={page.game && "page-width"}>
          <page.body />
        </main>
        <footer className="page-width colophon">
          {(page.game ? [page.game] : games).map(({ id, notice }) => (
            <p key={id}>{notice}</p>
          ))}
          <p>{profile.author && `Kept by ${profile.author}. `}Made with Deckwright.</p>
        </footer>
      </body>
    </html>
  );
}
