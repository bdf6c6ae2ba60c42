import { type Diagnostic, type Reading, warningAt } from "../../text/diagnostic.ts";
import { splitLines, tidyLine } from "../../text/lines.ts";
import { quoted } from "../../text/words.ts";
import {
  type Deck,
  type DeckDetails,
  type DeckEntry,
  entriesIn,
  type ListedDeck,
  type ListedEntry,
  type Zone,
} from "../deck.ts";
import { zoneNamed } from "../zone-words.ts";
import { type DeckFormat, linesOf, oneLine, prefixedLine, toolName, withoutEmptyFields } from "./format.ts";

const DETAILS = new Map<string, keyof DeckDetails>([
  ["name", "name"],
  ["deck type", "format"],
  ["comment", "notes"],
  ["description", "notes"],
]);
const MAX_NAME = 60;
const SECTIONS = { commander: "[Commander]", main: "[Main]", sideboard: "[Sideboard]" } as const;

export const forge: DeckFormat = {
  id: "forge",
  label: "Forge",
  extension: ".dck",
  mediaType: "text/plain",
  // Hand-typed lists have headings in brackets too, but not [metadata] or [general], and no "|" after a card's name.
  reader: {
    detect: (text) =>
      /^[ \t]*\[(metadata|general)\]/im.test(text) || (/^\[main\]/im.test(text) && /^\d+ .*\|\w/m.test(text)),
    read,
  },
  zones: ["commander"],
  extras: ["name", "notes", "sets", "numbers", "foils"],
  // Forge moves a file out of its folder unless the file has the deck's name, changed in just this way.
  fileStem: (name) =>
    nameFor(name)
      .replaceAll("/", "_")
      .replace(/[:*?"<>|]/g, ""),
  write,
};

function read(text: string): Reading<ListedDeck> {
  const deck: ListedDeck = { entries: [] };
  const diagnostics: Diagnostic[] = [];
  let section = "";
  splitLines(text)
    .map(tidyLine)
    .forEach((content, at) => {
      const line = at + 1;
      const heading = /^\[([^\]]+)\]$/.exec(content)?.[1];
      if (heading) section = heading.toLowerCase();
      if (heading || /^(#|;|\/\/|$)/.test(content)) return;

      const zone = section === "general" ? undefined : zoneNamed(section);
      const [, key = "", value = ""] = /^([a-z ]+?) ?= ?(.*)$/i.exec(content) ?? [];
      const detail = DETAILS.get(key.toLowerCase());
      if (zone) deck.entries.push(readCard(content, zone, line));
      else if (detail && value) deck[detail] = value;
      else if (section === "" && !deck.name && !content.includes("|")) deck.name = content;
      else if (section === "")
        diagnostics.push(warningAt(line, `Left out ${quoted(content)}. Put cards under [Main].`));
      else if (/^\d|\|/.test(content) || !(content.includes("=") || section === "general"))
        diagnostics.push(warningAt(line, `Left out ${quoted(content)}: [${section}] is no part of a deck.`));
    });
  return { value: deck, diagnostics };
}

// "4 Opt+|XLN|2|[65]": a plus marks a foil, a bare number is an art index, and a bracketed one a collector number.
function readCard(content: string, zone: Zone, line: number): ListedEntry {
  const [card = "", set, ...more] = content.split("|").map((part) => part.trim());
  const [, count = "1", name = "", plus] = /^(?:(-?[\d.]+)x? )?(.*?)(\+)?$/i.exec(card) ?? [];
  const number = more.find((part) => /^\[.+\]$/.test(part))?.slice(1, -1);
  const finish = plus ? ("foil" as const) : undefined;
  return { zone, count: Number(count), name, line, ...withoutEmptyFields({ set: set?.toLowerCase(), number, finish }) };
}

// Forge cannot load a deck with no name. The name must also make a file's name that any system keeps as it is.
function nameFor(deckName = ""): string {
  const name = [...oneLine(deckName.replace(/[\\\p{Cf}\p{Cs}]/gu, " "))]
    .slice(0, MAX_NAME)
    .join("")
    .replace(/^[\s.:*?"<>|]+|[\s.]+$/g, "");
  return name || "Deck";
}

function write(deck: Deck): string {
  const sections = Object.entries(SECTIONS).flatMap(([zone, heading]) => {
    const lines = entriesIn(deck, zone as Zone).map(cardLine);
    return lines.length > 0 ? [heading, ...lines] : [];
  });
  return linesOf(["[metadata]", `Name=${nameFor(deck.name)}`, prefixedLine("Comment=", deck.notes), ...sections]);
}

function cardLine(entry: DeckEntry): string {
  const { count, set, number, finish } = entry;
  const printing = set ? `|${set.toUpperCase()}${number ? `|[${number}]` : ""}` : "";
  return oneLine(`${count} ${toolName(entry)}${finish === "foil" ? "+" : ""}${printing}`);
}
