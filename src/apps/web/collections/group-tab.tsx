import type { ReactElement } from "react";
import { Link } from "wouter";
import type { Collection } from "../../../adapters/client/api/paths.ts";
import { api, dataOf } from "../api.ts";
import { Form } from "../ui/form.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { type CollectionLink, useCollectionChange } from "./queries.ts";

type Share = NonNullable<Collection["shares"]>[number];

const SHOWN: Record<Share["shows"], string> = { trade: "Only my cards for trade", all: "All the cards that I own" };

export function GroupTab({ shares, links }: { shares: Share[]; links: CollectionLink[] }): ReactElement {
  const sharing = useCollectionChange((body: { name: string; shows: Share["shows"] | null }, params) =>
    dataOf(api.POST("/collections/{id}/shares", { params, body })),
  );
  const friends = links.filter(({ shows }) => shows !== "own");

  async function show(fields: FormData, _: unknown, form: HTMLFormElement): Promise<void> {
    await sharing.mutateAsync({ name: String(fields.get("member")), shows: fields.get("shows") as Share["shows"] });
    form.reset();
  }

  return (
    <div className="with-aside">
      <section className="panel padded stack" aria-label="Who sees my cards">
        <h2>Who sees my cards</h2>
        <p className="faint">
          Only the members whom you name. When their deck lacks a card, they are told that you have it. They never see
          your wish list or what you paid.
        </p>
        <ul className="stack collection-shares">
          {shares.map(({ name, shows }) => (
            <li key={name} className="row spread">
              <span>
                <b>{name}</b> sees {shows === "all" ? "all your cards" : "your cards for trade"}
              </span>
              <button
                type="button"
                className="button small"
                aria-label={`Stop showing ${name}`}
                onClick={() => sharing.mutate({ name, shows: null })}
              >
                Stop showing
              </button>
            </li>
          ))}
        </ul>
        <Form name="share" onSubmit={show}>
          <div className="collection-fields collection-share">
            <label className="field">
              Member’s name
              <input
                className="input"
                name="member"
                required
                pattern=".*\S.*"
                maxLength={32}
                autoComplete="off"
                autoCapitalize="off"
              />
            </label>
            <label className="field">
              They see
              <select className="input" name="shows">
                {Object.entries(SHOWN).map(([value, label]) => (
                  <option key={value} value={value}>
                    {label}
                  </option>
                ))}
              </select>
            </label>
            <button type="submit" className="button primary" disabled={sharing.isPending}>
              Show
            </button>
          </div>
          <ErrorNote
            error={sharing.error && { message: sharing.error.issues?.[0]?.message ?? sharing.error.message }}
          />
        </Form>
      </section>
      <section className="panel padded stack" aria-label="Shown to me">
        <h2>Shown to me</h2>
        {friends.length === 0 && <p className="faint">Nobody has shown you their cards yet.</p>}
        {friends.map(({ id, owner, shows }) => (
          <Link key={id} href={`/collections/${id}`}>
            {owner}’s {shows === "trade" ? "cards for trade" : "collection"}
          </Link>
        ))}
      </section>
    </div>
  );
}
