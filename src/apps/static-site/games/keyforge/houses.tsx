import type { ReactElement } from "react";
import { COLORS } from "../../../../core/cards/card.ts";
import type { KeyForgeCard, KeyForgeDeck } from "../../../../core/games/keyforge.ts";
import type { CardLine } from "../../pages/cards.tsx";
import { usePageLinks } from "../../pages/page-links.ts";

type House = KeyForgeDeck["houses"][number];

/** For each entry of `COLORS`, the houses whose cards are drawn in that colour's frame. */
const FRAMES = [
  /sanctum|star|redemption/i,
  /logos|saurian|unfathomable|skyborn/i,
  /dis|shadows|geistoid/i,
  /brobnar|ekwidon/i,
  /mars|untamed/i,
];
const EMBLEMS = new Map(Object.entries({ Action: "instant", Upgrade: "enchantment" }));

/** Shows a house's emblem on top of its first two letters, which are visible when there is no picture. */
export function HouseIcon({ name, image }: House): ReactElement {
  const { picture } = usePageLinks();
  const [source, color = "c"] = [image && picture(image), colorsOf(name)[0]];
  return (
    <span
      className="house"
      role="img"
      aria-label={name}
      title={name}
      style={{ borderColor: `var(--mana-${color.toLowerCase()})` }}
    >
      {name.slice(0, 2)}
      {source && <img src={source} alt="" loading="lazy" referrerPolicy="no-referrer" />}
    </span>
  );
}

function colorsOf(house: string): typeof COLORS {
  return COLORS.filter((_, at) => FRAMES[at]?.test(house));
}

export function linesOf({ name: house, cards }: House): CardLine[] {
  return cards.map((card) => ({
    name: card.title,
    sides: [{ ...faceOf(card), colors: colorsOf(house) }],
    detail: marksOf(card),
  }));
}

function faceOf({ title, type, traits, text, amber, power, armor, image }: KeyForgeCard): CardLine["sides"][0] {
  return {
    name: title,
    image,
    typeLine: traits ? `${type} — ${traits}` : type,
    text: amber > 0 ? `(${amber} Æmber)\n${text}` : text,
    loyalty: power > 0 ? `${power} power${armor > 0 ? ` · ${armor} armor` : ""}` : "",
    emblem: EMBLEMS.get(type),
  };
}

function marksOf({ rarity, enhanced, maverick }: KeyForgeCard): ReactElement {
  return (
    <small className="faint">
      {enhanced && <span className="tag good">Enhanced</span>}{" "}
      {maverick && <span className="tag caution">Maverick</span>} {rarity}
    </small>
  );
}
