// MTGJSON's deck file. We add the fields that it lacks: companion, maybeBoard, format, author, notes and tags.

import { errorAt, type Reading } from "../../text/diagnostic.ts";
import { messageOf } from "../../text/failure.ts";
import { exceededJsonLimit } from "../../text/json-bounds.ts";
import { splitLines } from "../../text/lines.ts";
import { type Deck, entriesIn, type ListedDeck, type Zone } from "../deck.ts";
import { isWithinFileLimits } from "../limits.ts";
import type { Names } from "../names.ts";
import { type DeckFormat, withoutEmptyFields } from "./format.ts";
import { cardsInJson } from "./json-cards.ts";
import { fieldsOf, isObject, textOf } from "./json-values.ts";
import { readArchidektDeck, readMoxfieldDeck } from "./site-json.ts";

const BOARDS: Record<Zone, string> = {
  commander: "commander",
  companion: "companion",
  main: "mainBoard",
  sideboard: "sideBoard",
  maybeboard: "maybeBoard",
};
const OPENING = /^[ \t]*(?:\{\s*["}]|\[\s*(?:[{"]|\[\s*["\d]))/m;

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

// At most one line, a title, may come before the JSON.
function detect(text: string): boolean {
  const start = text.search(OPENING);
  return start >= 0 && splitLines(text.slice(0, start)).filter((line) => line.trim()).length <= 1;
}

function read(text: string, names: Names): Reading<ListedDeck> {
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

  const fromSite = readMoxfieldDeck(document) ?? readArchidektDeck(document);
  if (fromSite) return fromSite;
  const { value: entries, diagnostics } = cardsInJson(document, names);
  if (entries.length === 0 && diagnostics.length === 0) {
    diagnostics.push(errorAt(0, 'This JSON is not a deck: it has no cards under "mainBoard", as MTGJSON has them.'));
  }
  const top = fieldsOf(document);
  const deck = new Map([...top, ...fieldsOf([top.get("data"), top.get("deck")].find(isObject))]);
  const [name, format, author, notes] = ["name", "format", "author", "notes"].map((key) => textOf(deck.get(key)));
  return { value: { ...withoutEmptyFields({ name, format, author, notes }), entries }, diagnostics };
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
