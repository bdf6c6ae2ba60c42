import type { ReactElement } from "react";
import { useParams } from "wouter";
import type { Deck } from "../../../adapters/client/api/paths.ts";
import { useSession } from "../accounts/session.ts";
import { Loaded, Loading } from "../ui/states.tsx";
import { DeckSheet } from "./deck-sheet.tsx";
import { editedDeckOf } from "./edited-deck.ts";
import { useDeck } from "./queries.ts";
import { hasUnsavedEdits, useEditor } from "./use-editor.ts";

export default function DeckPage(): ReactElement {
  const { id = "" } = useParams();
  const session = useSession();
  const user = session.data?.user;
  // If the sign-in expired with edits unsaved, the builder stays open and asks the player to sign in again.
  const isOwn = ({ owner }: Deck): boolean => (user ? user.name === owner : hasUnsavedEdits(id));
  return (
    <Loaded query={useDeck(id)} what="deck" page>
      {(deck) =>
        session.isPending ? (
          <Loading what="deck" />
        ) : isOwn(deck) ? (
          <Builder deck={deck} />
        ) : (
          <DeckSheet saved={deck} edited={editedDeckOf(deck)} />
        )
      }
    </Loaded>
  );
}

function Builder({ deck }: { deck: Deck }): ReactElement {
  const editing = useEditor(deck);
  return <DeckSheet saved={editing.saved} edited={editing.edited} editing={editing} />;
}
