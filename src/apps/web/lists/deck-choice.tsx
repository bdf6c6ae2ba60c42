import { useQuery } from "@tanstack/react-query";
import { type ReactElement, useRef, useState } from "react";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { useUser } from "../accounts/session.ts";
import { api, fetchAllPages } from "../api.ts";
import { useFileOpener } from "../ui/files.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { typeInto } from "../ui/typed-fields.ts";
import { useUndo } from "../ui/use-undo.tsx";

/** Reads a form's `DeckChoice` fields into the shape that a request body needs. */
export function chosenDeck(fields: FormData): { deckId: string } | { list: string } {
  const deckId = fields.get("deckId");
  return deckId ? { deckId: String(deckId) } : { list: String(fields.get("list")) };
}

/** Form fields for choosing one of the player's decks, or for giving a list, a link or a file. */
export function DeckChoice(): ReactElement {
  const user = useUser();
  const { data: decks = [] } = useQuery({
    queryKey: ["all my decks", user?.id],
    queryFn: () => fetchAllPages((query) => api.GET("/decks", { params: { query } })),
    enabled: Boolean(user),
  });
  const [deckId, setDeckId] = useState("");
  const [list, setList] = useState("");
  const area = useRef<HTMLTextAreaElement>(null);
  const undo = useUndo(list, (text) => area.current && typeInto(area.current, text));
  const file = useFileOpener("a deck file", DECK_LIMITS.bytes, undo.replace);
  return (
    <>
      {decks.length > 0 && (
        <label className="field">
          Your decks
          <select className="input" name="deckId" value={deckId} onChange={({ target }) => setDeckId(target.value)}>
            <option value="">Choose one, or paste a list below</option>
            {decks.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </label>
      )}
      {deckId === "" && (
        <>
          <label className="field" {...file.dropZone}>
            List or link
            <textarea
              ref={area}
              className="input listing"
              name="list"
              rows={6}
              required
              spellCheck={false}
              value={list}
              onChange={({ target }) => setList(target.value)}
            />
          </label>
          <div className="row">
            {file.button}
            {undo.buttons}
          </div>
          <ErrorNote error={file.error} />
        </>
      )}
    </>
  );
}
