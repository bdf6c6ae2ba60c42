// Applies changes to a cube list. Every line that a change does not concern stays exactly as it was written.
import type { Catalogue } from "../../cards/catalogue.ts";
import { foldName } from "../../cards/names.ts";
import { namesOf } from "../../decks/names.ts";
import { type Diagnostic, errorAt, hasErrors } from "../../text/diagnostic.ts";
import { Failure } from "../../text/failure.ts";
import { groupBy } from "../../text/order.ts";
import { counted, formatCount, listed, quoted } from "../../text/words.ts";
import { type CubeCard, copiesIn } from "../cube.ts";
import { CUBE_LIMITS } from "../limits.ts";
import { MAYBE_PREFIX, makeTagsLine, parseMaybeLine, tidyTag } from "../list/annotations.ts";
import { makeCardLine, makeCardText, type NamedCard } from "./card-text.ts";
import { type Entry, type Line, type ListLines, PLAIN_SHEET, readLines, textOfLines } from "./lines.ts";

export const MAX_TAGS = 20;
const SHEETS_NAMED = 8;

export interface CardChange extends NamedCard {
  /** The copies to add, or to remove if negative. It is 0 for a change of tags alone. */
  count: number;
  /** It may be left out if the list has one sheet, or already has the card. */
  sheet?: string;
  maybeboard?: boolean;
  /** With a negative count, the card or printing that takes the place of the removed copies. */
  replacement?: NamedCard;
  addTags?: string[];
  removeTags?: string[];
}

/** A change that cannot be made. `at` is its position among the changes. */
export class BadChange extends Failure {
  readonly at: number;

  constructor(at: number, message: string) {
    super(message);
    this.at = at;
  }
}

type CardLine = Line & { entry: Entry };

/**
 * Returns the list with the changes made in order, and how it reads before and after. A list that has errors, or would
 * have, comes back unchanged with those errors. Throws a `BadChange` for the first change that cannot be made.
 */
export function changeList(
  list: string,
  changes: readonly CardChange[],
  catalogue: Catalogue,
): { list: string; errors: Diagnostic[]; before: ListLines; after: ListLines } {
  const read = readLines(list, catalogue);
  const unchanged = (diagnostics: Diagnostic[]): ReturnType<typeof changeList> => ({
    list,
    errors: diagnostics.filter(({ severity }) => severity === "error"),
    before: read,
    after: read,
  });
  if (hasErrors(read.diagnostics)) return unchanged(read.diagnostics);
  const editor = new ListEditor(read, catalogue);
  for (const [at, change] of changes.entries()) {
    try {
      editor.apply(change);
    } catch (error) {
      throw error instanceof Failure ? new BadChange(at, error.message) : error;
    }
  }
  const lines = editor.finish();
  const changed = textOfLines(lines);
  // A line's meaning can depend on its neighbours, as a title's does, so the result is read back.
  const after = readLines(changed, catalogue);
  if (hasErrors(after.diagnostics)) return unchanged(after.diagnostics);
  if (tallyOf(after.lines) === tallyOf(lines)) return { list: changed, errors: [], before: read, after };
  return unchanged([errorAt(0, "The changed list would not read back as asked. Make this change in the text.")]);
}

function tallyOf(lines: readonly Line[]): string {
  return lines
    .map(({ entry }) => (entry ? `${entry.sheet} ${entry.copies} ${foldName(entry.card.name)}\n` : ""))
    .join("");
}

class ListEditor {
  readonly #read: ListLines;
  readonly #catalogue: Catalogue;
  readonly #lines: Line[];
  readonly #removed = new Set<Line>();
  /** The lines that name each card, as an entry or in its tags, by the card's folded name. */
  readonly #byName: Map<string, Line[]>;
  readonly #namesRemoved = new Set<string>();
  readonly #lineEnd: string;
  readonly #endsInLineEnd: boolean;

  constructor(read: ListLines, catalogue: Catalogue) {
    this.#read = read;
    this.#catalogue = catalogue;
    this.#lines = read.lines.map((line) => ({ ...line }));
    this.#byName = groupBy(this.#lines, ({ entry, tagged }) => foldName(entry?.card.name ?? tagged?.name ?? ""));
    this.#lineEnd = read.lines[0]?.end || "\n";
    this.#endsInLineEnd = read.lines.at(-1)?.end !== "";
  }

