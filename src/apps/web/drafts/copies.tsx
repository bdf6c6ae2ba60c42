// A draft's cards: each copy refers to a card that was sent once.
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import type { DraftCard, DraftCopy, DraftFace, DraftNote, DraftTable } from "../../../adapters/client/api/paths.ts";
import { cubeSidesOf, type Sides } from "../cards/face.ts";
import { CardZoom } from "../ui/card.tsx";

export const Known = createContext<Pick<DraftTable, "cards" | "seats" | "look"> | null>(null);

export interface Lookup extends Pick<DraftTable, "look"> {
  cardOf(copy: DraftCopy): DraftCard;
  /** Its sides and then the cards related to it, in the reader's language. */
  facesOf(copy: DraftCopy): Sides;
  noteText(note: DraftNote): string;
}

export function useLookup(): Lookup {
  const { cards, seats, look } = use(Known) as DraftTable;
  const cardOf = ({ card }: DraftCopy): DraftCard => cards[card] as DraftCard;
  const sidesOf = (face: DraftFace, foil?: boolean): Sides =>
    cubeSidesOf({ ...face, foil }, navigator.language.slice(0, 2));
  return {
    look,
    cardOf,
    facesOf(copy) {
      const { related, ...card } = cardOf(copy);
      return [...sidesOf(card, copy.foil), ...related.flatMap((face) => sidesOf(face))];
    },
    noteText: ({ label, text, seat }) =>
      seat === undefined ? [label, text].filter(Boolean).join(": ") : `${label} ${seats[seat]?.name}`,
  };
}

/** A way to zoom in on a copy, and the dialog to put in the page. */
export function useZoom(): [zoom: (copy: DraftCopy) => void, dialog: ReactNode] {
  const [copy, setCopy] = useState<DraftCopy>();
  const { facesOf } = useLookup();
  const dialog = copy && (
    <CardZoom faces={facesOf(copy)} onClose={() => setCopy(undefined)}>
      <Notes copy={copy} />
    </CardZoom>
  );
  return [setCopy, dialog];
}

export function Notes({ copy: { facing, notes = [] } }: { copy: DraftCopy }): ReactElement {
  const { noteText } = useLookup();
  return <span className="faint">{[...(facing ? [`Face ${facing}`] : []), ...notes.map(noteText)].join(" · ")}</span>;
}
