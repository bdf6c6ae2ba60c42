import type { Color, Face } from "../../../core/cards/card.ts";
import type { CubeCard, CubeFace } from "../../../core/cube/cube.ts";

/** The data needed to show one side of a card. Only the name is required. */
export interface CardFace {
  name: string;
  manaCost?: string;
  typeLine?: string;
  /** A line of "//" separates the halves of a split card. */
  text?: string;
  power?: string | null;
  toughness?: string | null;
  /** A planeswalker's loyalty or a battle's defence. */
  loyalty?: string | null;
  /** Defaults to the colours in the mana cost. */
  colors?: readonly Color[];
  rarity?: string;
  image?: string | null;
  foil?: boolean;
  /** The Mana font glyph that a text card shows in place of art. Defaults to the card type's glyph. */
  emblem?: string;
}

/** The front, and the back if the card has one. */
export type Sides = [CardFace, ...CardFace[]];

interface OfficialCard {
  name: string;
  layout: string;
  manaCost: string;
  colors: readonly Color[];
  faces: readonly Omit<Face, "colorIndicator">[];
  rarity?: string;
  image_uris?: { normal: string } | null;
  back_image_uris?: { normal: string } | null;
}

/** Returns the text in a card's lower corner: power and toughness ("2/3"), loyalty or defence. */
export function cornerOf({ power, toughness, loyalty, defense }: Partial<Face>): string | null | undefined {
  return power || toughness ? `${power ?? ""}/${toughness ?? ""}` : (loyalty ?? defense);
}

const TWO_SIDED = /^(transform|modal_dfc|double_faced_token|reversible_card)$/;

/** Returns the sides to display for a card from the API or the catalogue. */
export function sidesOf(card: OfficialCard): Sides {
  const { faces, rarity, image_uris, back_image_uris } = card;
  const images = [image_uris?.normal, back_image_uris?.normal];
  const sides = faces.map((face, at) => ({
    ...face,
    loyalty: face.loyalty ?? face.defense,
    rarity,
    image: images[at],
  }));
  const [front, ...others] = sides;
  if (others.length === 0 || back_image_uris || TWO_SIDED.test(card.layout)) return sides as CardFace[] as Sides;
  const halves = others.map(({ name, manaCost, text }) => `${name} ${manaCost}\n${text}`);
  const text = [front?.text, ...halves].join("\n//\n");
  return [{ name: card.name, ...front, colors: card.colors, text }];
}

/** Returns the sides of a cube card, draft card or related card. `language` selects a custom card's name and image. */
export function cubeSidesOf(card: CubeFace & Partial<CubeCard>, language = "en"): Sides {
  const { back, colors, rarity, foil } = card;
  const side = ({ type, subtypes, images, printedNames, ...face }: CubeFace): CardFace => ({
    ...face,
    name: printedNames[language] ?? face.name,
    text: withHalvesNamed(face),
    typeLine: subtypes.length > 0 ? `${type} — ${subtypes.join(" ")}` : type,
    colors,
    rarity,
    foil,
    image: images[language] ?? images.en ?? Object.values(images)[0],
  });
  return back ? [side(card), side(back)] : [side(card)];
}

function withHalvesNamed({ name, manaCost, text }: Pick<CubeFace, "name" | "manaCost" | "text">): string {
  const [names, costs] = [name.split(" // "), manaCost.split(" // ")];
  const named = (half: string, at: number): string =>
    at > 0 && names[at] ? `${names[at]} ${costs[at] ?? ""}\n${half}` : half;
  return text.split("\n//\n").map(named).join("\n//\n");
}
