import type { ReactElement } from "react";
import { formatCount } from "../../../core/text/words.ts";
import { setParams, useParam } from "./address.ts";

/** The API pages no further into a list than this. */
const WINDOW = 10_000;

export interface Paging {
  limit: number;
  offset: number;
}

/** What a list route replies. */
export interface Page<Item> {
  data: Item[];
  meta: Paging & { total: number };
}

/** The `limit` and `offset` of the page that the address names. */
export function usePaging(limit: number): Paging {
  const page = Math.min(Math.trunc(Number(useParam("page"))) || 1, Math.floor(WINDOW / limit));
  return { limit, offset: Math.max(0, page - 1) * limit };
}

/** The page that the address names, of a list that is all here. */
export function usePageOf<Item>(items: Item[], limit: number): Page<Item> {
  const { offset } = usePaging(limit);
  return { data: items.slice(offset, offset + limit), meta: { total: items.length, limit, offset } };
}

/** Takes the `meta` of a list's reply, and keeps the page in the address. */
export function Pagination(meta: Page<unknown>["meta"]): ReactElement | null {
  const page = Math.floor(meta.offset / meta.limit) + 1;
  const pages = Math.min(Math.ceil(meta.total / meta.limit), Math.floor(WINDOW / meta.limit));
  if (page === 1 && pages <= 1) return null;

  function turnTo(to: number): void {
    setParams({ page: to > 1 ? String(to) : "" }, { push: true });
    scrollTo(0, 0);
  }

  return (
    <nav className="row spread" aria-label="Pages">
      <button type="button" className="button" disabled={page <= 1} onClick={() => turnTo(Math.min(page - 1, pages))}>
        Previous
      </button>
      <small className="faint">
        Page {formatCount(page)} of {formatCount(pages)}
      </small>
      <button type="button" className="button" disabled={page >= pages} onClick={() => turnTo(page + 1)}>
        Next
      </button>
    </nav>
  );
}
