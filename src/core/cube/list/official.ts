// Looks up official cards in the catalogue and converts them to cube cards.
import { type Card, type Face, isDeckCard, type Printing } from "../../cards/card.ts";
import { type Catalogue, rowsOf } from "../../cards/catalogue.ts";
import { imageUrl, usualPrinting } from "../../cards/printings.ts";
import { isOtherCode } from "../../cards/set-codes.ts";
import { compareText, partitionPoint } from "../../text/order.ts";
import { type CubeCard, type CubeFace, RARITIES } from "../cube.ts";
import { blankCard } from "./blank-card.ts";
import type { Wanted } from "./card-line.ts";
import { officialEffects } from "./official-effects.ts";

export interface CardPrinting {
  card: Card;
  printing: Printing;
}

export interface Official extends CardPrinting {
  /** False if no printing has the requested set or number, so that another printing was used. */
  isExact: boolean;
}

/** Arena's codes for two sets. */
const SET_ALIASES = new Map([
  ["dar", "dom"],
  ["conf", "con"],
]);

export const setCode = (written: string): string => SET_ALIASES.get(written.toLowerCase()) ?? written.toLowerCase();

export function byNumber(a: Printing, b: Printing): number {
  const numeral = ({ number }: Printing): number => Number(/^\d+/.exec(number)?.[0] ?? Number.MAX_SAFE_INTEGER);
  return numeral(a) - numeral(b) || compareText(a.number, b.number);
}

/** Using a set to choose among cards of the same name scans all their printings, so each list gets a limited number. */
const MAX_HINTS = 2_000;

interface Printings {
  usual: Printing;
  /** The lowest-numbered printing by set, by number, and by both. Made when first needed. */
  index?: Map<string, Printing>;
}

const keyOf = (set = "", number = ""): string => `${set} ${number.toLowerCase()}`;

export function officialFinder(catalogue: Catalogue): (wanted: Wanted) => Official | undefined {
  const cards = new Map<string, Card | undefined>();
  const known = new Map<Card, Printings>();
  let hints = 0;

  const named = (name: string, hint?: Omit<Wanted, "name">): Card | undefined => {
    const whole = catalogue.find(name, hint);
    if (whole || !name.includes(" //")) return whole;
    const front = catalogue.find(name.split(" //", 1)[0] as string, hint);
    return front && isDeckCard(front) ? front : undefined;
  };
  const printed = (card: Card, set?: string, number?: string): Official => {
    const printings = known.get(card) ?? { usual: usualPrinting(catalogue.printings(card)) as Printing };
    known.set(card, printings);
    if (!set && !number) return { card, printing: printings.usual, isExact: true };
    printings.index ??= new Map(
      catalogue
        .printings(card)
        .toSorted((a, b) => byNumber(b, a))
        .flatMap((each) =>
          [keyOf(each.set), keyOf("", each.number), keyOf(each.set, each.number)].map((key) => [key, each] as const),
        ),
    );
    const isOwnCode = !set || printings.index.has(keyOf(set));
    const code = isOwnCode ? set : (catalogue.printings(card).find((each) => isOtherCode(set, each.set))?.set ?? set);
    const exact = printings.index.get(keyOf(code, number));
    return {
      card,
      printing: exact ?? printings.index.get(keyOf(code)) ?? printings.usual,
      isExact: exact !== undefined,
    };
  };

  return ({ name, set: written, number }) => {
    if (!cards.has(name)) cards.set(name, named(name));
    const card = cards.get(name);
    if (!card) return undefined;
    const set = written && setCode(written);
    const official = printed(card, set, number);
    if (official.isExact || !set || ++hints > MAX_HINTS) return official;
    return printed(named(name, { set, number }) ?? card, set, number);
  };
}

/** Finds the printings whose `field` has one of the `wanted` values, with their cards. */
export function printingsWith(catalogue: Catalogue, field: "id" | "set", wanted: ReadonlySet<string>): CardPrinting[] {
  const { snapshot, cardAt, printingAt } = rowsOf(catalogue);
  const { firstPrinting } = snapshot;
  const column = snapshot.tables.printings[field];
  const isWanted = column.values().map((value) => wanted.has(value));
  const found: CardPrinting[] = [];
  column.codes.forEach((code, row) => {
    if (!isWanted[code]) return;
    const card = partitionPoint(firstPrinting.length, (at) => (firstPrinting[at] as number) <= row) - 1;
    found.push({ card: cardAt(card), printing: printingAt(row) });
  });
  return found;
}

export function officialCard({ card, printing }: CardPrinting): CubeCard {
  const [front, second] = card.faces;
  const hasBack = second && (printing.imageSides > 1 || card.layout === "transform" || card.layout === "modal_dfc");
  const faceOf = (face: Face, side: number): CubeFace => {
    const image = imageUrl(printing, "normal", side);
    const { name, manaCost, text, power, toughness, loyalty } = face;
    const images: CubeFace["images"] = image ? { en: image } : {};
    const stats = { power, toughness, loyalty };
    return { name, manaCost, ...typesOf(face.typeLine), text, ...stats, layout: card.layout, images, printedNames: {} };
  };
  const halves = second &&
    !hasBack && { manaCost: card.manaCost, text: card.faces.map(({ text }) => text).join("\n//\n") };
  const own: Partial<CubeCard> = {
    name: card.name,
    id: printing.id,
    rarity: RARITIES.find((rarity) => rarity === printing.rarity) ?? "special",
    colors: card.colors,
    manaValue: card.manaValue,
    edhrecRank: card.edhrecRank,
    back: hasBack ? faceOf(second, 1) : null,
    effects: officialEffects(card.name),
  };
  return Object.assign(
    blankCard("catalogue", card.name, printing.set, printing.number),
    faceOf(front, 0),
    halves || {},
    own,
  );
}

/** "Creature — Human Cleric" as its type and its subtypes. */
export function typesOf(typeLine: string): Pick<CubeFace, "type" | "subtypes"> {
  const [type = "", subtypes = ""] = typeLine.split(/—| [-–] /, 2);
  return { type: type.trim(), subtypes: subtypes.split(/\s+/).filter(Boolean) };
}
