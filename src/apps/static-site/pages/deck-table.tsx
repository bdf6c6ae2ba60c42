// The table of decks on a game's overview page. It needs no script; browser/deck-table.ts adds filtering and sorting.
import type { ReactElement, ReactNode } from "react";
import { nameKey } from "../../../core/cards/names.ts";
import { compareText } from "../../../core/text/order.ts";
import { counted } from "../../../core/text/words.ts";
import { usePageLinks } from "./page-links.ts";

export interface Row {
  name: string;
  path: string;
  /** A line under the name. */
  about?: string;
  /** The deck's card names, for the card filter. */
  cards: readonly string[];
  /** The deck's colour letters, for the colour filter. */
  colors?: string;
}

interface Column<Of> {
  label: string;
  /** The value to sort and filter by. It is also what is shown, unless the column has a `cell`. */
  value(row: Of): string | number | undefined;
  cell?(row: Of): ReactNode;
  /** Use "number" for a numeric column, and "wide-only" for a column that is hidden on phones. */
  className?: string;
}

interface Props<Of> {
  columns: readonly Column<Of>[];
  /** A group with a title gets a heading row. `id` is the anchor for links to the group. */
  groups: readonly { title?: string; id?: string; rows: readonly Of[] }[];
  /** More controls for the filter. */
  children?: ReactNode;
}

export function byName<Of extends { name: string }>(rows: readonly Of[]): Of[] {
  return rows.toSorted((a, b) => compareText(nameKey(a.name), nameKey(b.name)));
}

export function DeckTable<Of extends Row>({ columns, groups, children }: Props<Of>): ReactElement {
  const { link } = usePageLinks();
  const cards = new Set(groups.flatMap(({ rows }) => rows.flatMap((row) => row.cards)));
  return (
    <div className="stack deck-table">
      <form className="row needs-script">
        <input className="input" type="search" name="q" placeholder="Search decks" aria-label="Search decks" />
        <input
          className="input"
          type="search"
          name="card"
          list="cards"
          placeholder="With card"
          aria-label="With card"
        />
        <datalist id="cards">
          {[...cards].sort(compareText).map((name) => (
            <option key={name} value={name} />
          ))}
        </datalist>
        {children}
        <output className="faint" />
      </form>
      <div className="panel">
        <table className="table">
          <thead>
            <tr>
              {[{ label: "Deck", className: undefined }, ...columns].map(({ label, className }) => (
                <th key={label} scope="col" className={className}>
                  {label}
                </th>
              ))}
            </tr>
          </thead>
          {groups.map(({ title, id, rows }) => (
            <tbody key={id ?? ""} id={id}>
              {title && (
                <tr className="group">
                  <th scope="rowgroup" colSpan={columns.length + 1}>
                    <h2>{title}</h2>
                  </th>
                </tr>
              )}
              {rows.map((row) => (
                <tr key={row.path} data-cards={[...new Set(row.cards)].join("\n")} data-colors={row.colors}>
                  <th scope="row" data-value={row.name}>
                    <a href={link(row.path)}>{row.name}</a> {row.about && <small className="faint">{row.about}</small>}
                  </th>
                  {columns.map(({ label, className, value, cell = value }) => (
                    <td key={label} className={className} data-value={value(row) ?? ""}>
                      {cell(row) ?? "–"}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          ))}
        </table>
      </div>
    </div>
  );
}

/** Returns a summary such as "5 decks in 3 formats". */
export function decksIn(decks: number, groups: Iterable<string>, group: string, plural?: string): string {
  return `${counted(decks, "deck")} in ${counted(new Set(groups).size, group, plural)}`;
}
