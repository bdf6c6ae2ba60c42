import type { ReactElement } from "react";
import { Redirect } from "wouter";
import { useParam } from "../ui/address.ts";
import { useTitle } from "../ui/page-heading.tsx";
import { useUser } from "./session.ts";
import { SignInForm } from "./sign-in.tsx";

export default function SignInPage(): ReactElement {
  useTitle("Sign in");
  const next = useParam("next");
  const isOurs = /^\/(?![/\\\s]|sign-in)/.test(next);
  if (useUser()) return <Redirect to={isOurs ? next : "/"} state={history.state} replace />;
  return (
    <div className="panel padded stack sign-in">
      <div>
        <h1>Take a seat</h1>
        <p className="faint">An account keeps your decks, cubes and stamps. It needs no e-mail address.</p>
      </div>
      <SignInForm />
    </div>
  );
}
