import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ErrorNote } from "../ui/states.tsx";
import type { Editor } from "./editor.ts";

export function CloneButton({ deck: { id, name }, editor }: { deck: Deck; editor?: Editor }): ReactElement {
  const [, navigate] = useLocation();
  const clone = useMutation({
    async mutationFn(fields: FormData) {
      await editor?.save();
      if (editor?.state().error) throw editor.state().error;
      const body = { name: String(fields.get("name")) };
      return dataOf(api.POST("/decks/{id}/clone", { params: { path: { id } }, body }));
    },
    onSuccess: (copy) => navigate(`/decks/${copy.id}`),
  });
  return (
    <DialogButton label="Clone" title="Make your own copy">
      {() => (
        <SignInGate why="Sign in to keep it.">
          <Form onSubmit={(fields) => clone.mutateAsync(fields)}>
            <NameField defaultValue={editor ? `${name.slice(0, 190)} (copy)` : name} />
            <ErrorNote error={clone.error} />
            <button type="submit" className="button primary" disabled={clone.isPending}>
              Make a private copy
            </button>
          </Form>
        </SignInGate>
      )}
    </DialogButton>
  );
}
