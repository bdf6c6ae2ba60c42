import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import type { EntryCheck } from "../../../adapters/client/api/paths.ts";
import { CardChanges } from "../lists/card-changes.tsx";
import { chosenDeck, DeckChoice } from "../lists/deck-choice.tsx";
import { Form } from "../ui/form.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";

/** A form that checks whether a list is the one that was stamped. */
export function ListCheck({
  check,
}: {
  check(deck: ReturnType<typeof chosenDeck>): Promise<EntryCheck>;
}): ReactElement {
  const checking = useMutation({ mutationFn: (fields: FormData) => check(chosenDeck(fields)) });
  const { data } = checking;
  return (
    // Editing the list clears the previous result, which no longer applies.
    <div className="stack" onChange={checking.reset}>
      <Form onSubmit={(fields) => checking.mutate(fields)}>
        <DeckChoice />
        <button type="submit" className="button primary" disabled={checking.isPending}>
          Compare
        </button>
      </Form>
      <ValidationErrors error={checking.error} />
      {data && (
        <p className={data.matches ? "note good" : "note bad"} role="alert">
          {data.matches ? "This is the list that was stamped." : "This is not the list that was stamped."}
          {!data.matches && !data.changes && " The differences stay hidden until the league starts."}
        </p>
      )}
      <CardChanges changes={data?.changes ?? []} sides={["Stamp", "List"]} />
    </div>
  );
}
