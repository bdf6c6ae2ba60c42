import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useRef, useState } from "react";
import { useLocation } from "wouter";
import type { ListReport } from "../../../adapters/client/api/paths.ts";
import { countCopies } from "../../../core/decks/deck.ts";
import { linkIn } from "../../../core/text/link.ts";
import { counted } from "../../../core/text/words.ts";
import { useUser } from "../accounts/session.ts";
import { SignInForm } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { useList } from "../lists/use-list.ts";
import { useParam } from "../ui/address.ts";
import { Dialog } from "../ui/dialog.tsx";
import { Form } from "../ui/form.tsx";
import { NameField } from "../ui/name-field.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { ValidationErrors } from "../ui/validation-errors.tsx";
import { CheckedList } from "./deck-text.tsx";
import { DeckVerdict } from "./deck-verdict.tsx";
import type { EditedDeck } from "./edited-deck.ts";
import { FormatField, formatName } from "./formats.tsx";
import { LeagueField } from "./league-field.tsx";
import { checkList, type Judging, useLeague, useReport } from "./queries.ts";
import { SummaryBar } from "./summary-bar.tsx";
import { useLines } from "./use-lines.ts";

const UNTITLED = "Untitled deck";
/** The format of a deck that starts with no cards, unless the site has budget rules of its own. */
const USUAL_FORMAT = "commander";

export default function NewDeckPage(): ReactElement {
  const [, navigate] = useLocation();
  const user = useUser();
  const list = useList("new deck");
  const isLink = linkIn(list.text) !== undefined;
  const [name, setName] = useState<string>();
  const [format, setFormat] = useState(useParam("format") === "budget" ? "budget" : undefined);
  const linkedLeagueId = useParam("league");
  const [leagueId, setLeagueId] = useState(linkedLeagueId);
  const league = useLeague(leagueId);
  const judging: Judging = {
    format: (format || null) as EditedDeck["format"],
    rules: league.data?.rules,
    recognise: true,
  };
  const { data: report } = useReport(isLink ? "" : list.text, judging, !league.isLoading);
  const cards = report?.cards ?? [];
  const { lines } = useLines(cards, report);
  const formatIn = (read: ListReport | undefined): string =>
    format ?? read?.format ?? (read?.cards.length ? "" : USUAL_FORMAT);
  const verdict = report && cards.length > 0 && (format === "" ? { ...report, legality: null } : report);
  const createButton = useRef<HTMLButtonElement>(null);
  const [isSigningIn, setSigningIn] = useState(false);

  const creation = useMutation({
    async mutationFn() {
      const linked = isLink ? await dataOf(api.POST("/links", { body: { url: list.text, kind: "deck" } })) : undefined;
      const text = linked?.list ?? list.text;
      const read = await checkList(text, judging);
      const body = {
        name: (name?.trim() || linked?.name || read.name || UNTITLED).slice(0, 200),
        ...(league.data ? { leagueId } : { format: (formatIn(read) || null) as EditedDeck["format"] }),
        coverCardId: read.coverCardId,
        list: read.guess?.list ?? text,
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
        title={name?.trim() || report?.name || "New deck"}
        about={
          verdict
            ? `${league.data?.name ?? formatName(formatIn(report) || null)} · not saved yet`
            : "Paste a list or a link, open a file from any deck tool, or start with nothing."
        }
      />
      <div className="with-aside">
        <CheckedList
          text={list.text}
          replaced={list.replaced}
          diagnostics={report?.diagnostics ?? []}
          onChange={list.type}
        />
        <div className="stack">
          <div className="panel padded">
            <Form onSubmit={() => (user || isSigningIn ? creation.mutateAsync() : setSigningIn(true))}>
              <NameField
                required={false}
                placeholder={UNTITLED}
                value={name ?? report?.name ?? ""}
                onChange={({ target }) => setName(target.value)}
              />
              {!league.data && (
                <FormatField value={formatIn(report)} onChange={({ target }) => setFormat(target.value)} />
              )}
              <LeagueField
                knownId={linkedLeagueId}
                value={leagueId}
                onChange={({ target }) => setLeagueId(target.value)}
              />
              <ErrorNote error={league.error} />
              {report?.guess && <p className="note caution">{report.guess.note} You can change it in the builder.</p>}
              <ValidationErrors error={creation.error} />
              <button
                ref={createButton}
                type="submit"
                className="button primary"
                disabled={creation.isPending || league.isLoading}
              >
                Create the deck
              </button>
              <small className="faint">
                {isLink ? "The list will be fetched from the link." : `${counted(countCopies(cards), "card")} so far.`}{" "}
                It is private until you share it.
              </small>
            </Form>
          </div>
          {verdict && <DeckVerdict report={verdict} lines={lines} showsCurve />}
        </div>
      </div>
      {verdict && (
        <SummaryBar report={verdict}>
          <DeckVerdict report={verdict} lines={lines} showsCurve />
        </SummaryBar>
      )}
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
