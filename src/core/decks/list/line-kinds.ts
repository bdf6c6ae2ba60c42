// Classifies a single line of a list. Decisions that depend on neighbouring lines are made in build-deck.ts.
import type { Diagnostic } from "../../text/diagnostic.ts";
import { quoted } from "../../text/words.ts";
import type { DeckDetails } from "../deck.ts";
import type { Names } from "../names.ts";
import { type CardLine, parseCardLine } from "./card-line.ts";
import { isGroupHeading, type Meaning, meaningOf, zoneOfHeading } from "./headings.ts";
import { withoutMarkdown } from "./markdown.ts";

/** A heading or a comment. It has no `section` if its words are not understood. */
export interface Heading extends Partial<Meaning> {
  kind: "heading";
  text: string;
  /** How many "#" it starts with. */
  level: number;
  /** Whether it is the name of a sheet in a workbook. */
  isSheet?: boolean;
  /** Whether its meaning rests on one word of what may be an ordinary comment. */
  mayBeComment?: boolean;
}

export type ListLine =
  | { kind: "blank" }
  /** A line that says nothing about the deck. */
  | { kind: "skip" }
  | { kind: "detail"; field: keyof DeckDetails; value: string }
  | Heading
  | { kind: "card"; card: CardLine }
  /** Words with no count before them: a card, a title, a heading or prose. */
  | { kind: "words"; card: CardLine; text: string; isBold?: boolean }
  /** Something that the user must be told about this line. */
  | ({ kind: "finding" } & Omit<Diagnostic, "line">);

/** A line of a list or a row of a table. One line of a file may give several. */
export type PlacedLine = ListLine & {
  line: number;
  /** Whether the line is outside the code fences that hold the list. */
  isAside?: boolean;
};

/** The longest name is 141 characters; the rest is room for a printing and tags. */
export const MAX_CARD_LINE = 500;

const DETAIL_BY_WORD = new Map(
  Object.entries({
    name: "name title deckname deck",
    format: "format",
    author: "author creator player by",
    notes: "notes note description info comment comments source event link url date archetype colors",
  }).flatMap(([field, words]) => words.split(" ").map((word) => [word, field as keyof DeckDetails])),
);

export function warning(message: string): ListLine {
  return { kind: "finding", severity: "warning", message };
}

/** Classifies a line, which must already have been cleaned by `tidyLine`. */
export function kindOfLine(written: string, names: Names): ListLine {
  if (!/[\p{L}\p{N}]|_{2} ?[^\s_]/u.test(written) && !/^\/\/|^#/.test(written) && !names.isPlayable(written))
    return { kind: "blank" };
  if (/^(?:LAYOUT (?:MAIN|SIDEBOARD):|about$|sep=.?$|\[\/?deck\]$|\[[^\]]+\]: https?:)/i.test(written))
    return { kind: "skip" };
  const [, marks, comment] = /^(\/\/+|#+) ?(.*)$/.exec(written) ?? [];
  const detail = detailIn(comment ?? written.replace(/^(?:- )?\*\*([^*]+)\*\*/, "$1"), comment !== undefined);
  if (detail && (comment !== undefined || !names.knows(written))) return detail;

  // A link's address may be long, so it does not count towards the length.
  const short = (comment ?? written).replace(/\]\(http[^\s()]{1,2000}\)/g, "]()");
  if (short.length > MAX_CARD_LINE)
    return comment === undefined ? { kind: "words", card: { name: written }, text: written } : { kind: "skip" };
  const text = withoutMarkdown(short);
  if (marks) return kindOfComment(text, marks.startsWith("#") ? marks.length : 0, names);
  if (text === "") return { kind: "skip" };
  if (/^(?:\d+x? )?~~[^~]+~~/.test(text)) return warning(`Left out ${quoted(text)}, which is struck through.`);
  return kindOfText(text, /^(?:\*\*|__|<b>|\[b\])/i.test(written), names);
}

