// The one reader behind every format that is a card a line: plain, MTGO, Arena, Moxfield, Archidekt, TappedOut,
// deckstats, Magic Workstation, Apprentice and XMage. Players mix these freely, so they are not told apart.
import { type Diagnostic, errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import type { DeckDetails, ListedDeck, ListedEntry, Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { bareWordsClassifier, type Role } from "./bare-words.ts";
import { splitAtBlankLine, type Unmarked } from "./blank-lines.ts";
import type { CardLine } from "./card-line.ts";
import { kindOfLine, type ListLine } from "./line-kinds.ts";

/** DeckLock's mark for the prose that follows a list. */
export const DESCRIPTION = /^[ \t]*-{2,} ?description\b/im;

export function readList(text: string, names: Names): Reading<ListedDeck> {
  const rawLines = splitLines(text);
  const end = rawLines.findIndex((line) => DESCRIPTION.test(line));
  const lines = rawLines.slice(0, end < 0 ? undefined : end).map((line) => kindOfLine(tidyLine(line), names));
  if (!isDeckList(lines, names)) {
    const message = 'This is not a deck list. Write one card a line, such as "4 Lightning Bolt".';
    return { value: { entries: [] }, diagnostics: [errorAt(0, message)] };
  }

  const list = new ListBuilder();
  const roleOf = bareWordsClassifier(lines, names);
  lines.forEach((line, at) => {
    if (line.kind === "blank") list.blank();
    else if (line.kind === "zone") list.heading(line.zone);
    else if (line.kind === "group") list.heading();
    else if (line.kind === "detail") list.detail(line.field, line.value);
    else if (line.kind === "card") list.card(line.card, at + 1);
    else if (line.kind === "words") list.words(line.text, line.card, roleOf(at), at + 1);
  });
  if (end >= 0)
    list.detail(
      "notes",
      rawLines
        .slice(end + 1)
        .join("\n")
        .trim(),
    );
  return list.finish();
}

// A small catalogue may know none of a real list's cards, so it is enough that most lines have a count.
function isDeckList(lines: readonly ListLine[], names: Names): boolean {
  const cards = lines.flatMap((line) => (line.kind === "card" || line.kind === "words" ? [line.card] : []));
  const counted = cards.filter(({ count }) => count !== undefined);
  if (counted.length * 2 > cards.length || cards.length === 0) return true;
  if (counted.some(({ name }) => names.knows(name))) return true;
  return cards.filter(({ name }) => names.knows(name)).length * 10 >= cards.length;
}

class ListBuilder {
  readonly #deck: ListedDeck = { entries: [] };
  readonly #diagnostics: Diagnostic[] = [];
  readonly #unmarked: Unmarked[] = [];
  #zone: Zone = "main";
  #zoneHasCards = false;
  #marksSideboard = false;
  #title: string | undefined;
  #gap = { blanksBefore: 0, headingBefore: false };

  blank(): void {
    this.#gap.blanksBefore++;
    this.#leaveCommandZone();
  }

  heading(zone?: Zone): void {
    this.#gap.headingBefore = true;
    if (!zone) {
      this.#leaveCommandZone();
      return;
    }
    this.#zone = zone;
    this.#zoneHasCards = false;
    this.#marksSideboard ||= zone === "sideboard";
  }

  detail(field: keyof DeckDetails, value: string): void {
    if (value === "") return;
    const earlier = this.#deck[field];
    this.#deck[field] = earlier === undefined ? value : field === "notes" ? `${earlier}\n${value}` : earlier;
  }

  card({ zone, count = 1, ...rest }: CardLine, line: number): void {
    const entry: ListedEntry = { zone: zone ?? this.#zone, count, ...rest, line };
    this.#deck.entries.push(entry);
    this.#zoneHasCards = true;
    this.#marksSideboard ||= zone === "sideboard";
    if (entry.zone === "main") this.#unmarked.push({ entry, ...this.#gap, ...(zone && { headingBefore: true }) });
    this.#gap = { blanksBefore: 0, headingBefore: false };
  }

  words(text: string, card: CardLine, role: Role, line: number): void {
    if (role === "card") {
      this.card(card, line);
      return;
    }
    if (role === "title") {
      this.#title = text;
      return;
    }
    if (role === "heading") this.heading();
    else this.detail("notes", text);
    const message = `Read ${quoted(text)} as a ${role}. If it is a card, put a count before it.`;
    this.#diagnostics.push(warningAt(line, message));
  }

  finish(): Reading<ListedDeck> {
    if (this.#title) this.detail(this.#deck.name ? "notes" : "name", this.#title);
    const warnings = this.#marksSideboard ? [] : splitAtBlankLine(this.#unmarked);
    return { value: this.#deck, diagnostics: [...this.#diagnostics, ...warnings] };
  }

  // A commander or companion heading applies to the next block only. Other zones continue until the next zone heading.
  #leaveCommandZone(): void {
    if (this.#zoneHasCards && (this.#zone === "commander" || this.#zone === "companion")) this.#zone = "main";
  }
}
