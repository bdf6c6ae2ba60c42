// Chooses the frame, colours and emblem of a card that is shown without an image.

import { COLORS, type Color } from "../../../core/cards/card.ts";
import { mainTypeOf } from "../../../core/cards/classify.ts";
import type { CardFace } from "./face.ts";

const BASIC_TYPES = { W: "Plains", U: "Island", B: "Swamp", R: "Mountain", G: "Forest" };
const SCENES = 6;

interface Frame {
  /** A colour's letter, "gold", "land" or "c". */
  frame: string;
  /** The two colours of the gradient in the art box. */
  tints: [string, string];
  /** A glyph of the Mana font. */
  emblem: string;
  /** The background pattern of the art box. A card name always gets the same pattern. */
  scene: number;
}

export function frameOf({ name, manaCost = "", typeLine = "", text = "", colors, emblem }: CardFace): Frame {
  const type = mainTypeOf(typeLine);
  const isLand = type === "Land";
  const makes = (color: Color): boolean => typeLine.includes(BASIC_TYPES[color]) || text.includes(`{${color}}`);
  const own = isLand ? COLORS.filter(makes) : (colors ?? COLORS.filter((color) => manaCost.includes(color)));
  const letters = own.map((color) => color.toLowerCase());
  const frame = isLand ? "land" : letters.length > 1 ? "gold" : (letters[0] ?? "c");
  const [first = frame, second = first] = letters.length > 2 ? ["gold"] : letters;
  return {
    frame,
    tints: [first, second],
    emblem: emblem ?? (isLand && letters.length === 1 ? first : (type?.toLowerCase() ?? "multicolor")),
    scene: [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % SCENES,
  };
}
