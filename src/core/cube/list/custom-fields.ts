// The fields of a custom card and of its faces.

import { COLORS, type Color } from "../../cards/card.ts";
import { listed, quoted } from "../../text/words.ts";
import { type CubeCard, type CubeFace, RARITIES } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { blankFace } from "./blank-card.ts";
import {
  type Field,
  type Fields,
  flag,
  imageAddress,
  later,
  listOf,
  number,
  objectOf,
  recordOf,
  refuse,
  text,
  textOrNumber,
} from "./fields.ts";
import type { Findings } from "./findings.ts";
import type { Json } from "./json.ts";
import { manaCost } from "./mana-cost.ts";
import { typesOf } from "./official.ts";

const BEST_RATING = 5;
const LONGEST_NAME = 500;

const name: Field<string> = (json, what, findings) =>
  typeof json.value === "string" && json.value.trim() !== "" && json.value.length <= LONGEST_NAME
    ? json.value.trim()
    : refuse(json, what, `text of 1 to ${LONGEST_NAME} characters`, findings);

const color: Field<Color> = (json, what, findings) =>
  COLORS.find((color) => color === json.value) ?? refuse(json, what, listed(COLORS.map(quoted), "or"), findings);

const rarity: Field<CubeCard["rarity"]> = (json, what, findings) => {
  const written = text(json, what, findings);
  if (written === undefined) return undefined;
  const lower = written.trim().toLowerCase();
  const read =
    RARITIES.find((rarity) => lower !== "" && (lower.startsWith(rarity) || rarity.startsWith(lower))) ??
    (findings.nearest(lower, new Set(RARITIES)) as CubeCard["rarity"] | undefined) ??
    "special";
  if (read !== written) {
    findings.warn(json.line, `The rarity ${quoted(written)} is read as "${read}". Use ${listed(RARITIES, "or")}.`);
  }
  return read;
};

const rating: Field<number> = (json, what, findings) => {
  const written = number(json, what, findings);
  if (written === undefined) return undefined;
  const read = Math.min(BEST_RATING, Math.max(0, written));
  if (read !== written)
    findings.warn(json.line, `A rating goes from 0 to ${BEST_RATING}, so ${written} is read as ${read}.`);
  return read;
};

/** A fault in such a field changes only how the card looks, so it is a warning, and the value is left out. */
function cosmetic<T>(field: Field<T>): Field<T> {
  return (json, what, findings) => findings.leniently(() => field(json, what, findings));
}

const FACE = {
  name,
  mana_cost: cosmetic(manaCost),
  type: cosmetic(text),
  subtypes: cosmetic(listOf(text)),
  oracle_text: cosmetic(text),
  power: cosmetic(textOrNumber),
  toughness: cosmetic(textOrNumber),
  loyalty: cosmetic(textOrNumber),
  layout: cosmetic(text),
  image: cosmetic(imageAddress),
  image_uris: cosmetic(recordOf(imageAddress)),
  printed_names: cosmetic(recordOf(text)),
};
// Set editors export a token or a second face with an empty name.
const faceFields = objectOf("card field", { ...FACE, name: text }, ["name"]);

export const face: Field<CubeFace> = (json, what, findings) => {
  const fields = faceFields(json, what, findings);
  return fields?.name === undefined ? undefined : faceFrom(fields, blankFace(fields.name), json, findings);
};

const setOrNumber: Field<string> = (json, what, findings) => {
  const value = textOrNumber(json, what, findings);
  const most = CUBE_LIMITS.printingLength;
  return value && value.length > most ? refuse(json, what, `at most ${most} characters long`, findings) : value;
};

export const cardFields = objectOf(
  "card field",
  {
    ...FACE,
    colors: cosmetic(listOf(color)),
    set: setOrNumber,
    collector_number: setOrNumber,
    rarity,
    rating,
    foil: cosmetic(flag),
    in_booster: flag,
    back: cosmetic(face),
    related_cards: listOf(later),
    draft_effects: listOf(later),
  },
  ["name"],
);

/** What `fields` leaves out is taken from `base`. */
export function faceFrom(fields: Fields<typeof FACE>, base: CubeFace, json: Json, findings: Findings): CubeFace {
  const images = json.fields?.get("image_uris");
  if (fields.image && fields.image_uris) {
    findings.warn(
      images?.line ?? json.line,
      'This card has both "image" and "image_uris", so "image" is used. Remove one.',
    );
  } else if (images?.fields && !images.fields.has("en")) {
    findings.warn(images.line, '"image_uris" needs "en", the image that stands in for any other language. Add it.');
  }
  const types = fields.type === undefined ? undefined : typesOf(fields.type);
  return {
    name: fields.name ?? base.name,
    manaCost: fields.mana_cost ?? base.manaCost,
    type: types?.type ?? base.type,
    subtypes: fields.subtypes ?? (types?.subtypes.length ? types.subtypes : base.subtypes),
    text: fields.oracle_text ?? base.text,
    power: fields.power ?? base.power,
    toughness: fields.toughness ?? base.toughness,
    loyalty: fields.loyalty ?? base.loyalty,
    layout: fields.layout ?? base.layout,
    images: fields.image ? { en: fields.image } : (withEnglish(fields.image_uris) ?? base.images),
    printedNames: fields.printed_names ?? base.printedNames,
  };
}

function withEnglish(images: Record<string, string> | undefined): Record<string, string> | undefined {
  const [first] = Object.values(images ?? {});
  return images && first ? { en: first, ...images } : images;
}
