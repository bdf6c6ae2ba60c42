// Makes a deck from the classified lines of a list or a table, and accounts for each line that gives no card.
import { type Diagnostic, type Reading, warningAt } from "../../text/diagnostic.ts";
import { quoted } from "../../text/words.ts";
import { countCopies, type DeckDetails, entriesIn, type ListedDeck, type ListedEntry } from "../deck.ts";
import type { Names } from "../names.ts";
import { bareWordsClassifier, isBackHalf, isMostlyCounted, looksLikeName, type Role } from "./bare-words.ts";
import { findTrailingCommander, type Spaced, splitAtBlankLine } from "./blank-lines.ts";
import type { CardLine } from "./card-line.ts";
import type { PlacedLine } from "./line-kinds.ts";
import { type Place, placesOf } from "./sections.ts";

export interface ListOptions {
  /** A cube has no sideboard after a blank line, and has boards of its own. */
  isCube?: boolean;
}

/** A deck of this size is taken to be whole, so cards in the writing around it are not added. */
const WHOLE_DECK = 60;

/** An entry, and why it may only repeat another. */
interface Candidate extends Spaced {
  mention?: "aside" | "prose" | "bare";
}

export function buildDeck(
  lines: readonly PlacedLine[],
  names: Names,
  { isCube = false, isTable = false }: ListOptions & { isTable?: boolean },
): Reading<ListedDeck> {
  const deck: ListedDeck = { entries: [] };
  const diagnostics: Diagnostic[] = [];
  const candidates: Candidate[] = [];
  const places = placesOf(lines, names, isCube);
  const roleOf = bareWordsClassifier(lines, names);
  const mostlyCounted = isMostlyCounted(lines, names);
  const isPage = lines.some((line) => line.kind === "heading" && line.level > 1);
  const first = lines.find(({ kind }) => kind !== "blank");
  const explained = new Set<Place>();
  let gap: Omit<Spaced, "entry"> = { blanksBefore: 0 };
  let title: string | undefined;

  const warn = (line: number, message: string): unknown => diagnostics.push(warningAt(line, message));

  function addDetail(field: keyof DeckDetails, value: string): void {
    if (value === "") return;
    const earlier = deck[field];
    deck[field] = earlier === undefined ? value : field === "notes" ? `${earlier}\n${value}` : earlier;
  }

  function addCard(
    { zone, count, doubt, ordinal: _, ...rest }: CardLine,
    { line, isAside }: PlacedLine,
    place: Place,
  ): void {
    const { section, heading } = place;
    if (section === "extras" || section === "tokens") {
      const reason = `${quoted(heading?.text ?? "")} is no part of ${isCube ? "the main board" : "a deck"}`;
      warn(line, `Left out ${quoted(rest.name)}: ${reason}.`);
      return;
    }
    if (place.doubt && !zone && !explained.has(place)) warn(heading?.line ?? line, place.doubt);
    if (!zone) explained.add(place);
    if (doubt) warn(line, doubt);
    const entry: ListedEntry = {
      zone: zone ?? (section === "ideas" ? "maybeboard" : place.zone),
      count: count ?? 1,
      ...rest,
      line,
    };
    const isBare = !isCube && count === undefined && (mostlyCounted || zone === "commander");
    const mention = section === "prose" && !zone ? "prose" : isAside ? "aside" : isBare ? "bare" : undefined;
    candidates.push({ entry, ...gap, ...(zone && { headingBefore: "known" }), mention });
    gap = { blanksBefore: 0 };
  }

  function addWords(text: string, role: Exclude<Role, "card">, line: number, isInProse: boolean): void {
    if (role === "title") {
      title = text;
      if (isCube || names.isPlayable(text))
        warn(line, `${quoted(text)} is read as a title, not a card. Put "#" before it.`);
      return;
    }
    gap.headingBefore ??= "unknown";
    if (role === "remark") addDetail("notes", text);
    if (role === "total" || (isInProse && !looksLikeName(text) && !names.mentionedIn(text))) return;
    warn(line, `Read ${quoted(text)} as a ${role}. If it is a card, put a count before it.`);
  }

  lines.forEach((line, at) => {
    const place = places[at] as Place;
    const isInProse = place.section === "prose" || (line.isAside === true && place.section === "main");
    // "My deck" opens the main deck, and is its title too.
    if (
      line === first &&
      line.kind === "heading" &&
      line.section === "main" &&
      line.level === 0 &&
      /^my /i.test(line.text)
    )
      title = line.text;
    if (line.kind === "blank") gap.blanksBefore++;
    else if (line.kind === "heading") gap.headingBefore = line.section ? "known" : "unknown";
    else if (line.kind === "detail") addDetail(line.field, line.value);
    else if (line.kind === "finding")
      diagnostics.push({ severity: line.severity, line: line.line, message: line.message });
    else if (line.kind === "card") {
      const { name, count, set } = line.card;
      const isSentence =
        /^\p{Ll}/u.test(name) && name.split(" ").length > 3 && !looksLikeName(name) && !/[<>{}=|]/.test(name);
      const isRemark =
        !isTable && !set && !names.knows(name) && (isSentence || (isInProse && /^\p{Ll}.* /u.test(name)));
      if (isRemark) addWords(`${count ?? ""} ${name}`.trim(), "remark", line.line, false);
      else addCard(line.card, line, place);
    } else if (line.kind === "words") {
      const role = roleOf(at);
      const isUnlisted = mostlyCounted || (!names.isPartial && !names.isPlayable(line.card.name));
      if (role !== "card") addWords(line.text, role, line.line, isInProse);
      else if (isInProse && isUnlisted) addWords(line.text, "remark", line.line, true);
      else addCard(withBackHalfDoubt(line.card, names), line, place);
    }
  });

  const kept = withoutRepeats(candidates, isPage, names, diagnostics);
  deck.entries = kept.map(({ entry }) => entry);
  if (title) addDetail(deck.name ? "notes" : "name", title);
  if (isCube) return { value: deck, diagnostics };
  const marksSideboard = places.some(({ zone }) => zone === "sideboard") || entriesIn(deck, "sideboard").length > 0;
  const main = kept.filter(({ entry }) => entry.zone === "main");
  const guesses = marksSideboard ? findTrailingCommander(kept, names) : splitAtBlankLine(main, isTable, names);
  return { value: deck, diagnostics: [...diagnostics, ...guesses] };
}