  apply(change: CardChange): void {
    const { count, replacement, addTags = [], removeTags = [] } = change;
    if (replacement && count >= 0)
      throw new Failure("A replacement needs a negative count: the copies that it replaces.");
    if (count > 0) this.#add(change);
    else if (count < 0) this.#remove(change);
    if (addTags.length + removeTags.length > 0) this.#retag(this.#find(replacement ?? change), addTags, removeTags);
  }

  finish(): Line[] {
    // A card's tags go only now, so that they survive a move to the maybeboard or to another sheet.
    for (const name of this.#namesRemoved)
      if (this.#entriesOf(name).length === 0) for (const line of this.#linesOf(name)) this.#removed.add(line);
    const lines = this.#lines.filter((line) => !this.#removed.has(line));
    return lines.map((line, at) => ({
      ...line,
      end: at === lines.length - 1 && !this.#endsInLineEnd ? "" : line.end || this.#lineEnd,
    }));
  }

  #linesOf(name: string): Line[] {
    return (this.#byName.get(foldName(name)) ?? []).filter((line) => !this.#removed.has(line));
  }

  #entriesOf(name: string): CardLine[] {
    return this.#linesOf(name).filter((line): line is CardLine => line.entry !== undefined);
  }

  #find(wanted: NamedCard): CubeCard {
    const card = this.#read.cardFor(makeCardText(wanted));
    if (card && (card.source !== "unknown" || this.#entriesOf(card.name).length > 0)) return card;
    const guess = namesOf(this.#catalogue).suggest(wanted.name);
    throw new Failure(
      `No card named ${quoted(wanted.name)}. ${guess ? `Did you mean ${quoted(guess)}?` : "Check the spelling."}`,
    );
  }

  /** Finds a card to put in the list, and the text that names it. */
  #toWrite(wanted: NamedCard): { card: CubeCard; text: string } {
    const card = this.#find(wanted);
    const isAsked = (asked: string | undefined, found: string): boolean =>
      !asked || asked.toLowerCase() === found.toLowerCase();
    if (!isAsked(wanted.set, card.set) || (wanted.set && !isAsked(wanted.number, card.number)))
      throw new Failure(
        `The catalogue has no ${makeCardText({ ...wanted, name: card.name })}. Choose another printing.`,
      );
    return { card, text: makeCardText({ ...wanted, name: card.name }) };
  }

  #sheetNamed(name: string): string {
    const names = this.#sheets();
    const found =
      names.find((each) => each === name) ?? names.find((each) => each.toLowerCase() === name.toLowerCase());
    if (found === undefined) throw new Failure(`The list has no sheet named ${quoted(name)}. ${this.#sheetAdvice()}`);
    return found;
  }

  #sheets(): string[] {
    const { sheets } = this.#read.cube;
    return sheets.length > 0 ? sheets.map(({ name }) => name) : [PLAIN_SHEET];
  }

