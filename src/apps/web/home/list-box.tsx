import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { navigate } from "wouter/use-browser-location";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import { linkIn } from "../../../core/text/link.ts";
import { api, dataOf } from "../api.ts";
import { useExampleDecks } from "../budget/queries.ts";
import { useFileOpener } from "../ui/files.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { readStorage, writeStorage } from "../ui/storage.ts";
import { kindOfList, type ListKind } from "./kind-of-list.ts";

const DESTINATIONS = { deck: "/decks/new", cube: "/cubes/new" };
const PLACEHOLDER = "Paste a deck, a cube or a link, or drop a file.\n\n4 Lightning Bolt\n20 Mountain";

function send(kind: ListKind, list: string): void {
  navigate(DESTINATIONS[kind], { state: { list } });
}

/** The home page's text box. It takes a deck, a cube or a link and opens the matching page. */
export function ListBox(): ReactElement {
  const [text, setText] = useState(() => readStorage("sessionStorage", "box") ?? "");
  const link = useMutation({
    mutationFn: (url: string) => dataOf(api.POST("/links", { body: { url } })),
  });
  const isLink = linkIn(text) !== undefined;
  const isEmpty = text.trim() === "";
  const file = useFileOpener("a list", CUBE_LIMITS.bytes, (list) => send(kindOfList(list), list));
  const kind = kindOfList(text);
  const other = kind === "deck" ? "cube" : "deck";
  return (
    <form
      className="panel editor list-box"
      {...file.dropZone}
      onSubmit={(event) => {
        event.preventDefault();
        if (isLink) link.mutate(text, { onSuccess: (linked) => send(linked.kind, linked.list) });
        else send(kind, text);
      }}
    >
      <textarea
        aria-label="A deck, a cube or a link"
        placeholder={PLACEHOLDER}
        value={text}
        onChange={({ target }) => {
          setText(target.value);
          writeStorage("sessionStorage", "box", target.value);
          link.reset();
        }}
        spellCheck={false}
        autoCapitalize="off"
        autoCorrect="off"
        required
      />
      <ErrorNote error={link.error ?? file.error} />
      <div className="row">
        <button type="submit" className="button primary" disabled={link.isPending}>
          {isLink ? "Fetch this link" : isEmpty ? "Check it" : `Check this ${kind}`}
        </button>
        {isEmpty || isLink ? (
          file.button
        ) : (
          <button type="button" className="button quiet" onClick={() => send(other, text)}>
            No, it is a {other}
          </button>
        )}
      </div>
      <div className="examples">
        <span>Try</span>
        {useExampleDecks().data?.map(({ name, list }) => (
          <Link key={name} className="chip" href="/verify" state={{ list }}>
            {name}
          </Link>
        ))}
      </div>
    </form>
  );
}