// "Burn" alone may be a heading as well as the second half of Turn // Burn.
function withBackHalfDoubt(card: CardLine, names: Names): CardLine {
  if (card.set || card.name.includes(" ") || !isBackHalf(card.name, names)) return card;
  return {
    ...card,
    doubt: `Read ${quoted(card.name)} as ${names.find(card.name)?.name}. If it is a heading, put "#" before it.`,
  };
}

// A page about a deck names its cards more than once: above the list, in a table, and in its advice.
function withoutRepeats(
  all: readonly Candidate[],
  isPage: boolean,
  names: Names,
  diagnostics: Diagnostic[],
): Candidate[] {
  if (!all.some(({ mention }) => mention)) return [...all];
  const keyOf = ({ name }: ListedEntry): string => names.find(name)?.name ?? name.toLowerCase();
  const listed = all.flatMap(({ entry, mention }) => (mention || entry.zone === "maybeboard" ? [] : entry));
  const inZone = new Map(listed.map((entry) => [`${entry.zone} ${keyOf(entry)}`, entry]));
  const anywhere = new Set(listed.map(keyOf));
  const isWhole = countCopies(listed) >= WHOLE_DECK;
  return all.filter(({ entry, mention }) => {
    if (!mention || entry.zone === "maybeboard") return true;
    const warn = (message: string): unknown => diagnostics.push(warningAt(entry.line, message));
    const [key, name] = [keyOf(entry), quoted(entry.name)];
    if (entry.zone === "commander" || entry.zone === "companion") {
      const twin =
        inZone.get(`${entry.zone} ${key}`) ?? (entry.zone === "commander" ? inZone.get(`main ${key}`) : undefined);
      if (twin?.count === 1) twin.zone = entry.zone;
      else inZone.set(`${entry.zone} ${key}`, entry);
      return twin?.count !== 1;
    }
    const isListed = mention === "prose" ? anywhere.has(key) : inZone.has(`${entry.zone} ${key}`);
    const isLeftOut = mention === "bare" ? isListed && isPage : isListed || (mention === "prose" && isWhole);
    if (isLeftOut)
      warn(
        isListed
          ? `Left out ${name} here, because the list has it too.`
          : `Left out ${name}, which is among the notes.`,
      );
    else if (mention === "bare") warn(`${name} has no count, so it was read as one copy.`);
    else if (mention === "prose" && listed.length > 0)
      warn(`${name} is among the notes, but was counted. Move it or remove it.`);
    return !isLeftOut;
  });
}
