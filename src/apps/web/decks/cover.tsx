import type { ReactElement } from "react";
import type { Card as CardData } from "../../../adapters/client/api/paths.ts";
import { CardPicture } from "../cards/card-picture.tsx";
import { sidesOf } from "../cards/face.ts";
import { frameOf } from "../cards/frame.ts";
import { useShowsPictures } from "../ui/catalogue.ts";
import "./cover.css";

/**
 * Fills its container with the cover card's art, or with a text card if there is no art. Scryfall asks that art is
 * credited and not recoloured, and that card images are not cropped, so the cropped card here is always a text card.
 */
export function Cover({ card }: { card: CardData | undefined }): ReactElement {
  const face = card && sidesOf(card)[0];
  const art = useShowsPictures() && card?.artist && card.image_uris?.art_crop;
  const [from, to] = face ? frameOf(face).tints.map((tint) => `var(--mana-${tint})`) : [];
  return (
    <div className="cover" style={{ ["--from" as string]: from, ["--to" as string]: to }} aria-hidden="true">
      <div className="cover-cards">
        <i />
        <i />
        {face && <CardPicture face={{ ...face, image: null }} />}
      </div>
      {art && (
        <figure key={art}>
          <img
            src={art}
            alt=""
            loading="lazy"
            referrerPolicy="no-referrer"
            onError={({ currentTarget }) => currentTarget.parentElement?.setAttribute("hidden", "")}
          />
          <figcaption>
            <span>Art: {card.artist},</span> <span>© Wizards of the Coast</span>
          </figcaption>
        </figure>
      )}
    </div>
  );
}
