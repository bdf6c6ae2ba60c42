import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { api, dataOf } from "../api.ts";
import { finishDeletions } from "../ui/deletions.ts";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { DeletePanel } from "./delete-panel.tsx";
import { DiscordPanel } from "./discord-panel.tsx";
import { ExportPanel } from "./export-panel.tsx";
import { KeysPanel } from "./keys-panel.tsx";
import { PasswordPanel } from "./password-panel.tsx";
import { forgetUser, useUser } from "./session.ts";
import { SignInGate } from "./sign-in.tsx";

export default function AccountPage(): ReactElement {
  const user = useUser();
  const queries = useQueryClient();
  const signOut = useMutation({
    mutationFn: () => finishDeletions().then(() => dataOf(api.DELETE("/session"))),
    onSuccess: () => forgetUser(queries),
  });
  return (
    <>
      <PageHeading title="Account" about={user && `Signed in as ${user.name}.`}>
        {user && (
          <Link className="button" href="/tournaments">
            Your events
          </Link>
        )}
        {user && (
          <button type="button" className="button" onClick={() => signOut.mutate()}>
            Sign out
          </button>
        )}
      </PageHeading>
      <SignInGate why="Sign in to see your account">
        <div className="stack">
          <ErrorNote error={signOut.error} />
          <div className="with-aside">
            <KeysPanel />
            <div className="stack">
              <ExportPanel />
              <DiscordPanel />
              <PasswordPanel />
              <DeletePanel />
            </div>
          </div>
        </div>
      </SignInGate>
    </>
  );
}
