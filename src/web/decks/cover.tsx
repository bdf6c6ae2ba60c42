import type { ReactElement } from "react";
import type { Card as CardData } from "../../client/api/paths.ts";
import { sidesOf } from "../cards/face.ts";
import { frameOf } from "../cards/frame.ts";
import { Card } from "../ui/card.tsx";
import { useShowsPictures } from "../ui/catalogue.ts";
import "./cover.css";

/** Fills its container with the cover card on a table in its colours, over its art where there is any. */
export function Cover({ card }: { card: CardData | undefined }): ReactElement {
  const face = card && sidesOf(card)[0];
  const art = useShowsPictures() && card?.image_uris?.art_crop;
  const [from, to] = face ? frameOf(face).tints.map((tint) => `var(--mana-${tint})`) : [];
  return (
    <div className="cover" style={{ ["--from" as string]: from, ["--to" as string]: to }} aria-hidden="true">
      {art && <img src={art} alt="" loading="lazy" referrerPolicy="no-referrer" />}
      <div className="cover-cards">
        <i />
        <i />
        {face && <Card face={face} />}
      </div>
    </div>
  );
}
