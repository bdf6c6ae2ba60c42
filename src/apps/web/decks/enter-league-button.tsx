import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useLocation } from "wouter";
import type { League } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { mayEnter } from "../leagues/enter-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";
import { type EditedDeck, listOf } from "./edited-deck.ts";

/** Enters the deck, as it is on the screen, in the league that it is built for. */
export function EnterLeagueButton({ league, edited }: { league: League; edited: EditedDeck }): ReactNode {
  const [, navigate] = useLocation();
  const { id, name, state, entries } = league;
  const entering = useMutation({
    mutationFn: () =>
      dataOf(
        api.POST("/leagues/{id}/entries", {
          params: { path: { id } },
          body: { list: listOf(edited.cards), name: edited.name },
        }),
      ),
    onSuccess: () => navigate(`/leagues/${id}`),
  });
  if (!mayEnter(league)) return null;
  return (
    <DialogButton label="Enter" title={`Enter ${name}`} look="primary" onOpen={entering.reset}>
      {() => (
        <>
          <p>
            The list is priced and stamped now, and later edits to the deck do not change the entry.{" "}
            {entries.some(({ mine }) => mine) && "It replaces your earlier entry. "}
            {state === "upcoming" ? "You can replace it until the start." : "It cannot be replaced."}
          </p>
          <ValidationErrors error={entering.error} />
          <button
            type="button"
            className="button primary"
            disabled={entering.isPending}
            onClick={() => entering.mutate()}
          >
            Stamp and enter
          </button>
        </>
      )}
    </DialogButton>
  );
}
