// Parses one line of a list: a count, a name, and the printing, tags and marks that deck tools add.
import { quoted } from "../../text/words.ts";
import type { ListedEntry, Zone } from "../deck.ts";
import type { Names } from "../names.ts";
import { zoneNamed } from "../zone-words.ts";

export interface CardLine extends Omit<ListedEntry, "zone" | "count" | "line"> {
  count?: number;
  /** Set when the line itself says where the card goes. */
  zone?: Zone;
  /** The number of an item in a numbered list. */
  ordinal?: number;
  /** A warning about something on the line that was not understood. */
  doubt?: string;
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

const REMARK_START = / (?:[([{<→←#]|\/\/|--|[-=]>|[-–—|/] )|[:;] |[–—]/g;
const MAX_REMARK_STARTS = 6;
const MEANINGFUL_REMARK = /\b(?:side ?(?:board)?|sb|commander|companion|maybe|cut|tokens?|x ?\d+|\d+ ?x|copies)\b/i;

const ignore = (): undefined => undefined;

/** Tried in order against the end of the line, again and again, until only the name is left. */
const SUFFIXES: Suffix[] = [
  // Archidekt's colour label, which may hold a "#".
  { pattern: / ?\^([^^,]*)(?:,[^^]*)?\^$/, apply: (card, [, label = ""]) => addTags(card, [label]) },
  // deckstats: a comment, in which "!Commander" and "!Foil" have a meaning.
  { pattern: / # (.*)$/, apply: (card, [, comment = ""]) => applyMarks(card, comment.match(/(?<=!)\w+/g) ?? []) },
  { pattern: / \+?(f|e|foil|etched)$/i, apply: applyBareFinish },
  // Forge: "Opt+|XLN|2|[65]", in which a plus marks a foil and a bare number is an art index.
  { pattern: new RegExp(String.raw`(\+?) ?\| ?(${SET})(?:\|\d*)?(?:\|\[([^\]]+)\])?$`), apply: applyBarredPrinting },
  { pattern: / ?[([{](?:[x×] ?(\d+)|(\d{1,3})(?: ?[x×]| cop(?:y|ies))?)[)\]}]$/i, apply: applyBracketedCount },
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
  const [, ordinal, name = ""] =
    /^(?:[-*•·–] (?=.)|(\d+)[.)] (?=.))?(.*)$/s.exec(unquote(text.replace(/[,;]+$/, ""))) ?? [];
  const card: CardLine = { name, ...(ordinal && { ordinal: Number(ordinal) }) };
  takeZonePrefix(card);
  takeLeadingCount(card, names);
  if (card.count !== undefined) card.name = unquote(card.name.replace(/^cop(?:y|ies) of (?=\p{Lu})/u, ""));
  takeLeadingPrinting(card);
  takeSuffixes(card, names);
  if (card.count === undefined) takeTrailingCount(card, names);
  dropRemark(card, names);
  return card;
}

// A spreadsheet quotes a cell that holds a comma.
function unquote(text: string): string {
  return /^"(?:[^"]|"")+\)?"$/.test(text) && /^"\d|[,(]/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}

function takeZonePrefix(card: CardLine): void {
  const [, word = "", rest = ""] = /^([\p{L} ]+?)(?: ?: ?| [-–—] )(.+)$/u.exec(card.name) ?? [];
  const zone = zoneNamed(word);
  if (zone) Object.assign(card, { zone, name: rest });
}

function takeLeadingCount(card: CardLine, names: Names): void {
  const [, before, after, rest] =
    /^(?:(-?\d+(?:\.\d+)?)(?: ?[x×*] |[x×](?=\p{Lu})| ?[,;:|] ?(?!\d)| - | |(?=\p{Lu}\p{Ll}))|[x×] ?(\d+) )(.+)$/u.exec(
      card.name.replace(/^(\d* ?)X(?=[ \d])/, "$1x").replace(/^[([][x×]?(\d{1,3})[x×]?[)\]] ?/, "$1 "),
    ) ?? [];
  // A few names open with a number, such as "1996 World Champion".
  if (rest === undefined || (!names.knows(rest) && names.knows(card.name))) return;
  card.count = Number(before ?? after);
  card.name = rest;
}

function takeTrailingCount(card: CardLine, names: Names): void {
  if (names.knows(card.name)) return;
  const [, name, times, count] =
    /^(.+?)(?:(?:[,;:]| [-–—=|])? |:)(?:([x×*] ?\d+|\d+ ?[x×])|\(?(\d+)\)?)$/i.exec(card.name) ?? [];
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
  if (!/[\])}*`^>#$€£|]|(?:tix| \+?[fe]|foil|etched)$/i.test(card.name)) return false;
  return SUFFIXES.some(({ pattern, apply }) => {
    const match = pattern.exec(card.name);
    if (!match || match.index === 0 || apply(card, match, names) === false) return false;
    card.name = card.name.slice(0, match.index).trim();
    return true;
  });
}

// In "4 Duress (against control)", the bracket starts a remark, because the text before it is a card's name.
function dropRemark(card: CardLine, names: Names): void {
  if (names.knows(card.name)) return;
  const starts = Array.from(card.name.matchAll(REMARK_START), ({ index }) => index).slice(0, MAX_REMARK_STARTS);
  for (const start of starts.reverse()) {
    const bare: CardLine = { ...card, name: card.name.slice(0, start) };
    takeSuffixes(bare, names);
    if (bare.count === undefined) takeTrailingCount(bare, names);
    if (!names.isPlayable(bare.name)) continue;
    const remark = card.name.slice(start).replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "");
    Object.assign(card, bare);
    const other = names.mentionedIn(remark);
    if (zoneNamed(remark)) applyMarks(card, [remark]);
    else if (
      (other && other !== names.find(bare.name)) ||
      MEANINGFUL_REMARK.test(remark) ||
      (card.count === undefined && /^\d/.test(remark))
    )
      card.doubt = `Read ${quoted(remark)} as a remark. If it names a card, a count or a zone, give that its own line.`;
    return;
  }
}

function applyPrinting(card: CardLine, [, set, number]: string[]): undefined {
  // TappedOut writes "000" for no set.
  if (!set || set === "000") return;
  card.set = set.toLowerCase();
  if (number) card.number = number;
}

function applyBareFinish(card: CardLine, [whole = "", mark = ""]: string[], names: Names): false | undefined {
  const name = card.name.slice(0, -whole.length);
  const followsCard = /\(\w+\)(?: \S+)?$|\]$/.test(name) || (!names.knows(card.name) && names.isPlayable(name));
  return followsCard ? applyMarks(card, [mark]) : false;
}

function applyBarredPrinting(card: CardLine, [, plus, set = "", number = ""]: string[]): false | undefined {
  // In "Opt | 4" the number is a count.
  if (/^\d+$/.test(set)) return false;
  if (plus) card.finish = "foil";
  return applyPrinting(card, ["", set, number]);
}

function applyBracketedCount(card: CardLine, [whole = "", times, plain]: string[], names: Names): false | undefined {
  const name = card.name.slice(0, -whole.length);
  if (card.count !== undefined) return false;
  // "Creatures (20)" is a heading, so a bare number in brackets counts only after a card's name.
  if (/^ ?[([]\d+[)\]]$/.test(whole) && !names.isPlayable(name) && !/[)\]]/.test(name)) return false;
  card.count = Number(times ?? plain);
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
  // No set's code has this many letters, so the word is a remark.
  if (/^[a-z]{6,}$/i.test(set) && names.isPlayable(name)) return false;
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
