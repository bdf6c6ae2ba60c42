// Cards in the app's pages: shown, previewed and zoomed.
import { type CSSProperties, type ReactElement, type ReactNode, type SyntheticEvent, useState } from "react";
import { CardPicture } from "../cards/card-picture.tsx";
import type { CardFace, Sides } from "../cards/face.ts";
import { useShowsPictures } from "./catalogue.ts";
import { Dialog } from "./dialog.tsx";
import "./card.css";

const PREVIEW = { width: 250, height: 349, margin: 12 };

/** Shows a card, with its image if images may be loaded. The content security policy allows only https images. */
export function Card({ face }: { face: CardFace }): ReactElement {
  const hasPicture = useShowsPictures() && face.image;
  return <CardPicture face={{ ...face, image: hasPicture ? face.image?.replace(/^http:/i, "https:") : null }} />;
}

/** Shows a card beside `children` while they are hovered or have keyboard focus. */
export function CardPreview({ face, children }: { face: CardFace | undefined; children: ReactNode }): ReactElement {
  const [place, setPlace] = useState<CSSProperties>();
  const show = ({ currentTarget }: SyntheticEvent): void => setPlace(beside(currentTarget.getBoundingClientRect()));
  const hide = (): void => setPlace(undefined);
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only watches the link or button inside it
    <span
      className="previewed"
      onPointerEnter={(event) => event.pointerType === "mouse" && show(event)}
      onFocus={(event) => event.target.matches(":focus-visible") && show(event)}
      onPointerLeave={hide}
      onPointerDown={hide}
      onBlur={hide}
      onKeyDown={hide}
    >
      {children}
      {place && face && (
        <span ref={(span) => span?.showPopover()} popover="manual" className="card-preview" style={place} aria-hidden>
          <Card face={face} />
        </span>
      )}
    </span>
  );
}

function beside({ left, right, top }: DOMRect): CSSProperties {
  const { width, height, margin } = PREVIEW;
  return {
    width,
    left: right + width + 2 * margin < innerWidth ? right + margin : Math.max(margin, left - width - margin),
    top: Math.max(margin, Math.min(top - height / 4, innerHeight - height - margin)),
  };
}

interface ZoomProps {
  /** A card's sides, and then any related cards. */
  faces: Sides;
  onClose(): void;
  /** Notes or buttons, under the cards. */
  children?: ReactNode;
}

export function CardZoom({ faces, onClose, children }: ZoomProps): ReactElement {
  return (
    <Dialog title={faces[0].name} wide={faces.length > 1} onClose={onClose}>
      <div className="card-zoom">
        {[...faces.entries()].map(([at, face]) => (
          <Card key={at} face={face} />
        ))}
      </div>
      {children}
    </Dialog>
  );
}

/** A card, or with `asName` its name alone, that zooms when it is pressed. */
export function ZoomableCard({
  faces,
  asName,
  children,
}: Omit<ZoomProps, "onClose"> & { asName?: boolean }): ReactElement {
  const [isZoomed, setZoomed] = useState(false);
  const [front] = faces;
  return (
    <>
      {asName ? (
        <CardPreview face={front}>
          <button type="button" className="name-button" onClick={() => setZoomed(true)}>
            {front.name}
          </button>
        </CardPreview>
      ) : (
        <button type="button" className="card-button" onClick={() => setZoomed(true)}>
          <Card face={front} />
        </button>
      )}
      {isZoomed && (
        <CardZoom faces={faces} onClose={() => setZoomed(false)}>
          {children}
        </CardZoom>
      )}
    </>
  );
}
