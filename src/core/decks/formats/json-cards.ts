// Finds the cards in a deck's JSON, whether it is MTGJSON's, ours, or written by hand.
import { type Diagnostic, errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import { tidyLine } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import type { ListedEntry, Zone } from "../deck.ts";
import { parseCardLine } from "../list/card-line.ts";
import { countInCell } from "../list/cells.ts";
import { meaningOf, type Section } from "../list/headings.ts";
import { MAX_CARD_LINE } from "../list/line-kinds.ts";
import { fieldsIn, NOT_A_COUNT } from "../list/table-header.ts";
import type { Names } from "../names.ts";
import { lettersOf, zoneNamed } from "../zone-words.ts";
import { withoutEmptyFields } from "./format.ts";
import { type Fields, fieldsOf, isObject, itemsOf, textAt, textOf } from "./json-values.ts";

/** These are skipped without a warning: details, MTGJSON's tokens, and cards that are also listed in a board. */
const NO_CARDS = new Set(
  "name format author notes description meta tokens displaycommander diagnostics counts price tags".split(" "),
);
/** Keys that hold cards and say nothing of their zone. */
const CONTAINERS = new Set([
  "",
  "entries",
  "cards",
  "data",
  "list",
  "cardlist",
  "items",
  "boards",
  "zones",
  "sections",
  "categories",
]);
const ZONE_KEYS = ["zone", "board", "boardtype", "section", "category", "categories", "location", "role", "type"];

interface Found {
  entries: ListedEntry[];
  /** Commanders and companions under a key of their own, which the list of cards may repeat. */
  declared: Set<ListedEntry>;
  diagnostics: Map<string, Diagnostic>;
  names: Names;
}

export function cardsInJson(document: unknown, names: Names): Reading<ListedEntry[]> {
  const found: Found = { entries: [], declared: new Set(), diagnostics: new Map(), names };
  if (Array.isArray(document)) readBoard(document, "main", "cards", found);
  else readGroups(document, undefined, found);

  const inDeck = found.entries.filter((entry) => !found.declared.has(entry) && entry.count === 1);
  const twins = new Map(inDeck.map((entry) => [`${entry.zone} ${names.find(entry.name)?.name ?? entry.name}`, entry]));
  const entries = found.entries.filter((entry) => {
    if (!found.declared.has(entry)) return true;
    const name = names.find(entry.name)?.name ?? entry.name;
    const twin =
      twins.get(`${entry.zone} ${name}`) ?? (entry.zone === "commander" ? twins.get(`main ${name}`) : undefined);
    if (twin) twin.zone = entry.zone;
    return !twin;
  });
  return { value: entries, diagnostics: [...found.diagnostics.values()] };
}

function say(found: Found, diagnostic: Diagnostic): void {
  found.diagnostics.set(diagnostic.message, diagnostic);
}

function sectionOf(label: string): Section | undefined {
  const spaced = label.slice(0, MAX_CARD_LINE).replace(/(?<=[a-z])(?=[A-Z])|_/g, " ");
  return /^partners?$/i.test(label) ? "commander" : meaningOf(spaced, false)?.section;
}

/** Reads an object whose keys are zones, groups of cards, or the cards themselves. `zone` is unset at the top. */
function readGroups(value: unknown, zone: Zone | undefined, found: Found): void {
  const { names } = found;
  for (const [key, child] of Object.entries(isObject(value) ? value : {})) {
    const [letters, section] = [lettersOf(key), sectionOf(key)];
    const isCount = typeof child === "number" || (typeof child === "string" && countInCell(child) >= 0);
    const isCardKey =
      names.isPlayable(key) || (zone !== undefined && !section && !fieldsIn([key]).count && /^\p{Lu}/u.test(key));
    if (isCardKey && (isCount || (isObject(child) && !holdsCards(child, names) && !fieldsOf(child).has("cards")))) {
      readCard({ ...(isObject(child) ? child : { count: child }), name: key }, zone ?? "main", key, found);
    } else if (NO_CARDS.has(letters) && zone === undefined) {
      if (letters === "tokens" && itemsOf(child).some((card) => typeof card === "string"))
        say(found, warningAt(0, "Left out the tokens, which are no part of a deck."));
    } else if (section === "commander" || section === "companion") {
      const before = found.entries.length;
      readBoard(typeof child === "string" && child.trim() ? leadersIn(child, names) : child, section, letters, found);
      for (const entry of found.entries.slice(before)) found.declared.add(entry);
    } else if (
      CONTAINERS.has(letters) ||
      (section === "main" && zone === undefined && isObject(child) && hasBoards(child))
    ) {
      if (zone === undefined && isObject(child) && hasBoards(child)) readGroups(child, undefined, found);
      else readBoard(child, zone ?? "main", letters, found);
    } else if (section && zoneNamed(section)) {
      readBoard(child, section as Zone, letters, found);
    } else if (holdsCards(child, names)) {
      const isPart =
        section === "group" ||
        (zone !== undefined &&
          (!section || (section === "tokens" && !holdsCards(child, { ...names, isPlayable: names.isToken }, true))));
      if (section === "ideas") say(found, warningAt(0, `The cards under ${quoted(key)} were read as the maybeboard.`));
      if (isPart || section === "ideas") readBoard(child, isPart ? (zone ?? "main") : "maybeboard", letters, found);
      else
        say(
          found,
          warningAt(
            0,
            `Left out the ${key.slice(0, 80)}, which are no part of a deck. If they are, move them to "mainBoard".`,
          ),
        );
    }
  }
}

function hasBoards(value: unknown): boolean {
  return [...fieldsOf(value)].some(
    ([key, child]) => typeof child === "object" && (zoneNamed(key) || CONTAINERS.has(key)),
  );
}

// Two commanders are often written as one text.
function leadersIn(text: string, names: Names): string[] {
  const parts = text.split(/ (?:\+|&|and|\/+) /, 3);
  return !names.knows(text) && parts.every(names.isPlayable) ? parts : [text];
}

function holdsCards(value: unknown, names: Names, onlyKnown = false): boolean {
  const isCard = (text: unknown): boolean =>
    typeof text === "string" &&
    text.length <= MAX_CARD_LINE &&
    names.isPlayable(parseCardLine(tidyLine(text), names).name);
  if (Array.isArray(value))
    return value.some(
      (item) =>
        isCard(item) ||
        (!onlyKnown && nameIn(fieldsOf(item)) !== undefined) ||
        isCard(nameIn(fieldsOf(item))) ||
        holdsCards(item, names, onlyKnown),
    );
  return Object.entries(isObject(value) ? value : {}).some(
    ([key, child]) =>
      (/^\p{Lu}/u.test(key) && isCard(key)) || (typeof child === "object" && holdsCards(child, names, onlyKnown)),
  );
}

function readBoard(board: unknown, zone: Zone, place: string, found: Found): void {
  if (Array.isArray(board)) {
    for (const [at, card] of board.entries()) readCard(card, zone, `${place}[${at}]`, found);
  } else if (typeof board === "string") {
    const lines = board.split("\n").filter((line) => line.trim());
    if (holdsCards(lines, found.names)) readBoard(lines, zone, place, found);
  } else if (
    nameIn(fieldsOf(board)) &&
    !hasBoards(board) &&
    (zone !== "main" || found.names.knows(nameIn(fieldsOf(board)) ?? ""))
  ) {
    readCard(board, zone, place, found);
  } else {
    readGroups(board, zone, found);
  }
}

function nameIn(card: Fields): string | undefined {
  const keys = [...card.keys()].filter((key) => textOf(card.get(key)));
  const inner = card.get("card");
  return (
    textAt(card, "name", keys[fieldsIn(keys).name ?? -1] ?? "title") ??
    (isObject(inner) ? nameIn(fieldsOf(inner)) : undefined)
  );
}

function readCard(value: unknown, zone: Zone, place: string, found: Found): void {
  const { names, entries } = found;
  // A card may be a line of a list, or a count and a name in a list of their own.
  const isPair = Array.isArray(value) && value.length === 2 && value.some((part) => typeof part === "number");
  const text = isPair
    ? value
        .toSorted((a) => (typeof a === "number" ? -1 : 1))
        .map(textOf)
        .join(" ")
    : value;
  if (typeof text === "string") {
    const { ordinal: _, doubt, ...card } = parseCardLine(tidyLine(text.slice(0, MAX_CARD_LINE)), names);
    if (doubt) say(found, warningAt(0, doubt));
    entries.push({ zone, count: 1, ...card, line: 0 });
    return;
  }
  const card = new Map([...fieldsOf(fieldsOf(value).get("card")), ...fieldsOf(value)]);
  if (Array.isArray(card.get("cards"))) {
    // A named group of cards, such as {"name": "Sideboard", "cards": […]}.
    readGroups({ [textAt(card, "name", ...ZONE_KEYS) ?? ""]: card.get("cards") }, zone, found);
    return;
  }
  const name = nameIn(card) ?? [...card.values()].map(textOf).find((each) => each && names.isPlayable(each));
  if (!name) {
    if (holdsCards(value, names)) readBoard(value, zone, place, found);
    else say(found, errorAt(0, `The card at ${place} has no "name". Add one, or remove it.`));
    return;
  }
  const ownZone = zoneIn(card, name, found);
  if (ownZone === "tokens") {
    say(found, warningAt(0, `Left out ${quoted(name)}: a token is no part of a deck.`));
    return;
  }
  const finish = (["etched", "foil"] as const).find(
    (each) => card.get(`is${each}`) === true || card.get(each) === true || card.get("finish") === each,
  );
  const more = withoutEmptyFields({
    set: textAt(card, "setcode", "set")?.toLowerCase(),
    number: textAt(card, "number", "collectornumber"),
    finish,
    tags: itemsOf(card.get("tags")).flatMap((tag) => textOf(tag) || []),
  });
  const { count, isNumber } = countIn(card, name, found);
  if (isNumber) delete more.number;
  entries.push({ zone: ownZone ?? zone, count, name, line: 0, ...more });
}

function countIn(card: Fields, name: string, found: Found): { count: number; isNumber?: boolean } {
  const keys = [...card.keys()];
  const filled = keys.filter((key) => card.get(key) !== null);
  const known = filled[fieldsIn(filled).count ?? -1] ?? keys[fieldsIn(keys).count ?? -1];
  if (known !== undefined) return { count: countInCell(textOf(card.get(known)) ?? "") };
  const isCount = (key: string): boolean => {
    const value = card.get(key);
    const isPrintings = key === "number" && (typeof value !== "number" || card.has("set") || card.has("setcode"));
    return !isPrintings && !NOT_A_COUNT.test(key) && key !== "set" && /^\d{1,3}$/.test(textOf(value) ?? "");
  };
  const [guess, ...others] = keys.filter(isCount);
  if (guess === undefined) return { count: 1 };
  const rivals = others.length > 0 ? ` ${quoted(name)} has other numbers too.` : "";
  say(
    found,
    warningAt(0, `${quoted(guess)} was read as the count. If it is something else, give each card a "count".${rivals}`),
  );
  return { count: Number(card.get(guess)), isNumber: guess === "number" };
}

function zoneIn(card: Fields, name: string, found: Found): Zone | "tokens" | undefined {
  const flagged = [...card].map(([key, value]) => (value === true ? zoneNamed(key.replace(/^i[sn]/, "")) : undefined));
  const labels = ZONE_KEYS.flatMap((key) => textOf([card.get(key)].flat()[0]) ?? []);
  const sections = [...flagged, ...labels.filter((label) => !/^general$/i.test(label)).map(sectionOf)];
  if (sections.includes("tokens") && (found.names.isToken(name) || !found.names.knows(name))) return "tokens";
  if (sections.includes("ideas")) {
    say(found, warningAt(0, `${quoted(name)} is marked as a cut or an idea, so it was read as the maybeboard.`));
    return "maybeboard";
  }
  const zones = sections.flatMap((section) => zoneNamed(section ?? "") ?? []);
  const board = textAt(card, "zone", "board");
  if (zones.length === 0 && board && !sectionOf(board))
    say(found, warningAt(0, `There is no zone ${quoted(board)}, so its cards were read with the others.`));
  return zones.find((zone) => zone !== "main") ?? zones[0];
}
