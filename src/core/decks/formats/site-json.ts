// The JSON of Moxfield and Archidekt, which is read the same from a link and from a saved file.
import { type Reading, warningAt } from "../../text/diagnostic.ts";
import { listed, quoted } from "../../text/words.ts";
import type { ListedDeck, ListedEntry, Zone } from "../deck.ts";
import { zoneNamed } from "../zone-words.ts";
import { countFrom, withoutEmptyFields } from "./format.ts";
import { type Fields, fieldsOf, isObject, itemsOf, textAt, textOf } from "./json-values.ts";

/** Version 2 has each board at the top, and version 3 has them under "boards". Undefined for other JSON. */
export function readMoxfieldDeck(document: unknown): Reading<ListedDeck> | undefined {
  const top = fieldsOf(document);
  const boards = top.has("boards") ? fieldsOf(top.get("boards")) : top;
  const rowsOf = (board: unknown): Fields[] => {
    const cards = top.has("boards") ? fieldsOf(board).get("cards") : board;
    return Object.values(isObject(cards) ? cards : {})
      .map(fieldsOf)
      .filter((row) => row.has("quantity") && isObject(row.get("card")));
  };
  if (!isObject(boards.get("mainboard")) || ![...boards.values()].some((board) => rowsOf(board).length > 0))
    return undefined;

  const reading: Reading<ListedDeck> = {
    value: { ...withoutEmptyFields({ name: textAt(top, "name") }), entries: [] },
    diagnostics: [],
  };
  const nameOf = (row: Fields): string => textAt(fieldsOf(row.get("card")), "name") ?? "";
  // Moxfield lists a companion in the sideboard as well.
  const companions = new Set(rowsOf(boards.get("companions")).map(nameOf));
  for (const [key, board] of boards) {
    const [zone, rows] = [zoneNamed(key), rowsOf(board)];
    if (!zone && rows.length > 0) {
      const cards = listed(rows.slice(0, 20).map((row) => quoted(nameOf(row))));
      reading.diagnostics.push(warningAt(0, `Left out the ${quoted(key)}, which are no part of a deck: ${cards}.`));
    }
    for (const row of zone ? rows : []) {
      if (zone === "sideboard" && companions.has(nameOf(row)) && row.get("quantity") === 1) continue;
      const card = fieldsOf(row.get("card"));
      const printing = { set: textAt(card, "set"), number: textAt(card, "cn"), finish: textAt(row, "finish") };
      reading.value.entries.push(entryOf(zone as Zone, row, nameOf(row), printing));
    }
  }
  return reading;
}

/** Undefined for other JSON. */
export function readArchidektDeck(document: unknown): Reading<ListedDeck> | undefined {
  const top = fieldsOf(document);
  const rows = itemsOf(top.get("cards")).map(fieldsOf);
  if (!rows.some((row) => fieldsOf(row.get("card")).has("oraclecard"))) return undefined;
  const categories = new Map(
    itemsOf(top.get("categories"))
      .map(fieldsOf)
      .map((each) => [each.get("name"), each]),
  );
  const entries = [...rows, ...itemsOf(top.get("customcards")).map(fieldsOf)].map((row) => {
    const card = fieldsOf(row.get("card") ?? row.get("customcard"));
    // A custom card goes by its name, so that it is reported as unknown and does not vanish.
    const name = [fieldsOf(card.get("oraclecard")), card, row]
      .map((each) => textAt(each, "name", "frontname"))
      .find(Boolean);
    return entryOf(archidektZone(row, categories), row, name ?? "Custom card", {
      set: textAt(fieldsOf(card.get("edition")), "editioncode"),
      number: textAt(card, "collectornumber"),
      finish: textAt(row, "modifier"),
    });
  });
  return { value: { ...withoutEmptyFields({ name: textAt(top, "name") }), entries }, diagnostics: [] };
}

// Archidekt models boards as categories. A card's first category decides its board, and the others are only labels.
function archidektZone(row: Fields, categories: ReadonlyMap<unknown, Fields>): Zone {
  const names = itemsOf(row.get("categories"));
  const [first] = names;
  if (row.get("companion") || zoneNamed(textOf(first) ?? "") === "companion") return "companion";
  if (first === "Sideboard") return "sideboard";
  if (!(categories.get(first)?.get("includedindeck") ?? first !== "Maybeboard")) return "maybeboard";
  // The commander's category has a flag, whatever its owner has named it.
  const leads = (name: unknown): unknown =>
    name !== "Companion" && (categories.get(name)?.get("ispremier") || name === "Commander");
  return names.some(leads) ? "commander" : "main";
}

function entryOf(
  zone: Zone,
  row: Fields,
  name: string,
  { set, number, finish }: Record<"set" | "number" | "finish", string | undefined>,
): ListedEntry {
  const shine = (["foil", "etched"] as const).find((each) => each === finish?.toLowerCase());
  const count = row.has("quantity") ? countFrom(textOf(row.get("quantity"))) : 1;
  return { zone, count, name, line: 0, ...withoutEmptyFields({ set: set?.toLowerCase(), number, finish: shine }) };
}
