import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import type { Collection, PricedCollectionRow } from "../../../adapters/client/api/paths.ts";
import { formatDollars } from "../../../core/cards/money.ts";
import { rowKey } from "../../../core/collection/collection.ts";
import { counted, formatCount } from "../../../core/text/words.ts";
import { api, dataOf, replyOf } from "../api.ts";
import { sidesFor, useKnownCards } from "../catalogue/known-cards.ts";
import { setParams, useOption, useParam } from "../ui/address.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { ConfirmButton } from "../ui/confirm-button.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { Pagination, usePaging } from "../ui/pagination.tsx";
import { SearchField } from "../ui/search-field.tsx";
import { Empty, ErrorNote, Loaded } from "../ui/states.tsx";
import { CardForm } from "./card-form.tsx";
import { useCollectionChange } from "./queries.ts";
import { detailsOf, NO_BINDER } from "./row-details.ts";

const PAGE_SIZE = 50;
const ORDERS = { name: "Name", price: "Price", count: "Count" };

export function CardTable({ collection: { id, binders, shows } }: { collection: Collection }): ReactElement {
  // A binder's name follows a colon in the address, because the rows in no binder have an empty one.
  const choices = binders.map(({ name, copies }) => [`:${name}`, `${name || NO_BINDER} (${formatCount(copies)})`]);
  const chosen = useOption<string>("binder", { "": "All", ...Object.fromEntries(choices) });
  const order = useOption("sort", ORDERS);
  const binder = chosen.value === "" ? undefined : chosen.value.slice(1);
  const query = { q: useParam("q"), binder, order: order.value, ...usePaging(PAGE_SIZE) };
  const found = useQuery({
    queryKey: ["collection", id, "cards", query],
    queryFn: ({ signal }) => replyOf(api.GET("/collections/{id}/cards", { params: { path: { id }, query }, signal })),
    placeholderData: keepPreviousData,
  });
  const removal = useCollectionChange((name: string, params) =>
    dataOf(api.DELETE("/collections/{id}/binders", { params: { ...params, query: { name } } })),
  );

  return (
    <div className="stack">
      <div className="row collection-filters">
        <SearchField label="Search: try t:creature c:g" />
        {binders.some(({ name }) => name) && <Select label="Binder" {...chosen} />}
        <Select label="Sort" {...order} />
      </div>
      {found.error?.status === 400 ? (
        <ErrorNote error={found.error.issues?.[0] ?? found.error} />
      ) : (
        <Loaded query={found} what="cards">
          {({ data, meta }) => (
            <>
              <div className="row spread">
                <p className="faint" role="status">
                  {counted(meta.copies, "card")} in {counted(meta.total, "row")} · {formatDollars(meta.cents)}
                </p>
                {shows === "own" && binder ? (
                  <ConfirmButton
                    verb="Remove"
                    name={`the binder ${binder}`}
                    look="danger small"
                    action={() => removal.mutateAsync(binder).then(() => setParams({ binder: "", page: "" }))}
                  >
                    All its cards leave the collection. You can bring them back under History.
                  </ConfirmButton>
                ) : (
                  shows === "own" && <Link href="/cards?q=is:owned">Build from these cards</Link>
                )}
              </div>
              {data.length === 0 ? <Empty title="No cards match" /> : <Rows rows={data} isOwn={shows === "own"} />}
              <Pagination {...meta} />
            </>
          )}
        </Loaded>
      )}
    </div>
  );
}

function Rows({ rows, isOwn }: { rows: PricedCollectionRow[]; isOwn: boolean }): ReactElement {
  const [open, setOpen] = useState<PricedCollectionRow>();
  const wanted = ({
    name,
    knownAs,
    cardId,
    set,
  }: PricedCollectionRow): { name: string; cardId?: string; set?: string } => ({
    name: knownAs ?? name,
    cardId,
    set,
  });
  const known = useKnownCards(rows.map(wanted));
  return (
    <div className="panel">
      <table className="table collection-table" aria-label="Cards">
        <thead>
          <tr>
            <th className="number">Qty</th>
            <th>Card</th>
            <th className="number">Each</th>
            {isOwn && (
              <th>
                <span className="visually-hidden">Edit</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={rowKey(row)}>
              <td className="number">{formatCount(row.count)}</td>
              <th scope="row">
                <ZoomableCard asName faces={sidesFor(row.name, known.find(wanted(row)))} />{" "}
                {row.wish && <span className="tag">Wish list</span>} {row.proxy && <span className="tag">Proxy</span>}{" "}
                {row.tradeCount && <span className="tag good">{formatCount(row.tradeCount)} for trade</span>}{" "}
                {row.knownAs === null && <span className="tag caution">Not in the catalogue</span>}
                <small className="faint">{detailsOf(row)}</small>
              </th>
              <td className="number">{row.cents === null ? "–" : formatDollars(row.cents)}</td>
              {isOwn && (
                <td className="number">
                  <button
                    type="button"
                    className="button small"
                    aria-label={`Edit ${row.name}`}
                    onClick={() => setOpen(row)}
                  >
                    Edit
                  </button>
                </td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
      {open && (
        <Dialog title={open.name} onClose={() => setOpen(undefined)}>
          <CardForm row={open} onDone={() => setOpen(undefined)} />
        </Dialog>
      )}
    </div>
  );
}
