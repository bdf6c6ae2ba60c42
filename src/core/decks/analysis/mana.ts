import { type Card, COLORS, type Color, type Face } from "../../cards/card.ts";

export const LAND_TYPES: Record<Color, string> = { W: "Plains", U: "Island", B: "Swamp", R: "Mountain", G: "Forest" };

/** How many symbols of a colour are in the costs that a card can be cast for. A hybrid symbol counts for each colour. */
export function pipsOf(card: Card, color: Color): number {
  const symbols = card.faces.flatMap(({ manaCost }) => manaCost.match(/\{[^}]+\}/g) ?? []);
  return symbols.filter((symbol) => symbol.includes(color)).length;
}

/** The colours of mana that a card can produce. A fetch land counts the colours of the `lands` that it can find. */
export function colorsMadeBy(card: Card, lands: readonly Card[]): Color[] {
  const wanted = /^[^\n]*Land/.test(card.typeLine)
    ? /Search your library for (?:an? |up to \w+ )([^.]*?) cards?\b/i.exec(card.faces[0].text)?.[1]
    : undefined;
  const fetched = wanted === undefined ? [] : lands.filter((land) => isFetchedBy(land, wanted));
  return COLORS.filter((color) => [card, ...fetched].some((source) => makes(source, color)));
}

function isFetchedBy({ typeLine }: Card, wanted: string): boolean {
  const types = Object.values(LAND_TYPES).filter((type) => wanted.includes(type));
  if (wanted.includes("basic") && !typeLine.includes("Basic")) return false;
  return types.length > 0 ? types.some((type) => typeLine.includes(type)) : /\bland$/.test(wanted);
}

// Scryfall's own list is missing from some older records, so the text is read where there is none.
function makes({ producedMana, faces }: Card, color: Color): boolean {
  return producedMana.length > 0 ? producedMana.includes(color) : faces.some((face) => givesColor(face, color));
}

export function givesColor({ typeLine, text }: Pick<Face, "typeLine" | "text">, color: Color): boolean {
  const adds = String.raw`\badd [^.]*(\{${color}\}|mana of any (one )?color|any combination of colors)`;
  return typeLine.includes(LAND_TYPES[color]) || new RegExp(adds, "i").test(text);
}
