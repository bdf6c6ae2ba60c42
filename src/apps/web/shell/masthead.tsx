import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { useHistoryState, useSearch } from "wouter/use-browser-location";
import { useUser } from "../accounts/session.ts";
import { Icon } from "../ui/icon.tsx";
import { ThemeSwitch } from "./theme-switch.tsx";
import "./masthead.css";

const SECTIONS = {
  "/cards": "Cards",
  "/decks": "Decks",
  "/collections": "Collection",
  "/cubes": "Cubes",
  "/drafts": "Draft",
  "/tournaments": "Events",
};

export function Masthead(): ReactElement {
  const [path] = useLocation();
  const section = path.startsWith("/leagues") ? "/tournaments" : path;
  return (
    <header className="masthead">
      <div className="page-width">
        <Link className="brand" href="/">
          <img src="/logo.svg" alt="" width="30" height="30" />
          Deckwright
        </Link>
        <nav aria-label="Sections">
          {Object.entries(SECTIONS).map(([href, label]) => (
            <Link key={href} href={href} aria-current={section.startsWith(href) ? "page" : undefined}>
              {label}
            </Link>
          ))}
        </nav>
        <ThemeSwitch />
        <AccountLink path={path} />
      </div>
    </header>
  );
}

function AccountLink({ path }: { path: string }): ReactElement {
  const user = useUser();
  const [search, state] = [useSearch(), useHistoryState()];
  const signIn = path === "/sign-in" ? path + search : `/sign-in?next=${encodeURIComponent(path + search)}`;
  return (
    <Link className="account-link" href={user === null ? signIn : "/account"} state={user ? null : state}>
      <Icon name="user" />
      <span>{user === null ? "Sign in" : (user?.name ?? "Account")}</span>
    </Link>
  );
}
