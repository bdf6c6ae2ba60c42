import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { api, dataOf } from "../api.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { forgetUser } from "./session.ts";

export function DeletePanel(): ReactElement {
  return (
    <section className="panel padded stack">
      <h2>Leaving</h2>
      <p className="faint">Export your decks first if you want to keep them.</p>
      <DialogButton label="Delete account" title="Delete your account?" look="danger">
        {() => <DeleteForm />}
      </DialogButton>
    </section>
  );
}

function DeleteForm(): ReactElement {
  const queries = useQueryClient();
  const removal = useMutation({
    mutationFn: (fields: FormData) =>
      dataOf(api.POST("/account/delete", { body: { password: String(fields.get("password")) } })),
    onSuccess: () => forgetUser(queries),
  });
  return (
    <Form onSubmit={(fields) => removal.mutateAsync(fields)}>
      <p>
        Your collection, decks, cubes, stamps, leagues and keys go with it, and so do the draft tables that you opened.
        This cannot be undone.
      </p>
      <label className="field">
        Your password
        <input className="input" name="password" type="password" autoComplete="current-password" required />
      </label>
      <ErrorNote error={removal.error} />
      <button type="submit" className="button danger" disabled={removal.isPending}>
        Delete everything
      </button>
    </Form>
  );
}
