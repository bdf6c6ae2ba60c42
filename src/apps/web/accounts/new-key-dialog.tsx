import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { SCOPES } from "../../../services/accounts/scopes.ts";
import { api, dataOf } from "../api.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";

export function NewKeyDialog({ onMade, onClose }: { onMade(): void; onClose(): void }): ReactElement {
  const making = useMutation({
    async mutationFn(fields: FormData) {
      const scopes = SCOPES.filter((scope) => fields.has(scope));
      if (scopes.length === 0) throw new Error("Choose at least one scope.");
      return dataOf(api.POST("/keys", { body: { name: String(fields.get("name")), scopes } }));
    },
    onSuccess: onMade,
    gcTime: 0,
  });
  return (
    <Dialog title={making.data ? "Your new key" : "New API key"} onClose={onClose}>
      {making.data ? (
        <>
          <p className="note caution" role="status">
            Copy it now. It is never shown again.
          </p>
          <code className="new-key">{making.data.key}</code>
          <small className="faint">
            Send it with each request as <code>Authorization: Bearer KEY</code>.
          </small>
          <CopyButton text={making.data.key}>Copy the key</CopyButton>
        </>
      ) : (
        <Form onSubmit={(fields) => making.mutateAsync(fields)}>
          <label className="field">
            What is it for?
            <input className="input" name="name" placeholder="Price spreadsheet" maxLength={200} required />
          </label>
          <fieldset className="scopes">
            <legend className="field">Scopes</legend>
            {SCOPES.map((scope) => (
              <label key={scope} className="choice">
                <input type="checkbox" name={scope} defaultChecked={scope === "decks:read"} /> {scope}
              </label>
            ))}
          </fieldset>
          <ErrorNote error={making.error} />
          <button type="submit" className="button primary" disabled={making.isPending}>
            Make the key
          </button>
        </Form>
      )}
    </Dialog>
  );
}
