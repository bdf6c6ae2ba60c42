import { useMutation, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { formatDollars } from "../../../core/cards/money.ts";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf, replyOf } from "../api.ts";
import { Ago } from "../ui/ago.tsx";
import { useIsNotDeleted } from "../ui/deletions.ts";
import { useFileOpener } from "../ui/files.tsx";
import { Form } from "../ui/form.tsx";
import { PageHeading } from "../ui/page-heading.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { ListCheck } from "./list-check.tsx";
import { When } from "./when.tsx";

export default function StampsPage(): ReactElement {
  return (
    <>
      <PageHeading title="Stamps" about="Signed proof of what a list held, and what it cost on the day.">
        <Link className="button primary" href="/verify">
          Stamp a list
        </Link>
      </PageHeading>
      <div className="with-aside">
        <SignInGate why="Sign in to see your stamps">
          <MyStamps />
        </SignInGate>
        <StampCheck />
      </div>
    </>
  );
}

function MyStamps(): ReactElement {
  const query = usePaging(20);
  const isNotDeleted = useIsNotDeleted();
  const stamps = useQuery({
    queryKey: ["stamps", query],
    queryFn: () => replyOf(api.GET("/stamps", { params: { query } })),
    gcTime: 0,
  });
  return (
    <Loaded query={stamps} what="stamps">
      {({ data, meta }) =>
        meta.total === data.length && !data.some(isNotDeleted) ? (
          <Empty title="You have no stamps yet">
            <p>Press Stamp on one of your decks or on a verdict, or enter a league.</p>
          </Empty>
        ) : (
          <div className="stack">
            <div className="panel">
              <table className="table" aria-label="Your stamps">
                <thead>
                  <tr>
                    <th>Deck</th>
                    <th>Verdict</th>
                    <th className="number">Main</th>
                    <th className="number wide-only">Sideboard</th>
                  </tr>
                </thead>
                <tbody>
                  {data
                    .filter(isNotDeleted)
                    .map(({ id, name, approved, mainCents, sideboardCents, league, stampedAt }) => (
                      <tr key={id}>
                        <th scope="row">
                          <Link href={`/stamps/${id}`}>{name ?? "Unnamed deck"}</Link>
                          <br />
                          <small className="faint">
                            <Ago time={stampedAt} />
                            {league?.name && ` · ${league.name}`}
                          </small>
                        </th>
                        <td>
                          <span className={approved ? "tag good" : "tag bad"}>
                            {approved ? "Approved" : "Not approved"}
                          </span>
                        </td>
                        <td className="number">{formatDollars(mainCents)}</td>
                        <td className="number wide-only">{formatDollars(sideboardCents)}</td>
                      </tr>
                    ))}
                </tbody>
              </table>
            </div>
            <Pagination {...meta} />
          </div>
        )
      }
    </Loaded>
  );
}

function StampCheck(): ReactElement {
  const [, navigate] = useLocation();
  const checking = useMutation({
    mutationFn: (stamp: string) => dataOf(api.POST("/stamps/check", { body: { stamp } })),
  });
  const file = useFileOpener("a stamp", DECK_LIMITS.bytes, checking.mutate);
  const { data, variables: text = "" } = checking;
  const open = async (fields: FormData): Promise<void> =>
    navigate(`/stamps/${/(\w+)\W*$/.exec(String(fields.get("id")))?.[1] ?? ""}`);
  return (
    <section className="panel padded stack" aria-label="Check a stamp" {...file.dropZone}>
      <h2>Check a stamp</h2>
      <Form onSubmit={open}>
        <label className="field">
          Its id or link
          <input className="input" name="id" required autoComplete="off" autoCapitalize="off" />
        </label>
        <div className="row">
          <button type="submit" className="button">
            Show it
          </button>
          {file.button}
        </div>
      </Form>
      <small className="faint">A stamp's file is checked against this site's key, even if its page is gone.</small>
      <ErrorNote error={file.error ?? checking.error} />
      {data && (
        <p className={data.genuine ? "note good" : "note bad"} role="alert">
          {data.message}
        </p>
      )}
      {data?.stamp && (
        <>
          <p>
            <b>{data.stamp.name ?? data.stamp.id}</b> was {!data.stamp.approved && "not "}approved under{" "}
            {data.stamp.rules.name} at {formatDollars(data.stamp.mainCents)} and{" "}
            {formatDollars(data.stamp.sideboardCents)}, on <When time={data.stamp.stampedAt} />. {data.caveat}
          </p>
          <ListCheck
            check={async (deck) => {
              const list = "list" in deck ? deck.list : `${location.origin}/decks/${deck.deckId}`;
              const { valid, changes } = await dataOf(api.POST("/stamps/check", { body: { stamp: text, list } }));
              return { matches: valid, changes };
            }}
          />
        </>
      )}
    </section>
  );
}
