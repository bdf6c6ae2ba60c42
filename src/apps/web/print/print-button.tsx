import type { ReactElement } from "react";
import { navigate } from "wouter/use-browser-location";
import type { Sides } from "../cards/face.ts";

/** Copies of a card to print. Without `sides`, the print page looks the card up in the catalogue. */
export interface PrintedCard {
  name: string;
  count: number;
  cardId?: string;
  set?: string;
  sides?: Sides;
}

export interface PrintJob {
  title: string;
  cards: readonly PrintedCard[];
}

/** Opens the print page. The cards travel in the history entry, so they survive a reload. */
function openPrintPage(print: PrintJob): void {
  navigate("/print", { state: { print } });
}

export function PrintButton({ label = "Print", ...job }: PrintJob & { label?: string }): ReactElement {
  return (
    <button type="button" className="button" disabled={job.cards.length === 0} onClick={() => openPrintPage(job)}>
      {label}
    </button>
  );
}