function kindOfComment(text: string, level: number, names: Names): ListLine {
  const card = /^\d|:/.test(text) ? parseCardLine(text, names) : undefined;
  if (card && names.isPlayable(card.name) && !zoneOfHeading(text)) {
    if (level > 0 && card.zone === "commander") return { kind: "card", card };
    if (card.count !== undefined && card.zone !== "maybeboard")
      return warning(`Left out ${quoted(text)}, because the line is a comment.`);
  }
  // "# Removed: Opt" is about one card, and says nothing of those below it.
  const subject = /: ?(.+)/.exec(text)?.[1];
  const isAboutACard = subject && (/^maybe: |\w = /.test(text) || names.isPlayable(parseCardLine(subject, names).name));
  if (isAboutACard) return { kind: "skip" };
  const meaning = meaningOf(text, true);
  const mayBeComment = level < 2 && meaning?.section !== meaningOf(text, false)?.section;
  return { kind: "heading", text, level, ...meaning, mayBeComment };
}

function kindOfText(text: string, isBold: boolean, names: Names): ListLine {
  const card = parseCardLine(text, names);
  const heading = (meaning?: Meaning): ListLine => ({ kind: "heading", text, level: 0, ...meaning });
  const words: ListLine = { kind: "words", card, text, isBold };
  const isPlayable = names.isPlayable(card.name);
  const endsInTotal = /^\D+[([]\d+[)\]]$/.test(text);
  if (isPlayable && card.count !== undefined) return endsInTotal ? words : { kind: "card", card };

  // "1 Commander" and "20 Lands" are headings with a total.
  const zone = zoneOfHeading(text);
  if (zone) return heading({ section: zone });
  if (!isPlayable && isGroupHeading(text)) return heading({ section: "group" });
  if (card.count !== undefined && !endsInTotal) {
    const total = /^\d+ (?:tokens|attractions|stickers)$/i.test(text) ? meaningOf(text, true) : undefined;
    return total ? heading(total) : { kind: "card", card };
  }
  const isRuled = /:$|^\[[^\]]*\]$|^([-=*~]).*\1$/.test(isPlayable ? card.name : text);
  if (isPlayable) return card.zone ? { kind: "card", card } : isRuled ? { ...words, isBold: true } : words;
  // "Commander: Unknown Legend" is a card, and "Sideboard: best of three" is a heading.
  if (card.zone && !/^(?:side|main|maybe)/i.test(text)) return { kind: "card", card };
  const meaning = meaningOf(text, isRuled || isBold || /\(\d+(?: cards)?\)$/i.test(text));
  // "Lands: Island, Forest" has cards on the line of its heading.
  const tail = /(?:[([{:–—]| - )(.+)/.exec(text)?.[1] ?? "";
  if (meaning && ["group", "commander", "companion"].includes(meaning.section) && names.mentionedIn(tail))
    return warning(`Left out ${quoted(text)}. Put each card on a line of its own, under the heading.`);
  if (meaning && card.zone) return heading({ ...meaning, isGuess: true });
  return meaning || isRuled ? heading(meaning) : words;
}

function detailIn(text: string, inComment: boolean): ListLine | undefined {
  // Arena's "Name Tempo" and TappedOut's "# name Tempo" have no colon.
  const bare = inComment ? /^(name|info|link) (.+)$/ : /^(name) (?!count$|qty$|quantity$)(.+)$/i;
  const [, word = "", value = ""] = /^([a-z ]{2,12}?) ?[:=] ?(.*)$/i.exec(text) ?? bare.exec(text) ?? [];
  const key = word.toLowerCase().replaceAll(" ", "");
  const field = DETAIL_BY_WORD.get(key);
  // "Deck:", "Deck: 60 cards" and "Notes:" are headings.
  if (!field || (key === "deck" && /^(\(?\d|$)/.test(value)) || (key === "notes" && value === "")) return undefined;
  if (field === "notes")
    return { kind: "detail", field, value: /^(notes?|description|info|comments?)$/.test(key) ? value : text };
  return { kind: "detail", field, value: field === "name" ? value.replace(/ from deckstats\.net$/, "") : value };
}
