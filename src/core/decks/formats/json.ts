// MTGJSON's deck file. We add the fields that it lacks: companion, maybeBoard, format, author, notes and tags.

import { type Diagnostic, errorAt, type Reading, warningAt } from "../../text/diagnostic.ts";
import { messageOf } from "../../text/failure.ts";
import { exceededJsonLimit } from "../../text/json-bounds.ts";
import { splitLines } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import { type Deck, entriesIn, type ListedDeck, type ListedEntry, type Zone } from "../deck.ts";
import { isWithinFileLimits } from "../limits.ts";
import { zoneNamed } from "../zone-words.ts";
import { countFrom, type DeckFormat, withoutEmptyFields } from "./format.ts";

const BOARDS: Record<Zone, string> = {
  commander: "commander",
  companion: "companion",
  main: "mainBoard",
  sideboard: "sideBoard",
  maybeboard: "maybeBoard",
};
/** These lists are skipped without a warning: tokens, and cards that are also listed in a board. */
const NO_CARDS = new Set(["tokens", "displaycommander"]);
const OPENING = /^[ \t]*(?:\{\s*["}]|\[\s*\{)/m;

export const json: DeckFormat = {
  id: "json",
  label: "MTGJSON",
  extension: ".json",
  mediaType: "application/json",
  reader: { detect, read },
  zones: ["commander", "companion", "maybeboard"],
  extras: ["name", "format", "author", "notes", "sets", "numbers", "foils", "etched", "tags"],
  write,
};

type Fields = Map<string, unknown>;

// At most one line, a title, may come before the JSON.
function detect(text: string): boolean {
  const start = text.search(OPENING);
  return start >= 0 && splitLines(text.slice(0, start)).filter((line) => line.trim()).length <= 1;
}

function read(text: string): Reading<ListedDeck> {
  const start = text.search(OPENING);
  // The file's size already bounds its values.
  const excess = exceededJsonLimit(text.slice(start), { values: text.length, items: text.length });
  if (excess) return { value: { entries: [] }, diagnostics: [errorAt(0, `A deck's JSON may ${excess}.`)] };
  let document: unknown;
  try {
    document = JSON.parse(text.slice(start));
  } catch (error) {
    const position = Number(
      /position (\d+)/.exec(messageOf(error))?.[1] ?? (/end of/.test(messageOf(error)) ? text.length : -1),
    );
    const line = position < 0 ? 0 : splitLines(`${text.slice(0, start + position)} `).length;
    return {
      value: { entries: [] },
      diagnostics: [errorAt(line, `The JSON is broken (${messageOf(error)}). Export the deck again.`)],
    };
  }

  const top = fieldsOf(Array.isArray(document) ? { cards: document } : document);
  const deck = top.has("data") ? fieldsOf(top.get("data")) : top;
  const diagnostics: Diagnostic[] = [];
  const entries = [...deck].flatMap(([key, cards]) => {
    // "entries" and "cards" are our own command line's and API's lists, in which each card has its zone.
    const zone = key === "entries" || key === "cards" ? "main" : zoneNamed(key);
    if (zone && Array.isArray(cards))
      return cards.flatMap((card, at) => readCard(fieldsOf(card), zone, `${key}[${at}]`, diagnostics));
    if (zone && fieldsOf(cards).size > 0)
      diagnostics.push(errorAt(0, `${quoted(key)} must be a list, such as [{"count": 4, "name": "Opt"}].`));
    else if (!NO_CARDS.has(key) && Array.isArray(cards) && cards.some((card) => fieldsOf(card).has("name")))
      diagnostics.push(warningAt(0, `Left out the ${key.slice(0, 80)}, which are no part of a deck.`));
    return [];
  });
  if (entries.length === 0 && diagnostics.length === 0) {
    diagnostics.push(errorAt(0, 'This JSON is not a deck: it has no cards under "mainBoard", as MTGJSON has them.'));
  }
  const [name, format, author, notes] = ["name", "format", "author", "notes"].map((key) => textOf(deck.get(key)));
  return { value: { ...withoutEmptyFields({ name, format, author, notes }), entries }, diagnostics };
}

function readCard(card: Fields, zone: Zone, place: string, diagnostics: Diagnostic[]): ListedEntry[] {
  const name = textOf(card.get("name"));
  if (!name) {
    diagnostics.push(errorAt(0, `The card at ${place} has no "name". Add one, or remove it.`));
    return [];
  }
  const count = card.has("count") || card.has("quantity") ? (card.get("count") ?? card.get("quantity")) : 1;
  const tags = card.get("tags");
  const finish = (["etched", "foil"] as const).find(
    (each) => card.get(`is${each}`) === true || card.get("finish") === each,
  );
  const more = withoutEmptyFields({
    set: textOf(card.get("setcode") ?? card.get("set"))?.toLowerCase(),
    number: textOf(card.get("number")),
    finish,
    tags: Array.isArray(tags) ? tags.flatMap((tag) => textOf(tag) || []) : undefined,
  });
  return [
    {
      zone: zoneNamed(textOf(card.get("zone")) ?? "") ?? zone,
      count: countFrom(textOf(count)),
      name,
      line: 0,
      ...more,
    },
  ];
}

/** An object's fields under lower-case keys; none for anything else. */
function fieldsOf(value: unknown): Fields {
  const entries = typeof value === "object" && value !== null ? Object.entries(value) : [];
  return new Map(entries.map(([key, field]) => [key.toLowerCase(), field]));
}

function textOf(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number" ? String(value).trim() : undefined;
}

function write(deck: Deck): string {
  const boards = Object.entries(BOARDS).map(([zone, key]) => [
    key,
    entriesIn(deck, zone as Zone).map(({ count, name, set, number, finish, tags }) => ({
      count,
      name,
      ...withoutEmptyFields({
        setCode: set?.toUpperCase(),
        number,
        isFoil: finish === "foil",
        isEtched: finish === "etched",
        tags,
      }),
    })),
  ]);
  const { name, format, author, notes } = deck;
  const document = { meta: {}, data: { name, format, author, notes, ...Object.fromEntries(boards) } };
  const indented = `${JSON.stringify(document, null, 2)}\n`;
  return isWithinFileLimits(indented) ? indented : `${JSON.stringify(document)}\n`;
}
