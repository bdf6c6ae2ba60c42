import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import type { Cube as SavedCube } from "../../client/api/paths.ts";
import { useUser } from "../account/session.ts";
import { SignInForm } from "../account/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { CopyButton } from "../ui/copy-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { RefusalNote } from "../ui/refusal-note.tsx";
import { type Details, DetailsForm } from "./details-form.tsx";
import type { Edits } from "./use-edits.ts";

interface Props {
  saved?: SavedCube;
  edits: Edits;
  name: string;
  canSave: boolean;
}

/** An owner saves over their cube; anyone else saves a new one. */
export function SaveButtons({ saved, ...props }: Props): ReactElement {
  const isOwner = useUser()?.name === saved?.owner;
  return saved && isOwner ? <OwnerButtons saved={saved} {...props} /> : <SaveNewButton saved={saved} {...props} />;
}

function SaveNewButton({ saved, edits, name, canSave }: Props): ReactElement {
  const user = useUser();
  const [isOpen, setOpen] = useState(false);
  const creation = useMutation({
    mutationFn: (details: Details) => dataOf(api.POST("/cubes", { body: { ...details, list: edits.text } })),
    onSuccess({ id }) {
      edits.discard();
      navigate(`/cubes/${id}${location.search}`, { replace: !saved });
    },
  });
  return (
    <>
      <button type="button" className="button" disabled={!canSave} onClick={() => setOpen(true)}>
        {saved ? "Save a copy" : "Save"}
      </button>
      {isOpen && (
        <Dialog title={user ? "Save the cube" : "Sign in to save the cube"} onClose={() => setOpen(false)}>
          {user ? (
            <DetailsForm
              details={{ name, description: saved?.description ?? null, visibility: "private" }}
              saving={creation}
            />
          ) : (
            <SignInForm />
          )}
        </Dialog>
      )}
    </>
  );
}

function OwnerButtons({ saved, edits, canSave }: Props & { saved: SavedCube }): ReactElement {
  const queries = useQueryClient();
  const [isOpen, setOpen] = useState(false);
  const params = { path: { id: saved.id } };

  async function patch(body: Details | { list: string }): Promise<void> {
    queries.setQueryData(["cube", saved.id], await dataOf(api.PATCH("/cubes/{id}", { params, body })));
  }
  const savingList = useMutation({ mutationFn: () => patch({ list: edits.text }) });
  const savingDetails = useMutation({
    mutationFn: (details: Details) => patch(details),
    onSuccess: () => setOpen(false),
  });

  async function remove(): Promise<void> {
    await dataOf(api.DELETE("/cubes/{id}", { params }));
    edits.discard();
    navigate("/cubes", { replace: true });
    queries.removeQueries({ queryKey: ["cube", saved.id] });
  }

  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Details
      </button>
      <button
        type="button"
        className="button"
        disabled={!edits.isChanged || !canSave || savingList.isPending}
        onClick={() => savingList.mutate()}
      >
        {edits.isChanged ? "Save" : "Saved"}
      </button>
      {savingList.error && (
        <Dialog title="The cube was not saved" onClose={savingList.reset}>
          <RefusalNote error={savingList.error} />
          <p>Your changes are still here, and stay in this browser.</p>
        </Dialog>
      )}
      {isOpen && (
        <Dialog title="Details and sharing" onClose={() => setOpen(false)}>
          <DetailsForm details={saved} saving={savingDetails} />
          <div className="row spread">
            <CopyButton text={location.origin + location.pathname}>Copy the link</CopyButton>
            <ConfirmButton verb="Delete" name={saved.name} action={remove}>
              The cube and its list will be gone for good.
            </ConfirmButton>
          </div>
        </Dialog>
      )}
    </>
  );
}
