import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useRef, useState } from "react";
import { useLocation } from "wouter";
import { countCopies } from "../../../core/decks/deck.ts";
import { linkIn } from "../../../core/text/link.ts";
import { counted } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { SignInForm } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { useList } from "../lists/use-list.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";
import { CheckedList } from "./deck-text.tsx";
import type { EditedDeck } from "./edited-deck.ts";
import { FormatField } from "./formats.tsx";
import { useReport } from "./queries.ts";

const UNTITLED = "Untitled deck";

export default function NewDeckPage(): ReactElement {
  const [, navigate] = useLocation();
  const user = useUser();
  const list = useList("new deck");
  const isLink = linkIn(list.text) !== undefined;
  const { data: report } = useReport(isLink ? "" : list.text, null);
  const [name, setName] = useState<string>();
  const [format, setFormat] = useState<string>();
  const createButton = useRef<HTMLButtonElement>(null);
  const [isSigningIn, setSigningIn] = useState(false);

  const creation = useMutation({
    async mutationFn() {
      const linked = isLink ? await dataOf(api.POST("/links", { body: { url: list.text, kind: "deck" } })) : undefined;
      const text = linked?.list ?? list.text;
      const read = await dataOf(api.POST("/decks/check", { body: { list: text } }));
      const body = {
        name: (name?.trim() || linked?.name || read.name || UNTITLED).slice(0, 200),
        format: ((format ?? likelyFormat(read)) || null) as EditedDeck["format"],
        coverCardId: read.coverCardId,
        list: text,
      };
      return dataOf(api.POST("/decks", { body }));
    },
    onSuccess({ id }) {
      list.forget();
      navigate(`/decks/${id}`, { replace: true });
    },
  });

  return (
    <>
      <PageHeading
        title="New deck"
        about="Paste a list or a link, open a file from any deck tool, or start with nothing."
      />
      <div className="with-aside">
        <CheckedList
          text={list.text}
          replaced={list.replaced}
          diagnostics={report?.diagnostics ?? []}
          onChange={list.type}
        />
        <div className="panel padded">
          <Form onSubmit={() => (user || isSigningIn ? creation.mutateAsync() : setSigningIn(true))}>
            <NameField
              required={false}
              placeholder={UNTITLED}
              value={name ?? report?.name ?? ""}
              onChange={({ target }) => setName(target.value)}
            />
            <FormatField
              value={format ?? (report ? likelyFormat(report) : "budget")}
              onChange={({ target }) => setFormat(target.value)}
            />
            <ValidationErrors error={creation.error} />
            <button ref={createButton} type="submit" className="button primary" disabled={creation.isPending}>
              Create the deck
            </button>
            <small className="faint">
              {isLink
                ? "The list will be fetched from the link."
                : `${counted(countCopies(report?.cards ?? []), "card")} so far.`}{" "}
              It is private until you share it.
            </small>
          </Form>
        </div>
      </div>
      {isSigningIn && (
        <Dialog title="Sign in to keep the deck" onClose={() => setSigningIn(false)}>
          <SignInForm
            onDone={() => {
              setSigningIn(false);
              createButton.current?.form?.requestSubmit();
            }}
          />
        </Dialog>
      )}
    </>
  );
}

function likelyFormat({ format, cards }: { format: string | null; cards: EditedDeck["cards"] }): string {
  return format ?? (cards.some(({ zone }) => zone === "commander") ? "commander" : "budget");
}
