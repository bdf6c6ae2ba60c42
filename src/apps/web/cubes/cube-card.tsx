import type { ReactElement } from "react";
import type { Cube, CubeCard, CubeFace } from "../../../core/cube/cube.ts";
import { cubeSidesOf, type Sides } from "../cards/face.ts";
import { ZoomableCard } from "../ui/card.tsx";

/** Returns a card's sides followed by its related cards, in the user's language. */
export function facesIn({ cards }: Pick<Cube, "cards">, card: CubeCard): Sides {
  const sides = (each: CubeFace): Sides => cubeSidesOf(each, navigator.language.slice(0, 2));
  const related = card.related.map((other) => (typeof other === "number" ? (cards[other] as CubeCard) : other));
  return [...sides(card), ...related.flatMap(sides)];
}

/** One card in a `card-grid` list. */
export function CubeCardItem({ cube, card, caption }: { cube: Cube; card: CubeCard; caption?: string }): ReactElement {
  return (
    <li>
      <ZoomableCard faces={facesIn(cube, card)} />
      {caption && <p className="card-caption">{caption}</p>}
    </li>
  );
}
