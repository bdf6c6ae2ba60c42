import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { navigate } from "wouter/use-browser-location";
import type { Cube as SavedCube } from "../../../adapters/client/api/paths.ts";
import { useUser } from "../accounts/session.ts";
import { SignInForm } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { DeleteButton } from "../ui/delete-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { ValidationErrors } from "../ui/validation-errors.tsx";
import { CoOwners } from "./co-owners.tsx";
import { DetailsForm, type SentDetails } from "./details-form.tsx";
import { MergeDialog } from "./merge-dialog.tsx";
import { saveCube } from "./save-cube.ts";
import { UnsavedBar } from "./unsaved-bar.tsx";
import { type Base, type Edits, withLineFeeds } from "./use-edits.ts";

interface Props {
  saved?: SavedCube;
  edits: Edits;
  name: string;
  mayEdit: boolean;
  /** False while the text editor, which has its own Undo and Discard, is showing. */
  showsUndo: boolean;
  canSave: boolean;
}

/** The cube's owner and co-owners can save changes to it. Anyone else can save a new cube. */
export function SaveButtons({ saved, ...props }: Props): ReactElement {
  return saved && props.mayEdit ? (
    <OwnerButtons saved={saved} {...props} />
  ) : (
    <SaveNewButton saved={saved} {...props} />
  );
}

function SaveNewButton({ saved, edits, name, canSave }: Props): ReactElement {
  const user = useUser();
  const [isOpen, setOpen] = useState(false);
  const creation = useMutation({
    mutationFn: ({ details }: SentDetails) => dataOf(api.POST("/cubes", { body: { ...details, list: edits.text } })),
    onSuccess({ id }) {
      edits.forget();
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

function OwnerButtons({ saved, edits, canSave, showsUndo }: Props & { saved: SavedCube }): ReactElement {
  const queries = useQueryClient();
  const [isOpen, setOpen] = useState(false);
  const params = { path: { id: saved.id } };
  const [newer, setNewer] = useState<SavedCube>();
  const isOwner = useUser()?.name === saved.owner;
  const noteKey = `note.cube.${saved.id}`;
  const [note, setNote] = useState(() => readStorage("localStorage", noteKey) ?? "");
  function keepNote(text: string): void {
    setNote(text);
    writeStorage("localStorage", noteKey, text || undefined);
  }

  const savingList = useMutation({
    async mutationFn({ list, base }: { list: string; base: Base }) {
      const result = await saveCube(
        queries,
        saved.id,
        { list, version: base.version, note: note.replace(/\s+/g, " ") },
        (cube) => {
          const hasSameList = withLineFeeds(cube.list) === withLineFeeds(base.list);
          if (!hasSameList) setNewer(cube);
          return hasSameList;
        },
      );
      if (!result) return;
      edits.rebase(result);
      keepNote("");
    },
  });

  function keepBoth(list: string, base: SavedCube): void {
    setNewer(undefined);
    edits.rebase(base, list);
    savingList.mutate({ list, base });
  }

  const savingDetails = useMutation({
    async mutationFn({ details, changes }: SentDetails) {
      function canRetry({ name, description, visibility }: SavedCube): true {
        changes.refuseOverwriting({ name, description: withLineFeeds(description ?? ""), visibility });
        return true;
      }
      canRetry(saved);
      const changed = Object.fromEntries(Object.entries(details).filter(([field]) => changes.has(field)));
      await saveCube(queries, saved.id, { ...changed, version: saved.version }, canRetry);
    },
    onSuccess: () => setOpen(false),
  });

  async function remove(): Promise<void> {
    await dataOf(api.DELETE("/cubes/{id}", { params, keepalive: true }));
    edits.forget();
    queries.removeQueries({ queryKey: ["cube", saved.id] });
  }

  return (
    <>
      <button type="button" className="button" onClick={() => setOpen(true)}>
        Details
      </button>
      {edits.isChanged ? (
        <UnsavedBar edits={edits} showsUndo={showsUndo}>
          <input
            className="input"
            aria-label="A note on this change"
            placeholder="Note"
            maxLength={500}
            value={note}
            onChange={({ target }) => keepNote(target.value)}
          />
          <button
            type="button"
            className="button primary"
            disabled={!canSave || savingList.isPending}
            onClick={() => savingList.mutate({ list: edits.text, base: edits.base })}
          >
            Save
          </button>
        </UnsavedBar>
      ) : (
        <button type="button" className="button" disabled>
          Saved
        </button>
      )}
      {newer && (
        <MergeDialog
          edits={edits}
          newer={newer}
          onKeepBoth={(list) => keepBoth(list, newer)}
          onClose={() => setNewer(undefined)}
        />
      )}
      {savingList.error && (
        <Dialog title="The cube was not saved" onClose={savingList.reset}>
          <ValidationErrors error={savingList.error} />
          <p>Your changes are still here, and stay in this browser.</p>
        </Dialog>
      )}
      {isOpen && (
        <Dialog title="Details and sharing" onClose={() => setOpen(false)}>
          <DetailsForm details={saved} saving={savingDetails} />
          <CoOwners saved={saved} />
          <div className="row spread">
            <CopyButton text={location.origin + location.pathname}>Copy the link</CopyButton>
            {isOwner && (
              <DeleteButton id={saved.id} name={saved.name} send={remove} leaveTo="/cubes">
                The cube goes, with its history and its statistics.
              </DeleteButton>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}
