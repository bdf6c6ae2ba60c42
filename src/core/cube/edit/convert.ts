// Converts a cube that was imported in another format to Draftmancer's, with its tags, maybeboard and custom cards.
import Papa from "papaparse";
import { COLORS } from "../../cards/card.ts";
import type { Catalogue } from "../../cards/catalogue.ts";
import type { ListedEntry } from "../../decks/deck.ts";
import { findHeader } from "../../decks/list/table-header.ts";
import { namesOf } from "../../decks/names.ts";
import { readAnyFormat } from "../../decks/read.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import { type Cube, type CubeCard, RARITIES } from "../cube.ts";
import { MAYBE_PREFIX, makeTagsLine, tidyTag, withoutAnnotations } from "../list/annotations.ts";
import { typesOf } from "../list/official.ts";
import { makeCardLine, makeCardText } from "./card-text.ts";

/** A row of a spreadsheet, by its column's heading in lower-case letters. */
type Row = Record<string, string | undefined>;

/** `cube` is what `readCube` made of `list`. It decides which cards are dealt, and the list adds what it lacks. */
export function convertList(list: string, cube: Cube, catalogue: Catalogue): string {
  const names = namesOf(catalogue);
  const { entries } = readAnyFormat(withoutAnnotations(splitLines(list)).join("\n"), names, { isCube: true }).value;
  const fullName = (entry: Pick<ListedEntry, "name">): string => names.find(entry.name)?.name ?? entry.name;
  const rows = rowsOf(list);

  const customCards = new Map<string, object>();
  for (const row of rows) {
    const card = customCardOf(row, catalogue);
    if (card && !customCards.has(card.name)) customCards.set(card.name, card);
  }
  for (const { source, name, type, subtypes, colors, images } of cube.cards) {
    if (source === "custom" && !customCards.has(name))
      customCards.set(name, { name, mana_cost: "", type: type || "Card", subtypes, colors, image: images.en });
  }
  const withPrinting = new Set(entries.filter(({ set }) => set).map(fullName));
  const foils = new Set(entries.filter(({ finish }) => finish).map(fullName));
  const dealt = cube.sheets.flatMap((sheet) =>
    sheet.entries.map(({ card: at, copies }) => {
      const card = cube.cards[at] as CubeCard;
      const { name } = card;
      // The starter catalogue has no real printings, so the file's own are kept for when the full one is installed.
      const printed = card.set === "starter" ? entries.find((entry) => fullName(entry) === name) : card;
      const text = makeCardText(withPrinting.has(name) && !customCards.has(name) ? { ...printed, name } : { name });
      return makeCardLine(copies, text, true) + (foils.has(name) ? " +F" : "");
    }),
  );

  const maybeboard = entries
    .filter(({ zone }) => zone === "maybeboard")
    .map(
      (entry) =>
        MAYBE_PREFIX +
        makeCardLine(entry.count, makeCardText(customCards.has(entry.name) ? { name: entry.name } : entry), true),
    );
  const tags = new Map<string, Set<string>>();
  for (const entry of entries)
    if (entry.tags)
      tags.set(fullName(entry), new Set([...(tags.get(fullName(entry)) ?? []), ...entry.tags.map(tidyTag)]));
  const notes = rows.flatMap(({ name, notes }) => (name && notes ? `# note: ${name} = ${notes}` : []));
  const comments =
    rows.length > 0 ? [] : splitLines(list).filter((line) => /^\s*#/.test(line) && !/board:?\s*$/i.test(line));

  const definitions = [...customCards.values()].map((card) => `  ${JSON.stringify(card)}`).join(",\n");
  const blocks = [
    comments,
    definitions ? ["[CustomCards]", "[", definitions, "]", "[default]", ...dealt] : dealt,
    maybeboard,
    [...tags].map(([name, own]) => makeTagsLine(name, [...own])),
    notes,
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n");
}

function rowsOf(list: string): Row[] {
  const lines = splitLines(list);
  const header = findHeader(lines);
  if (!header) return [];
  return Papa.parse<Row>(lines.slice(header.line).join("\n"), {
    delimiter: header.separator,
    newline: "\n",
    header: true,
    transformHeader: (heading) => heading.toLowerCase().replace(/[^a-z]/g, ""),
    transform: tidyLine,
  }).data;
}

/** Cube Cobra marks a card as custom, or gives an official card a picture of the owner's choice. */
function customCardOf(row: Row, catalogue: Catalogue): ({ name: string } & Record<string, unknown>) | undefined {
  const { name, custom, type = "", color = "", cmc, rarity } = row;
  const [image, backImage] = [row.imageurl, row.imagebackurl].map((url) =>
    /^https?:\/\//i.test(url ?? "") ? url : undefined,
  );
  const official = name ? catalogue.find(name) : undefined;
  if (!name || !(image || (!official && /^true$/i.test(custom ?? "")))) return undefined;
  const colors = COLORS.filter((each) => color.toUpperCase().includes(each));
  // The file has a mana value and colours, but no cost, so one is made that agrees with them.
  const manaValue = Math.min(20, Math.max(0, Math.floor(Number(cmc) || 0)));
  const pips = colors.slice(0, manaValue);
  const generic = manaValue > pips.length ? [manaValue - pips.length] : [];
  const own = {
    mana_cost: [...generic, ...pips].map((symbol) => `{${symbol}}`).join(""),
    ...typesOf(type || "Card"),
    colors,
    rarity: RARITIES.find((each) => each === rarity?.toLowerCase()),
  };
  const back = backImage && { name, type: own.type, image: backImage };
  return { name: official?.name ?? name, ...(!official && own), image, back };
}
