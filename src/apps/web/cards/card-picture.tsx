import type { CSSProperties, ReactElement } from "react";
import { type CardFace, cornerOf } from "./face.ts";
import { frameOf } from "./frame.ts";
import { ManaCost } from "./mana-cost.tsx";
import { RulesText } from "./rules-text.tsx";
import "./card-picture.css";
import "./text-card.css";

/**
 * Shows a card at the width of its container. The image covers a text version of the card, which is visible if the
 * image is missing or fails to load. The app's pages use `Card`, which also omits images while offline.
 */
export function CardPicture({ face }: { face: CardFace }): ReactElement {
  return (
    <span className="card" data-foil={face.foil || undefined}>
      <TextCard face={face} />
      {face.image && <img key={face.image} src={face.image} alt="" loading="lazy" referrerPolicy="no-referrer" />}
    </span>
  );
}

function TextCard({ face }: { face: CardFace }): ReactElement {
  // The title shows only the first half of a split card. The second half is in the rules text.
  const [name = "", manaCost = ""] = [face.name, face.manaCost].map((whole) => whole?.split(" // ")[0]);
  const { typeLine = "", text = "", rarity } = face;
  const { frame, tints, emblem, scene } = frameOf(face);
  const corner = cornerOf(face);
  const style = {
    "--frame": `var(--mana-${frame})`,
    "--from": `var(--mana-${tints[0]})`,
    "--to": `var(--mana-${tints[1]})`,
    // The style sheet uses these lengths, in characters, to choose font sizes that fit.
    "--name-length": name.length + 2.8 * (manaCost.split("{").length - 1),
    "--type-length": typeLine.length,
    "--text-length": text.length + 18 * text.split("\n").length,
  } as CSSProperties;
  return (
    <span className="text-card" style={style}>
      <span className="text-card-title">
        <span>{name}</span> <ManaCost cost={manaCost} />
      </span>
      <span className="text-card-art" data-scene={scene}>
        <i className={`ms ms-${emblem}`} aria-hidden="true" />
      </span>
      <span className="text-card-type" data-rarity={rarity}>
        <span>{typeLine}</span>
      </span>
      <span className="text-card-rules">
        <RulesText text={text} />
      </span>
      {corner && <span className="text-card-corner">{corner}</span>}
    </span>
  );
}
