// Looks up the card for each copy in a draft. The server sends each card once, and copies refer to it.
import { createContext, type ReactElement, type ReactNode, use, useState } from "react";
import type { DraftCard, DraftCopy, DraftFace, DraftNote, DraftTable } from "../../../adapters/client/api/paths.ts";
import { cubeSidesOf, type Sides } from "../cards/face.ts";
import { CardZoom } from "../ui/card.tsx";

export const DraftCardsContext = createContext<Pick<DraftTable, "cards" | "seats" | "look"> | null>(null);

export interface Lookup extends Pick<DraftTable, "look"> {
  cardOf(copy: DraftCopy): DraftCard;
  /** Returns a copy's sides followed by its related cards, in the user's language. */
  facesOf(copy: DraftCopy): Sides;
  noteText(note: DraftNote): string;
}

export function useLookup(): Lookup {
  const { cards, seats, look } = use(DraftCardsContext) as DraftTable;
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

/** Returns a function that zooms in on a copy, and the zoom dialog, which the caller must render. */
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
