import type { Card, Face, Printing } from "../../cards/card.ts";
import { type Catalogue, foreignNamesOf } from "../../cards/catalogue.ts";
import { LANGUAGES } from "../../cards/foreign-names.ts";
import { imageUrl } from "../../cards/printings.ts";
import { rulingsOf } from "../../cards/side-files/rulings.ts";
import { titleCase } from "../../text/words.ts";
import type { CardSet } from "../sets.ts";
import type { MtgCard, MtgSet } from "./shapes.ts";

const SUPERTYPES = new Set(["Basic", "Elite", "Host", "Legendary", "Ongoing", "Snow", "World"]);
/** The place of a UUID's version digit. */
const VERSION_AT = 14;

export function splitTypes(typeLine: string): Record<"supertypes" | "types" | "subtypes", string[]> {
  const [before = "", after = ""] = typeLine.split(" — ");
  const words = before.split(" ").filter(Boolean);
  return {
    supertypes: words.filter((word) => SUPERTYPES.has(word)),
    types: words.filter((word) => !SUPERTYPES.has(word)),
    // A plane has one subtype of several words, and so does one kind of creature.
    subtypes: words.includes("Plane") ? [after].filter(Boolean) : (after.match(/Time Lord|\S+/g) ?? []),
  };
}

/**
 * Makes an id for one face. The first face uses Scryfall's id; later faces replace its version digit with 9, a, b and
 * so on.
 */
export function faceId(printingId: string, face: number): string {
  return face === 0
    ? printingId
    : printingId.slice(0, VERSION_AT) + (8 + face).toString(16) + printingId.slice(VERSION_AT + 1);
}

/** What the ids of all faces of a printing have in common. */
export function idStem(id: string): string {
  return id.slice(0, VERSION_AT) + id.slice(VERSION_AT + 1);
}

/** Builds the record for face `at` of a printing. `siblings` are all printings of the card. */
export function cardRecord(
  card: Card,
  printing: Printing,
  at: number,
  siblings: readonly Printing[],
  catalogue: Catalogue,
): MtgCard {
  const face = card.faces[at] as Face;
  const { supertypes, types, subtypes } = splitTypes(face.typeLine);
  const optional = {
    names: card.faces.length > 1 ? card.faces.map(({ name }) => name) : null,
    manaCost: face.manaCost,
    colors: face.colors,
    colorIdentity: card.colorIdentity,
    supertypes,
    subtypes,
    text: face.text,
    flavor: printing.flavorTexts[at],
    power: face.power,
    toughness: face.toughness,
    loyalty: face.loyalty,
    multiverseid: (printing.multiverseIds[at] ?? printing.multiverseIds[0])?.toString(),
    imageUrl: imageUrl(printing, "normal", printing.imageSides > 1 ? at : 0),
    variations: siblings
      .filter(({ set, id }) => set === printing.set && id !== printing.id)
      .map(({ id }) => faceId(id, at)),
    watermark: printing.watermark,
    border: printing.border,
    reserved: card.reserved,
    releaseDate: printing.releasedAt,
    rulings: rulingsOf(catalogue, card.oracleId)?.map(({ date, text }) => ({ date, text })),
    foreignNames: foreignNamesOf(catalogue, card.oracleId)?.map(({ language, name }) => ({
      name,
      language: LANGUAGES[language] ?? titleCase(language),
    })),
    legalities: Object.entries(card.legalities)
      .filter(([, status]) => status !== "not_legal")
      .map(([format, status]) => ({ format: titleCase(format), legality: titleCase(status) })),
  };
  return {
    // The Rust client cannot decode a card without these, so they are sent even when empty.
    name: card.name,
    layout: card.layout,
    cmc: card.manaValue,
    type: face.typeLine,
    types,
    rarity: titleCase(printing.rarity),
    set: printing.set.toUpperCase(),
    setName: printing.setName,
    artist: printing.artist,
    number: printing.number,
    printings: [...new Set(siblings.map(({ set }) => set.toUpperCase()))].sort(),
    ...Object.fromEntries(
      Object.entries(optional).filter(([, value]) => (Array.isArray(value) ? value.length > 0 : value)),
    ),
    id: faceId(printing.id, at),
  };
}

export function setRecord({ code, name, type, releasedAt, digital }: CardSet, block?: string | null): MtgSet {
  return {
    code: code.toUpperCase(),
    name,
    type,
    releaseDate: releasedAt,
    onlineOnly: digital,
    ...(block && { block }),
  };
}
