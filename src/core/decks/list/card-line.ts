// Parses one line of a list: a count, a name, and the printing, tags and marks that deck tools add.
import type { ListedEntry, Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { zoneNamed } from "../zone-words.ts";

export interface CardLine extends Omit<ListedEntry, "zone" | "count" | "line"> {
  count?: number;
  /** Set when the line itself says where the card goes. */
  zone?: Zone;
}

interface Suffix {
  pattern: RegExp;
  /** Records the suffix's meaning on the card. Returns false if the text should stay part of the name. */
  apply(card: CardLine, match: string[], names: Names): false | undefined;
}

/** No tool writes this many suffixes. The limit keeps a line made only of suffixes quick to parse. */
const MAX_SUFFIXES = 24;
const SET = "[A-Za-z0-9_]{2,8}";
const NUMBER = String.raw`#?([^\s()[\]#]*\d[^\s()[\]#]*|[^\s()[\]#]{1,3})`;

const ignore = (): undefined => undefined;

/** Tried in order against the end of the line, again and again, until only the name is left. */
const SUFFIXES: Suffix[] = [
  // Archidekt's colour label, which may hold a "#".
  { pattern: / ?\^([^^,]*)(?:,[^^]*)?\^$/, apply: (card, [, label = ""]) => addTags(card, [label]) },
  // deckstats: a comment, in which "!Commander" and "!Foil" have a meaning.
  { pattern: / # (.*)$/, apply: (card, [, comment = ""]) => applyMarks(card, comment.match(/(?<=!)\w+/g) ?? []) },
  { pattern: new RegExp(String.raw` ?\((${SET})\) ${NUMBER}$`), apply: applyNumberedPrinting },
  { pattern: new RegExp(String.raw` ?[([](${SET})[:#] ?([^\s)\]]+)[)\]]$`), apply: applyPrinting },
  // Moxfield and TappedOut tags, which may hold spaces.
  { pattern: / #!?([^#]+)$/, apply: (card, [, tag = ""]) => addTags(card, [tag]) },
  { pattern: / ?\*([\w:-]+)\*$/, apply: (card, [, mark = ""]) => applyMarks(card, [mark]) },
  {
    pattern: / ?[([](f|foil|etched|commander|companion|sideboard|maybeboard)[)\]]$/i,
    apply: (card, [, mark = ""]) => applyMarks(card, [mark]),
  },
  { pattern: / ?\[([A-Z0-9]{2,5})\](?: (\d\S*))?$/, apply: applyPrinting },
  {
    pattern: / ?(?:\[([^[\]]*)\]|`([^`]*)`)$/,
    apply: (card, [, list, old]) => applyCategories(card, list ?? old ?? ""),
  },
  // Magic Workstation numbers a card's pictures: "4 [TE] Plains (2)".
  { pattern: / \(\d{1,2}\)$/, apply: (card) => (card.count === undefined ? false : undefined) },
  { pattern: new RegExp(String.raw` ?\((${SET}|)\)$`), apply: applyBareSet },
  // MTGGoldfish's name for a variant, and deckstats' own cost for a card.
  { pattern: / <[^<>]*>$/, apply: ignore },
  { pattern: / (?:- )?\(?(?:[$€£] ?\d[\d.,]*|\d[\d.,]* ?(?:€|tix))\)?$/, apply: ignore },
];

/**
 * Parses a line that `tidyLine` has cleaned. If the line has no count, `count` is left unset, since it may not be a
 * card.
 */
export function parseCardLine(text: string, names: Names): CardLine {
  const card: CardLine = { name: unquote(text.replace(/[,;]+$/, "")).replace(/^(?:[-*•·–]|\d+[.)]) (?=.)/, "") };
  takeZonePrefix(card);
  takeLeadingCount(card, names);
  takeLeadingPrinting(card);
  takeSuffixes(card, names);
  if (card.count === undefined) takeTrailingCount(card, names);
  dropRemark(card, names);
  return card;
}

// A spreadsheet quotes a cell that holds a comma.
function unquote(text: string): string {
  return /^"\d.*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

function takeZonePrefix(card: CardLine): void {
  const [, word = "", rest = ""] = /^([a-z ]+?) ?: ?(.+)$/i.exec(card.name) ?? [];
  const zone = zoneNamed(word);
  if (zone) Object.assign(card, { zone, name: rest });
}

function takeLeadingCount(card: CardLine, names: Names): void {
  const [, before, after, rest] =
    /^(?:(-?\d+(?:\.\d+)?)(?: ?[x×*] |[x×](?=\p{Lu})| ?[,;:|] ?(?!\d)| - | |(?=\p{Lu}\p{Ll}))|[x×] ?(\d+) )(.+)$/u.exec(
      card.name.replace(/^(\d* ?)X(?=[ \d])/, "$1x"),
    ) ?? [];
  // A few names open with a number, such as "1996 World Champion".
  if (rest === undefined || (!names.knows(rest) && names.knows(card.name))) return;
  card.count = Number(before ?? after);
  card.name = rest;
}

function takeTrailingCount(card: CardLine, names: Names): void {
  if (names.knows(card.name)) return;
  const [, name, times, count] = /^(.+?)[,;:]? (?:([x×] ?\d+|\d+[x×])|\(?(\d+)\)?)$/i.exec(card.name) ?? [];
  // "Creatures (20)" is a heading, so a bare number counts only after a card's name.
  if (name === undefined || (times === undefined && !names.isPlayable(name))) return;
  card.count = Number(count ?? times?.replace(/\D/g, ""));
  card.name = name;
  takeSuffixes(card, names);
}

// Magic Workstation, XMage and deckstats: "[XLN] Opt", "[XLN:65] Opt", "[XLN#65] Opt", "[] Opt".
function takeLeadingPrinting(card: CardLine): void {
  const match = /^\[(\w{0,10})(?:[:#]([^\]]*))?\] ?(.+)$/.exec(card.name);
  if (!match) return;
  applyPrinting(card, match);
  card.name = match[3] ?? "";
}

function takeSuffixes(card: CardLine, names: Names): void {
  for (let taken = 0; taken < MAX_SUFFIXES && takeSuffix(card, names); ) taken++;
}

function takeSuffix(card: CardLine, names: Names): boolean {
  if (!/[\])*`^>#$€£]|tix$/.test(card.name)) return false;
  return SUFFIXES.some(({ pattern, apply }) => {
    const match = pattern.exec(card.name);
    if (!match || match.index === 0 || apply(card, match, names) === false) return false;
    card.name = card.name.slice(0, match.index).trim();
    return true;
  });
}

// In "4 Duress // against control", the slashes (or a dash) start a remark, because the text before them is a card's
// name.
function dropRemark(card: CardLine, names: Names): void {
  const [, name] = /^(.+) (?:\/\/|--|[-–—] ) ?[^/]*$/.exec(card.name) ?? [];
  if (name === undefined || names.knows(card.name)) return;
  const bare: CardLine = { ...card, name };
  takeSuffixes(bare, names);
  if (names.knows(bare.name)) Object.assign(card, bare);
}

function applyPrinting(card: CardLine, [, set, number]: string[]): undefined {
  // TappedOut writes "000" for no set.
  if (!set || set === "000") return;
  card.set = set.toLowerCase();
  if (number) card.number = number;
}

function applyNumberedPrinting(card: CardLine, match: string[], names: Names): false | undefined {
  const [whole = "", set, number = ""] = match;
  const name = card.name.slice(0, -whole.length);
  const isNoNumber = /^(\*\w+\*|[x×]\d+|[$€£].*)$/i.test(number) || /#\D/.test(whole);
  return isNoNumber || (!names.knows(name) && names.knows(`${name} (${set})`)) ? false : applyPrinting(card, match);
}

// Some names end in brackets, such as "Hazmat Suit (Used)". A set code must be all in one letter case, or follow a
// known name.
function applyBareSet(card: CardLine, match: string[], names: Names): false | undefined {
  const [whole = "", set = ""] = match;
  const name = card.name.slice(0, -whole.length);
  const isCount = card.count === undefined && /^\d{1,2}$/.test(set);
  const isCode = set === set.toUpperCase() || set === set.toLowerCase() || names.knows(name);
  if (isCount || !isCode || (names.knows(card.name) && !names.knows(name))) return false;
  return applyPrinting(card, match);
}

function applyMarks(card: CardLine, marks: string[]): undefined {
  for (const mark of marks) {
    const zone = zoneNamed(mark);
    if (/^f(oil)?$/i.test(mark)) card.finish = "foil";
    else if (/^e(tched)?$/i.test(mark)) card.finish = "etched";
    else if (zone) card.zone = zone;
  }
}

// Archidekt: "[Commander{top},Ramp]". Only the first category decides the zone.
function applyCategories(card: CardLine, list: string): undefined {
  const categories = list.split(",");
  const [first = "", ...others] = categories.map((category) => category.replace(/\{\w*\}/g, ""));
  const named = zoneNamed(first);
  const zone = named ?? (/\{noDeck\}/i.test(categories[0] ?? "") ? "maybeboard" : undefined);
  if (zone) card.zone = zone;
  addTags(card, named ? others : [first, ...others]);
}

function addTags(card: CardLine, tags: string[]): undefined {
  const all = [...tags.map((tag) => tag.trim()).filter(Boolean), ...(card.tags ?? [])];
  if (all.length > 0) card.tags = all;
}
