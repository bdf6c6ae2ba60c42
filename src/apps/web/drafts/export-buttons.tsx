// The buttons that export a seat's deck or pool, or save it to the user's decks.
import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import type { DraftBuild } from "../../../adapters/client/api/paths.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { DeckFile } from "../decks/deck-file.tsx";
import { Segmented } from "../ui/choosers.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { tableParams } from "./my-seats.ts";

interface Props {
  id: string;
  seat: number;
  build: DraftBuild;
  /** Disables the buttons, because the server exports its own copy of the deck, which is not up to date yet. */
  isSaving: boolean;
}

export function ExportButtons({ id, seat, build, isSaving }: Props): ReactElement {
  const [, navigate] = useLocation();
  const [part, setPart] = useState<"deck" | "pool">("deck");
  const params = tableParams({ id, seat });
  const save = useMutation({
    mutationFn: () => dataOf(api.POST("/drafts/{id}/seats/{seat}/save", { params: { ...params, query: { part } } })),
    onSuccess: (deck) => navigate(`/decks/${deck.id}`),
  });
  const which = (
    <div>
      <Segmented
        label="Which cards"
        options={{ deck: "The deck", pool: "The whole pool" }}
        value={part}
        onChange={setPart}
      />
    </div>
  );
  return (
    <fieldset className="row" disabled={isSaving}>
      <DialogButton label="Export" title="Export these cards" wide>
        {() => (
          <>
            {which}
            <DeckFile
              version={[id, seat, part, build]}
              load={(format) =>
                dataOf(api.GET("/drafts/{id}/seats/{seat}/export", { params: { ...params, query: { format, part } } }))
              }
            />
          </>
        )}
      </DialogButton>
      <DialogButton label="Save to my decks" title="Save to my decks">
        {() => (
          <SignInGate why="Sign in to keep this deck">
            {which}
            <ErrorNote error={save.error} />
            <button type="button" className="button primary" disabled={save.isPending} onClick={() => save.mutate()}>
              Save
            </button>
          </SignInGate>
        )}
      </DialogButton>
    </fieldset>
  );
}
