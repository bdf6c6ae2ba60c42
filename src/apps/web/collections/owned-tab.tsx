// The tab of a deck or a cube that says which of its cards the player owns, who has the rest, and what they cost.
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Link } from "wouter";
import type { MissingCards } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { countCopies } from "../../../core/decks/deck.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { SignInGate } from "../accounts/sign-in.tsx";
import { api, dataOf } from "../api.ts";
import { PrintButton } from "../print/print-button.tsx";
import { setParams, useParam } from "../ui/address.ts";
import { CopyButton } from "../ui/copy-button.tsx";
import { DialogButton } from "../ui/dialog-button.tsx";
import { Empty, Loaded } from "../ui/states.tsx";
import { useDebounced } from "../ui/use-debounced.ts";
import { useCollectionLinks } from "./queries.ts";
import "./collections.css";

const OPTIONS = { printing: "Only the same printing", spare: "Leave out copies in my other decks" };

interface Props {
  title: string;
  kind: "deck" | "cube";
  list: string;
  /** The saved deck that the list stands for. */
  deckId?: string;
}

type Named = Pick<MissingCards["cards"][number], "name" | "set" | "number">;

const labelOf = ({ name, set, number }: Named): string =>
  [name, set && `(${set.toUpperCase()})`, number].filter(Boolean).join(" ");

export function OwnedTab(props: Props): ReactElement {
  return (
    <SignInGate why="Sign in to see which of these cards you own">
      <Comparison {...props} />
    </SignInGate>
  );
}

function Comparison({ title, kind, list, deckId }: Props): ReactElement {
  const isOn = { printing: useParam("printing") !== "", spare: useParam("spare") !== "" };
  const body = { list: useDebounced(list, 300), kind, deckId, samePrinting: isOn.printing, spareOnly: isOn.spare };
  const report = useQuery({
    queryKey: ["collection", "missing", body],
    queryFn: ({ signal }) => dataOf(api.POST("/collections/missing", { body, signal })),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  const hasNone = useCollectionLinks().data?.every(({ shows }) => shows !== "own");
  return (
    <div className="stack">
      {hasNone && (
        <p className="note">
          <Link href="/collections">Import your collection</Link>, and the cards that you own are marked here.
        </p>
      )}
      <div className="row">
        {(Object.keys(OPTIONS) as (keyof typeof OPTIONS)[]).map((option) => (
          <label key={option} className="choice collection-mode">
            <input
              type="checkbox"
              checked={isOn[option]}
              onChange={({ target }) => setParams({ [option]: target.checked ? "yes" : "" })}
            />
            {OPTIONS[option]}
          </label>
        ))}
      </div>
      <Loaded query={report} what="comparison">
        {(data) =>
          data.cards.length === 0 ? <Empty title="There are no cards yet" /> : <Report title={title} report={data} />
        }
      </Loaded>
    </div>
  );
}

function Report({ title, report }: { title: string; report: MissingCards }): ReactElement {
  const { cards, missing, cents, unpriced, shops } = report;
  const [all, lacking] = [countCopies(cards), countCopies(missing)];
  const inUse = new Map(cards.map((card) => [labelOf(card), card.inUse]));
  const owned = cards.filter((card) => card.owned > 0);
  return (
    <>
      <p className={lacking === 0 ? "note good" : "note"} role="status">
        You own {formatCount(all - lacking)} of {counted(all, "card")}.
        {lacking > 0 &&
          ` The rest costs ${formatDollars(cents)}${unpriced > 0 ? `, and ${formatCount(unpriced)} with no price` : ""}.`}
      </p>
      {lacking > 0 && (
        <>
          <div className="row">
            {shops.map((shop) => (
              <DialogButton key={shop.shop} label={shop.label} title={`Buy the rest at ${shop.label}`}>
                {() => <ShopList shop={shop} />}
              </DialogButton>
            ))}
            <PrintButton
              label="Print the rest"
              title={`${title}: missing cards`}
              cards={missing.map(({ name, count, set }) => ({ name, count, set }))}
            />
          </div>
          <div className="panel">
            <table className="table collection-table" aria-label="Missing cards">
              <thead>
                <tr>
                  <th className="number">Missing</th>
                  <th>Card</th>
                  <th className="number">Cost</th>
                </tr>
              </thead>
              <tbody>
                {missing.map((card) => (
                  <tr key={labelOf(card)}>
                    <td className="number">{card.count}</td>
                    <th scope="row">
                      {labelOf(card)}
                      {Boolean(inUse.get(labelOf(card))) && (
                        <small className="faint">{inUse.get(labelOf(card))} in your other decks</small>
                      )}
                      {card.friends.map(({ owner, collectionId, count, forTrade }) => (
                        <small key={collectionId}>
                          <Link
                            href={`/collections/${collectionId}?q=${encodeURIComponent(`!"${card.name.replaceAll('"', "")}"`)}`}
                          >
                            {owner} has {count}
                            {forTrade > 0 && (forTrade === count ? " for trade" : `, ${forTrade} for trade`)}
                          </Link>
                        </small>
                      ))}
                    </th>
                    <td className="number">
                      {card.unitCents === null ? "no price" : formatDollars(card.count * card.unitCents)}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          </div>
        </>
      )}
      {owned.length > 0 && (
        <div className="panel">
          <table className="table collection-table" aria-label="Owned cards">
            <thead>
              <tr>
                <th className="number">Owned</th>
                <th>Card</th>
              </tr>
            </thead>
            <tbody>
              {owned.map((card) => (
                <tr key={labelOf(card)}>
                  <td className="number">
                    <span className={card.owned === card.count ? "tag good" : "tag caution"}>
                      {card.owned} of {card.count}
                    </span>
                  </td>
                  <th scope="row">{labelOf(card)}</th>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </>
  );
}

function ShopList({ shop: { label, text, url, isFilledIn } }: { shop: MissingCards["shops"][number] }): ReactElement {
  return (
    <>
      <textarea className="input" aria-label="The list" readOnly rows={10} value={text} />
      {!isFilledIn && <p className="faint">Copy the list, and paste it on the shop’s page.</p>}
      <div className="row spread">
        <CopyButton text={text} />
        <a className="button primary" href={url} target="_blank" rel="noreferrer">
          Open {label}
        </a>
      </div>
    </>
  );
}
