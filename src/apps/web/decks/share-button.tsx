import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { ErrorNote } from "../ui/states.tsx";
import type { Editor } from "./editor.ts";

type Visibility = Deck["visibility"];

const AUDIENCES: Record<Visibility, [label: string, meaning: string]> = {
  private: ["Private", "Only you can see it."],
  unlisted: ["Unlisted", "Anyone with the link can see it and its history."],
  public: ["Public", "It is also listed among the public decks."],
};

export function ShareButton({ deck, editor }: { deck: Deck; editor?: Editor }): ReactElement {
  const link = `${location.origin}/decks/${deck.id}`;
  const share = useMutation({
    async mutationFn(visibility: Visibility) {
      await editor?.save();
      editor?.receive(
        await dataOf(api.PATCH("/decks/{id}", { params: { path: { id: deck.id } }, body: { visibility } })),
      );
    },
    scope: { id: deck.id },
  });
  const shown = share.isPending ? share.variables : deck.visibility;
  if (!editor) return <CopyButton text={link}>Copy link</CopyButton>;
  return (
    <DialogButton label="Share" title="Share this deck">
      {() => (
        <>
          <fieldset className="stack" aria-label="Who can see it">
            {Object.entries(AUDIENCES).map(([value, [label, meaning]]) => (
              <label key={value} className="choice">
                <input
                  type="radio"
                  name="visibility"
                  checked={shown === value}
                  onChange={() => share.mutate(value as Visibility)}
                />
                <span>
                  <b>{label}</b>
                  <br />
                  <small className="faint">{meaning}</small>
                </span>
              </label>
            ))}
          </fieldset>
          <ErrorNote error={share.error} />
          {deck.visibility !== "private" && (
            <>
              <input
                className="input"
                aria-label="Link"
                readOnly
                value={link}
                onFocus={({ target }) => target.select()}
              />
              <CopyButton text={link}>Copy link</CopyButton>
            </>
          )}
        </>
      )}
    </DialogButton>
  );
}
