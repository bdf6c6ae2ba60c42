import { useMutation } from "@tanstack/react-query";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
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

/** Whether the player may enter the league, or change their entry, now. */
export function mayEnter({ entries, state, open }: League): boolean {
  const own = entries.find(({ mine }) => mine);
  return own ? state === "upcoming" || (state === "running" && own.underOldRules) : open;
}

/** The button for entering a league. It is shown only while the player may enter or change their entry. */
export function EnterButton({ league, refresh }: Props): ReactNode {
  if (!mayEnter(league)) return null;
  const words = league.entries.some(({ mine }) => mine) ? "Change your deck" : "Enter a deck";
  return (
    <>
      <Link className="button" href={`/decks/new?league=${league.id}`}>
        Build a deck
      </Link>
      <DialogButton label={words} title={words} look="primary">
        {(close) => (
          <SignInGate why="Sign in, so that the entry bears your name.">
            <EntryForm league={league} refresh={() => refresh().then(close)} />
          </SignInGate>
        )}
      </DialogButton>
    </>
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
    async onSuccess(_, fields) {
      const deck = chosenDeck(fields);
      // From now on the builder judges the deck by this league's rules. The entry stands even if this fails.
      if ("deckId" in deck)
        await api
          .PATCH("/decks/{id}", { params: { path: { id: deck.deckId } }, body: { leagueId: id } })
          .catch(() => {});
      await refresh();
    },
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
