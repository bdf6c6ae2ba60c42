import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import type { League } from "../../../adapters/client/api/paths.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { chosenDeck, DeckChoice } from "../lists/deck-choice.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";

interface Props {
  league: League;
  refresh(): Promise<unknown>;
}

/** The button for entering a league. It is shown only while the player may enter or change their entry. */
export function EnterButton({ league, refresh }: Props): ReactNode {
  const own = league.entries.find(({ mine }) => mine);
  const mayChange = league.state === "upcoming" || (league.state === "running" && own?.underOldRules);
  if (own ? !mayChange : !league.open) return null;
  const words = own ? "Change your deck" : "Enter a deck";
  return (
    <DialogButton label={words} title={words} look="primary">
      {(close) => (
        <SignInGate why="Sign in, so that the entry bears your name.">
          <EntryForm league={league} refresh={() => refresh().then(close)} />
        </SignInGate>
      )}
    </DialogButton>
  );
}

function EntryForm({ league: { id, state, hideLists }, refresh }: Props): ReactElement {
  const entering = useMutation({
    mutationFn: (fields: FormData) =>
      dataOf(
        api.POST("/leagues/{id}/entries", {
          params: { path: { id } },
          body: { ...chosenDeck(fields), name: String(fields.get("name")).trim() || undefined },
        }),
      ),
    onSuccess: refresh,
  });
  return (
    <Form onSubmit={(fields) => entering.mutateAsync(fields)}>
      <p className="faint">
        The list is priced and stamped now, and later edits to a deck do not change the entry.{" "}
        {state === "upcoming"
          ? `You can replace it until the start${hideLists ? ", and nobody else sees it before then" : ""}.`
          : "It cannot be replaced."}
      </p>
      <DeckChoice />
      <NameField required={false} placeholder="The deck's own" />
      <ValidationErrors error={entering.error} />
      <button type="submit" className="button primary" disabled={entering.isPending}>
        Stamp and enter
      </button>
    </Form>
  );
}