  #sheetAdvice(): string {
    const names = this.#sheets();
    const more = names.length > SHEETS_NAMED ? ["another"] : [];
    return `Use ${listed([...names.slice(0, SHEETS_NAMED).map(quoted), ...more], "or")}.`;
  }

  #add(change: CardChange): void {
    const { card, text } = this.#toWrite(change);
    const own = this.#entriesOf(card.name);
    const sheet = change.maybeboard ? null : this.#sheetFor(change, own);
    // On a sheet that is dealt in order, a new copy must not move the cards after it.
    const isOrdered = this.#read.cube.sheets.some(
      ({ name, collation }) => name === sheet && collation.type !== "random",
    );
    const same = own.find(({ entry }) => entry.sheet === sheet && (!change.set || entry.card.id === card.id));
    if (same && !isOrdered) this.#recount(same, same.entry.copies + change.count);
    else {
      const isMaybe = (line: Line): boolean => line.entry?.sheet === null;
      const last = this.#lines.findLastIndex((line) =>
        sheet === null ? isMaybe(line) : line.entry?.sheet === sheet || line.opens === sheet,
      );
      const place = last >= 0 ? last + 1 : sheet === null ? this.#lines.length : 0;
      this.#insertEntry(place, { card, copies: change.count, sheet }, text);
    }
  }

  #sheetFor({ name, sheet }: CardChange, own: readonly CardLine[]): string {
    if (sheet !== undefined) return this.#sheetNamed(sheet);
    const [only, second] = this.#sheets();
    const found = second === undefined ? only : own.find(({ entry }) => entry.sheet !== null)?.entry.sheet;
    if (typeof found === "string") return found;
    throw new Failure(`The list has several sheets, so say which one ${quoted(name)} is for. ${this.#sheetAdvice()}`);
  }

  #remove(change: CardChange): void {
    const card = this.#find(change);
    const sheet = change.maybeboard ? null : change.sheet === undefined ? undefined : this.#sheetNamed(change.sheet);
    const lines = this.#entriesOf(card.name).filter(
      ({ entry }) =>
        (sheet === undefined ? entry.sheet !== null : entry.sheet === sheet) &&
        (!change.set || entry.card.id === card.id),
    );
    const has = copiesIn(lines.map(({ entry }) => entry));
    if (has < -change.count) {
      const place = sheet === null ? "The maybeboard" : sheet === undefined ? "The cube" : `Sheet ${quoted(sheet)}`;
      throw new Failure(
        `${place} has ${counted(has, "copy", "copies")} of ${quoted(card.name)}, so ${formatCount(-change.count)} cannot be removed.`,
      );
    }
    const replacement = change.replacement && this.#toWrite(change.replacement);
    let left = -change.count;
    for (const line of lines.toReversed()) {
      const copies = Math.min(left, line.entry.copies);
      if (copies === 0) continue;
      if (replacement) {
        const entry = { card: replacement.card, copies, sheet: line.entry.sheet };
        this.#insertEntry(this.#lines.indexOf(line) + 1, entry, replacement.text);
      }
      this.#recount(line, line.entry.copies - copies);
      left -= copies;
    }
    this.#namesRemoved.add(card.name);
  }

  /** Changes a line's count, and keeps the rest of it as written. */
  #recount(line: CardLine, copies: number): void {
    if (copies === 0) return void this.#removed.add(line);
    if (copies > CUBE_LIMITS.copies)
      throw new Failure(`A line may have at most ${formatCount(CUBE_LIMITS.copies)} copies.`);
    const { card } = line.entry;
    const written = parseMaybeLine(line.text) ?? line.text.trim();
    const [, count = "", rest = ""] = /^(\d+(?: ?[x×])?\s+)?(.*)$/is.exec(written) ?? [];
    const named = [...(count ? [rest] : []), written].find((text) => this.#read.cardFor(text)?.id === card.id);
    const text = makeCardLine(copies, named ?? makeCardText(card), true);
    line.text = line.text.replace(written, () => text);
    line.entry = { ...line.entry, copies };
  }

  #insertEntry(place: number, entry: Entry, text: string): void {
    const isCounted = entry.sheet === null || /^\s*\d/.test(this.#lines[place - 1]?.text ?? "");
    const line = makeCardLine(entry.copies, text, isCounted);
    this.#insert(place, entry.card.name, { text: entry.sheet === null ? MAYBE_PREFIX + line : line, end: "", entry });
  }

  #insert(place: number, name: string, line: Line): void {
    this.#lines.splice(place, 0, line);
    this.#byName.set(foldName(name), [...this.#linesOf(name), line]);
  }

  #retag({ name }: CubeCard, added: readonly string[], removed: readonly string[]): void {
    if (this.#entriesOf(name).length === 0) throw new Failure(`The cube has no ${quoted(name)} to tag.`);
    const old = this.#linesOf(name).filter(({ tagged }) => tagged);
    const had = old.flatMap(({ tagged }) => tagged?.tags ?? []);
    const keyOf = (tag: string): string => tidyTag(tag).toLowerCase();
    const tags = [...groupBy([...had, ...added.map(tidyTag)], keyOf)]
      .filter(([key]) => key !== "" && !removed.some((tag) => keyOf(tag) === key))
      .map(([, [first]]) => first);
    if (tags.join() === had.join()) return;
    const text = makeTagsLine(name, tags);
    if (tags.length > Math.max(MAX_TAGS, had.length) || text.length > CUBE_LIMITS.lineLength)
      throw new Failure(
        `A card may have at most ${MAX_TAGS} tags, in a line of ${formatCount(CUBE_LIMITS.lineLength)} characters.`,
      );
    for (const line of old) this.#removed.add(line);
    const place = old[0] ? this.#lines.indexOf(old[0]) : this.#lines.length;
    if (tags.length > 0) this.#insert(place, name, { text, end: "", tagged: { name, tags } });
  }
}
