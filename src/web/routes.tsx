import { type ComponentType, lazy, type ReactElement } from "react";
import { Route, Switch } from "wouter";
import { NotFound } from "./ui/states.tsx";

// A page is its file's default export, and reads its address with `useParams`. The first match wins.
// server/pages.ts lists the first part of each address.
const PAGES: Record<string, ComponentType> = {
  "/": lazy(() => import("./verify/verify-page.tsx")),
  "/verify": lazy(() => import("./verify/verify-page.tsx")),
  "/sign-in": lazy(() => import("./account/sign-in-page.tsx")),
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
