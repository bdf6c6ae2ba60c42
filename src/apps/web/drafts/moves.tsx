import { Fragment, type ReactElement } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { useLookup } from "./copies.tsx";
import "./side-panels.css";

/** The latest moves on a board, newest first. */
export function Moves({ table: { board, seats, you } }: { table: DraftTable }): ReactElement | undefined {
  const { facesOf } = useLookup();
  if (!board?.moves.length) return undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and may hold nothing else that takes the focus
    <section className="panel moves" aria-label="Latest moves" tabIndex={0}>
      <ul>
        {[...board.moves.entries()].toReversed().map(([at, { seat, text, cards }]) => (
          <li key={at}>
            <b>{seat === you.seat ? "You" : seats[seat]?.name}</b> {text}{" "}
            {cards.map((copy, place) => (
              <Fragment key={copy.id}>
                {place > 0 && ", "}
                <ZoomableCard faces={facesOf(copy)} asName />
              </Fragment>
            ))}
          </li>
        ))}
      </ul>
    </section>
  );
}
