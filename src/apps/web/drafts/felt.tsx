// The surface that a pack or a board lies on, with the bar that says what to do.
import { type KeyboardEvent, type ReactElement, type ReactNode, useEffect, useRef } from "react";
import type { DraftTable } from "../../../adapters/client/api/paths.ts";
import { listed } from "../../../core/text/words.ts";
import { Countdown } from "./seats.tsx";
import type { TableProps } from "./use-table.ts";
import "./pack.css";

interface Props extends TableProps {
  label?: string;
  /** What the player should do. It is shown only while it is their turn. */
  advice?: ReactNode;
  /** The bar's buttons, and any options above them. */
  buttons?: ReactNode;
  options?: ReactNode;
  children: ReactNode;
}

export function Felt({ live, table, label = "The board", advice, buttons, options, children }: Props): ReactElement {
  const promptId = table.prompts.at(-1)?.id;
  const left = table.seats[table.you.seat ?? -1]?.millisecondsLeft ?? null;

  // The last turn's buttons may be gone, so keyboard focus moves to the new cards.
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (!promptId || !document.activeElement?.contains(section.current)) return;
    section.current?.focus({ preventScroll: true });
    if (!table.board && (section.current?.getBoundingClientRect().top ?? 0) < 0) scrollTo(0, 0);
  }, [promptId, !table.board]);

  return (
    <section
      ref={section}
      className="felt"
      aria-label={label}
      aria-busy={live.pending.includes(promptId ?? "")}
      data-prompt={promptId}
      tabIndex={-1}
      onKeyDown={moveFocus}
    >
      <div className="felt-cards">{children}</div>
      <div className="pick-bar">
        {options}
        <p aria-live="polite">{promptId ? advice : standingOf(table)}</p>
        {left !== null && <Countdown endsAt={live.receivedAt + left} />}
        {buttons}
      </div>
    </section>
  );
}

function standingOf({ status, seats, you }: DraftTable): string {
  if (status === "paused") return "The host has paused the draft.";
  const waiting = `Waiting for ${listed(seats.filter(({ isAsked }) => isAsked).map(({ name }) => name))}.`;
  return seats[you.seat ?? -1]?.isBot ? `A bot is picking for you. ${waiting}` : waiting;
}

/** Moves from card to card with the arrow keys. */
function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const { key, target, currentTarget } = event;
  if (!key.startsWith("Arrow") || event.altKey || (target as Element).closest("input, select, dialog")) return;
  const cards = [...currentTarget.querySelectorAll<HTMLElement>(".card-button")];
  const at = cards.indexOf(target as HTMLElement);
  const sign = key === "ArrowLeft" || key === "ArrowUp" ? -1 : 1;
  const isAcross = key === "ArrowLeft" || key === "ArrowRight";
  event.preventDefault();
  (at < 0 ? cards[0] : isAcross ? cards[at + sign] : nearestInNextRow(cards, target as HTMLElement, sign))?.focus();
}

function nearestInNextRow(cards: HTMLElement[], from: HTMLElement, sign: number): HTMLElement | undefined {
  const { x, y, height } = from.getBoundingClientRect();
  const placed = cards.map((card) => {
    const box = card.getBoundingClientRect();
    return { card, down: sign * (box.y - y), distance: Math.hypot(box.x - x, box.y - y) };
  });
  return placed.filter(({ down }) => down > height / 2).sort((a, b) => a.distance - b.distance)[0]?.card;
}
