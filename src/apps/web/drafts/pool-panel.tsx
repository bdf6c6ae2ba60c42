// The pool beside the pack: a compact list that can be sorted and sideboarded, or another seat's pool if that is open.
import type { ReactElement } from "react";
import type { DraftCopy, DraftTable } from "../../../adapters/client/api/paths.ts";
import { counted } from "../../../core/text/words.ts";
import { ManaCost } from "../cards/mana-cost.tsx";
import { ZoomableCard } from "../ui/card.tsx";
import { Select } from "../ui/choosers.tsx";
import { Icon } from "../ui/icon.tsx";
import { ErrorNote } from "../ui/states.tsx";
import { Notes, useLookup } from "./copies.tsx";
import { SortChoice, usePiles } from "./pool-sort.tsx";
import { useSavedList } from "./use-saved-list.ts";
import "./side-panels.css";

interface Props {
  table: DraftTable;
  /** The seat whose pool is shown. */
  seat: number;
  onSeat(seat: number): void;
}

export function PoolPanel({ table, seat, onSeat }: Props): ReactElement | undefined {
  const { id, you, seats, board } = table;
  const { cardOf, facesOf } = useLookup();
  const poolOf = (at: number): DraftCopy[] | undefined =>
    at === you.seat ? table.pool : (board?.pools?.[at] ?? seats[at]?.spectated?.pool);
  const [pool, isMine] = [poolOf(seat), seat === you.seat];
  const sideboard = useSavedList(id, "sideboard", table.sideboard);
  const isAside = (copy: DraftCopy): boolean => isMine && sideboard.ids.includes(copy.id);
  const aside = pool?.filter(isAside) ?? [];
  const piles = usePiles(pool?.filter((copy) => !isAside(copy)) ?? []);
  if (!pool) return undefined;

  const move = (moved: DraftCopy): void =>
    sideboard.set(pool.filter((copy) => isAside(copy) !== (copy === moved)).map(({ id }) => id));
  const open = seats.flatMap(({ name }, at) => (poolOf(at) ? [[at, at === you.seat ? "You" : name]] : []));
  const title = isMine ? "Your pool" : `${seats[seat]?.name}'s pool`;
  return (
    <section className="panel stack pool-panel" aria-label={title}>
      <div className="row columns-title">
        <h2>{title}</h2>
        <span className="faint">{counted(pool.length, "card")}</span>
      </div>
      <div className="row">
        <SortChoice />
        {open.length > 1 && (
          <Select
            label="Seat"
            options={Object.fromEntries(open)}
            value={String(seat)}
            onChange={(at) => onSeat(Number(at))}
          />
        )}
      </div>
      <ErrorNote error={sideboard.error} />
      {pool.length === 0 && <p className="faint">The cards that are drafted are listed here.</p>}
      <div className="pool-piles">
        {[...piles, { heading: "Sideboard", copies: aside }]
          .filter(({ copies }) => copies.length > 0)
          .map(({ heading, copies }) => (
            <div key={heading}>
              <h3>
                {heading} <small className="faint">{copies.length}</small>
              </h3>
              <ul aria-label={heading}>
                {copies.map((copy) => (
                  <li key={copy.id}>
                    <ZoomableCard faces={facesOf(copy)} asName>
                      <Notes copy={copy} />
                    </ZoomableCard>
                    <ManaCost cost={cardOf(copy).manaCost} />
                    {isMine && (
                      <button
                        type="button"
                        className="pool-move"
                        title={isAside(copy) ? "Back to the deck" : "To the sideboard"}
                        aria-label={`Move ${facesOf(copy)[0].name} to the ${isAside(copy) ? "deck" : "sideboard"}`}
                        onClick={() => move(copy)}
                      >
                        <Icon name={isAside(copy) ? "plus" : "minus"} />
                      </button>
                    )}
                  </li>
                ))}
              </ul>
            </div>
          ))}
      </div>
    </section>
  );
}
