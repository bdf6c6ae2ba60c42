// Shows the results of draft effects: announcements, face-up cards and the player's own notes.
import type { ReactElement, ReactNode } from "react";
import type { DraftCopy, DraftTable } from "../../../adapters/client/api/paths.ts";
import { ZoomableCard } from "../ui/card.tsx";
import { Notes, useLookup } from "./copies.tsx";

export function EffectLog({ table: { seats, pool, news, you } }: { table: DraftTable }): ReactElement | undefined {
  const { facesOf, noteText } = useLookup();
  const named = (copy: DraftCopy): ReactElement => <ZoomableCard faces={facesOf(copy)} asName />;
  const who = (seat: number): string | undefined => (seat === you.seat ? "You" : seats[seat]?.name);
  const lists: Record<string, ReactNode[]> = {
    "At the table": news.toReversed().map(({ id, seat, verb, card, notes, isPrivate }) => (
      <li key={id}>
        {who(seat)} {verb} {named(card)} <span className="faint">{notes.map(noteText).join(" · ")}</span>{" "}
        {isPrivate && <span className="tag">Private</span>}
      </li>
    )),
    "Face up": seats.flatMap(({ faceUp }, seat) =>
      faceUp.map((copy) => (
        <li key={copy.id}>
          {named(copy)} <span className="faint">{who(seat)}</span>
        </li>
      )),
    ),
    "Your notes": pool
      .filter(({ notes }) => notes?.length)
      .map((copy) => (
        <li key={copy.id}>
          {named(copy)} <Notes copy={copy} />
        </li>
      )),
  };
  const shown = Object.entries(lists).filter(([, items]) => items.length > 0);
  if (shown.length === 0) return undefined;
  return (
    <div className="panel padded happenings">
      {shown.map(([title, items], at) => (
        <section key={title} aria-live={at === 0 ? "polite" : undefined}>
          <h2 className="eyebrow">{title}</h2>
          <ul>{items}</ul>
        </section>
      ))}
    </div>
  );
}
