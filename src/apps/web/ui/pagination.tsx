import type { ReactElement } from "react";
import { formatCount } from "../../../core/text/words.ts";
import { setParams, useParam } from "./address.ts";

/** The API does not page past this many items. */
const WINDOW = 10_000;

export interface Paging {
  limit: number;
  offset: number;
}

/** The reply of a list route. */
export interface Page<Item> {
  data: Item[];
  meta: Paging & { total: number };
}

/** Returns the `limit` and `offset` for the page number in the URL. */
export function usePaging(limit: number): Paging {
  const page = Math.min(Math.trunc(Number(useParam("page"))) || 1, Math.floor(WINDOW / limit));
  return { limit, offset: Math.max(0, page - 1) * limit };
}

/** Returns the current page of an in-memory list, using the page number in the URL. */
export function usePageOf<Item>(items: Item[], limit: number): Page<Item> {
  const { offset } = usePaging(limit);
  return { data: items.slice(offset, offset + limit), meta: { total: items.length, limit, offset } };
}

/** Previous and Next buttons for a list reply's `meta`. The page number is kept in the URL. */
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
