// What a card is while a deck is being built, which is not always what its front face says.
import type { Card } from "./card.ts";

/** The types and subtypes that a card has outside the game: both halves' for a split card, and the front's otherwise. */
export function typesInDeck(card: Card): string {
  const [{ name, typeLine, text }] = card.faces;
  if (card.layout === "split") return card.faces.map((face) => face.typeLine).join(" ");
  // Grist is a creature everywhere but on the battlefield.
  const [, subject = "", added] =
    /^As long as (.+) isn't on the battlefield, it's an? [\d/]+ (.*) creature\b/m.exec(text) ?? [];
  return added && name.startsWith(subject) ? `Creature ${typeLine} ${added}` : typeLine;
}

export function hasEveryCreatureType({ keywords, faces: [{ name, text }] }: Card): boolean {
  const lines = text.split("\n");
  return (
    lines.some((line) => line.startsWith(`${name} is every creature type`)) ||
    (keywords.includes("Changeling") && lines.some((line) => /^(?:[\w ]+, )*changeling\b/i.test(line)))
  );
}

const ACTIVATED_KEYWORD =
  /(?:^|[,;—] )(?:Equip|Crew|(?:(?:Basic|Artifact) )?\w*cycling|Reconfigure|(?:Commander )?ninjutsu|Unearth|Outlast|Level up|Saddle|Station|Fortify|Embalm|Eternalize|Scavenge|Encore|Transmute|Transfigure|Craft|Reinforce|Aura swap|Augment)\b(?! (?:abilit|costs?\b))/im;
const BASIC_LAND_TYPE = /\bLand\b.*—.*\b(?:Plains|Island|Swamp|Mountain|Forest)\b/;

/** Reminder text does not count, and nor does an ability in quotes, which the card only grants. */
export function hasActivatedAbility(card: Card): boolean {
  return (card.layout === "split" ? card.faces : card.faces.slice(0, 1)).some(({ typeLine, text }) => {
    const own = text.replace(/\([^()]*\)/g, "").replace(/["“][^"”]*["”]/g, "");
    return BASIC_LAND_TYPE.test(typeLine) || own.includes(":") || ACTIVATED_KEYWORD.test(own);
  });
}

/** Whether this is the large face that two cards meld into. Of the cards that meld, only it has no cost and is no land. */
export function isMeldResult({ layout, faces: [front] }: Card): boolean {
  return layout === "meld" && front.manaCost === "" && !/\bLand\b/.test(front.typeLine);
}

/** Attractions, Contraptions and sticker sheets have piles of their own, and do not count towards a deck. */
export function isSupplementary({ typeLine }: Card): boolean {
  return /^Stickers\b|— (?:Attraction|Contraption)$/.test(typeLine);
}
