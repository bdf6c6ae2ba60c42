import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";

export function PasswordPanel(): ReactElement {
  const change = useMutation({
    mutationFn(fields: FormData) {
      const body = { current: String(fields.get("current")), password: String(fields.get("password")) };
      return dataOf(api.POST("/account/password", { body }));
    },
  });
  return (
    <section className="panel padded stack">
      <h2>Password</h2>
      <Form onSubmit={(fields, _, form) => change.mutate(fields, { onSuccess: () => form.reset() })}>
        <label className="field">
          Current password
          <input className="input" name="current" type="password" autoComplete="current-password" required />
        </label>
        <label className="field">
          New password
          <input className="input" name="password" type="password" autoComplete="new-password" minLength={8} required />
        </label>
        <ValidationErrors error={change.error} />
        {change.isSuccess && (
          <p className="note good" role="status">
            It is changed, and you are signed out everywhere else.
          </p>
        )}
        <button type="submit" className="button" disabled={change.isPending}>
          Change password
        </button>
      </Form>
    </section>
  );
}
