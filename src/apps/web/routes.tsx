import { type ComponentType, lazy, type ReactElement } from "react";
import { Route, Switch } from "wouter";
import { NotFound } from "./ui/states.tsx";

// Each page is its file's default export and reads its path with `useParams`. The first match wins. The server keeps
// its own list of the first segment of each path, which a new page may need adding to.
const PAGES: Record<string, ComponentType> = {
  "/": lazy(() => import("./home/home-page.tsx")),
  "/verify": lazy(() => import("./verify/verify-page.tsx")),
  "/cards": lazy(() => import("./catalogue/search-page.tsx")),
  "/cards/:id": lazy(() => import("./catalogue/card-page.tsx")),
  "/decks": lazy(() => import("./decks/decks-page.tsx")),
  "/decks/new": lazy(() => import("./decks/new-deck-page.tsx")),
  "/decks/:id": lazy(() => import("./decks/deck-page.tsx")),
  "/collections": lazy(() => import("./collections/collection-page.tsx")),
  "/collections/:id": lazy(() => import("./collections/collection-page.tsx")),
  "/stamps": lazy(() => import("./stamps/stamps-page.tsx")),
  "/stamps/:id": lazy(() => import("./stamps/stamp-page.tsx")),
  "/tournaments": lazy(() => import("./tournaments/tournaments-page.tsx")),
  "/tournaments/:id": lazy(() => import("./tournaments/tournament-page.tsx")),
  "/tournaments/:id/tv": lazy(() => import("./tournaments/tv-page.tsx")),
  "/tournaments/:id/print": lazy(() => import("./tournaments/print-page.tsx")),
  "/leagues": lazy(() => import("./leagues/leagues-page.tsx")),
  "/leagues/:id": lazy(() => import("./leagues/league-page.tsx")),
  "/cubes": lazy(() => import("./cubes/cubes-page.tsx")),
  "/cubes/:id": lazy(() => import("./cubes/cube-page.tsx")),
  "/drafts": lazy(() => import("./drafts/drafts-page.tsx")),
  "/drafts/new": lazy(() => import("./drafts/new-draft-page.tsx")),
  "/drafts/:id": lazy(() => import("./drafts/table-page.tsx")),
  "/print": lazy(() => import("./print/print-page.tsx")),
  "/account": lazy(() => import("./accounts/account-page.tsx")),
  "/sign-in": lazy(() => import("./accounts/sign-in-page.tsx")),
};

export function Routes(): ReactElement {
  return (
    <Switch>
      {Object.entries(PAGES).map(([path, Page]) => (
        <Route key={path} path={path}>
          <Page />
        </Route>
      ))}
      <Route>
        <NotFound />
      </Route>
    </Switch>
  );
}
