// Classifies a single line of a list. Decisions that depend on neighbouring lines are made in read-list.ts.
import type { DeckDetails, Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { zoneNamed } from "../zone-words.ts";
import { type CardLine, parseCardLine } from "./card-line.ts";

export type ListLine =
  | { kind: "blank" }
  /** A line that says nothing about the deck. */
  | { kind: "skip" }
  | { kind: "detail"; field: keyof DeckDetails; value: string }
  | { kind: "zone"; zone: Zone }
  /** A heading within a zone, such as "Creatures (20)", or any comment. */
  | { kind: "group" }
  | { kind: "card"; card: CardLine }
  /** Words with no count: a card, a title, a heading or prose. */
  | { kind: "words"; card: CardLine; text: string };

/** The longest name is 141 characters; the rest is room for a printing and tags. */
const MAX_CARD_LINE = 500;

const DETAIL_BY_WORD = new Map(
  Object.entries({
    name: "name title deckname deck",
    format: "format",
    author: "author creator player by",
    notes: "notes note description info comment comments source event link url date archetype colors",
  }).flatMap(([field, words]) => words.split(" ").map((word) => [word, field as keyof DeckDetails])),
);

const GROUP_WORD = new RegExp(
  `^(?:${`creature land spell instant sorcery sorceries sorc artifact enchantment planeswalker battle kindred tribal
    other non noncreature nonland basic nonbasic total card token sticker attraction and ramp removal draw tutor
    protection recursion utility interaction finisher mana base rock wipe board count qty quantity amount name`
    .split(/\s+/)
    .join("|")})s?$`,
);

/** Classifies a line, which must already have been cleaned by `tidyLine`. */
export function kindOfLine(text: string, names: Names): ListLine {
  if (!/[\p{L}\p{N}]|_{2} ?\S/u.test(text) && !/^\/\/|^#/.test(text)) return { kind: "blank" };
  if (/^(?:LAYOUT (?:MAIN|SIDEBOARD):|about$|sep=.$|\[\/?deck\]$)/i.test(text)) return { kind: "skip" };
  const comment = /^(?:\/\/+|#+) ?(.*)$/.exec(text)?.[1];
  const detail = detailIn(comment ?? text, comment !== undefined);
  if (detail && (comment !== undefined || !names.knows(text))) return detail;
  if (text.length > MAX_CARD_LINE)
    return comment === undefined ? { kind: "words", card: { name: text }, text } : { kind: "skip" };

  const words = headingWords(comment ?? text);
  const zone = zoneNamed(words.filter((word) => !/^cards?$/.test(word)).join(""));
  // "1 Commander" and "15 Sideboard" are headings with a total, unless there is such a card.
  const card = comment === undefined ? parseCardLine(text, names) : undefined;
  if (card?.count !== undefined && names.isPlayable(card.name)) {
    return /^\D+\(\d+\)$/.test(text) ? { kind: "words", card, text } : { kind: "card", card };
  }
  if (zone) return { kind: "zone", zone };
  if (!card || (words.length > 0 && words.every((word) => GROUP_WORD.test(word)))) return { kind: "group" };
  if (card.count !== undefined || card.zone) return { kind: "card", card };
  const isDecorated = /:$|\(\d+\)$|^\[[^\]]*\]$|^([-=*~]).*\1$/.test(card.name);
  return isDecorated ? { kind: "group" } : { kind: "words", card, text };
}

function headingWords(text: string): string[] {
  return (
    text
      .toLowerCase()
      .replace(/\(s\)/, "")
      .match(/\p{L}+/gu) ?? []
  );
}

function detailIn(text: string, inComment: boolean): ListLine | undefined {
  // Arena's "Name Tempo" and TappedOut's "# name Tempo" have no colon.
  const bare = inComment ? /^(name|info|link) (.+)$/ : /^(name) (?!count$|qty$|quantity$)(.+)$/i;
  const [, word = "", value = ""] = /^([a-z ]{2,12}?) ?[:=] ?(.*)$/i.exec(text) ?? bare.exec(text) ?? [];
  const key = word.toLowerCase().replaceAll(" ", "");
  const field = DETAIL_BY_WORD.get(key);
  // "Deck:" and "Deck: 60 cards" are headings.
  if (!field || (key === "deck" && /^(\(?\d|$)/.test(value))) return undefined;
  if (field === "notes")
    return { kind: "detail", field, value: /^(notes?|description|info|comments?)$/.test(key) ? value : text };
  return { kind: "detail", field, value: field === "name" ? value.replace(/ from deckstats\.net$/, "") : value };
}
