import type { ReactElement } from "react";
import type { Cube, CubeCard, CubeFace } from "../../../core/cube/cube.ts";
import { cubeSidesOf, type Sides } from "../cards/face.ts";
import { ZoomableCard } from "../ui/card.tsx";

/** A card's sides and then the cards related to it, in the reader's language. */
export function facesIn({ cards }: Cube, card: CubeCard): Sides {
  const sides = (each: CubeFace): Sides => cubeSidesOf(each, navigator.language.slice(0, 2));
  const related = card.related.map((other) => (typeof other === "number" ? (cards[other] as CubeCard) : other));
  return [...sides(card), ...related.flatMap(sides)];
}

/** An item of a `card-grid`. */
export function CubeCardItem({ cube, card, caption }: { cube: Cube; card: CubeCard; caption?: string }): ReactElement {
  return (
    <li>
      <ZoomableCard faces={facesIn(cube, card)} />
      {caption && <p className="card-caption">{caption}</p>}
    </li>
  );
}
