import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useState } from "react";
import type { User } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ErrorNote, Loaded } from "../ui/states.tsx";
import { useSession } from "./session.ts";
import "./sign-in.css";

/** Shows `children` to a signed-in user. Anyone else gets the sign-in form in their place, without leaving the page. */
export function SignInGate({ why, children }: { why: string; children: ReactNode }): ReactElement {
  return (
    <Loaded query={useSession()} what="account">
      {({ user }) =>
        user ? (
          children
        ) : (
          <section className="panel padded stack sign-in">
            <h2>{why}</h2>
            <SignInForm />
          </section>
        )
      }
    </Loaded>
  );
}

/**
 * The form for signing in or signing up. Inside a `Dialog`, it lets a visitor save their work without leaving the page.
 */
export function SignInForm({ onDone }: { onDone?(user: User): void }): ReactElement {
  const queries = useQueryClient();
  const signUpOpen = useSession().data?.signUpOpen;
  const [isNew, setNew] = useState(false);
  const entry = useMutation({
    async mutationFn(form: FormData) {
      const body = { name: String(form.get("name")).trim(), password: String(form.get("password")) };
      return dataOf(isNew ? api.POST("/account", { body }) : api.POST("/session", { body }));
    },
    onSuccess(user) {
      queries.setQueryData(["session"], { user, signUpOpen });
      void queries.invalidateQueries();
      onDone?.(user);
    },
  });

  return (
    <Form name="sign in" onSubmit={(fields) => entry.mutateAsync(fields)}>
      <label className="field">
        Name
        <input className="input" name="name" autoComplete="username" autoCapitalize="off" required />
      </label>
      <label className="field">
        Password
        <input
          className="input"
          name="password"
          type="password"
          autoComplete={isNew ? "new-password" : "current-password"}
          minLength={isNew ? 8 : undefined}
          placeholder={isNew ? "8 characters or more" : undefined}
          required
        />
      </label>
      <ErrorNote error={entry.error} />
      <button type="submit" className="button primary" disabled={entry.isPending}>
        {isNew ? "Create account" : "Sign in"}
      </button>
      <p className="faint sign-in-other">
        {signUpOpen ? (
          <>
            {isNew ? "Have an account?" : "New here?"}{" "}
            <button
              type="button"
              onClick={() => {
                setNew(!isNew);
                entry.reset();
              }}
            >
              {isNew ? "Sign in" : "Sign up"}
            </button>
          </>
        ) : (
          "This site's organiser makes the accounts."
        )}
      </p>
    </Form>
  );
}
