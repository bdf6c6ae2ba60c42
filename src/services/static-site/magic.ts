import type { ContentFile } from "../../adapters/store/content-folder.ts";
import type { Card, Printing } from "../../core/cards/card.ts";
import { playabilityOf } from "../../core/cards/card.ts";
import { cardFrom, oracleIdOf, printingFrom } from "../../core/cards/from-scryfall.ts";
import { nameKey } from "../../core/cards/names.ts";
import { usualPrinting } from "../../core/cards/printings.ts";
import { checkRecord } from "../../core/cards/scryfall-schema.ts";
import type { Cube } from "../../core/cube/cube.ts";
import { CUBE_LIMITS } from "../../core/cube/limits.ts";
import { readCube } from "../../core/cube/read.ts";
import { type Deck, type DeckEntry, entriesIn } from "../../core/decks/deck.ts";
import { hasCommandZone, unmarkedCommanders } from "../../core/decks/legality/command-zone.ts";
import { playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import { fieldsOf } from "../../core/games/fields.ts";
import { decodeText } from "../../core/text/decode.ts";
import { type Diagnostic, hasErrors, warningAt } from "../../core/text/diagnostic.ts";
import { listed, quoted } from "../../core/text/words.ts";
import { readDeckLockCaches } from "./card-data.ts";
import { nameFromFile, readContentFile, report, type SiteContent } from "./content.ts";
import { isCubeFile, isMagicFile, isUnrelatedFile, readMagicDeck } from "./magic-files.ts";

const MAX_NAMED = 100;

export interface MagicEntry extends DeckEntry {
  /** The printing that the page shows, whether or not the file names one. */
  pictured: Printing | undefined;
}

export interface MagicDeck extends Deck {
  name: string;
  format: string;
  entries: MagicEntry[];
}

export interface MagicCube {
  name: string;
  cube: Cube;
  /** The text of the cube's file. */
  list: string;
  extension: string;
}

type PickPicture = (entry: DeckEntry) => MagicEntry;

export async function magicLists(content: SiteContent): Promise<{ decks: MagicDeck[]; cubes: MagicCube[] }> {
  const { catalogue } = content;
  const pickPicture = await loadPicturePicker(content);
  const [decks, cubes]: [MagicDeck[], MagicCube[]] = [[], []];
  for (const file of content.files.filter(isMagicFile)) {
    const bytes = await readContentFile(content, file, CUBE_LIMITS.bytes);
    if (!bytes) continue;
    const { value: deck, diagnostics } = readMagicDeck(file, bytes, catalogue);
    if (isCubeFile(file, bytes, deck)) {
      cubes.push(...readCubeFile(content, file, bytes));
    } else if (isUnrelatedFile(file, { value: deck, diagnostics }, catalogue)) {
      report(content, file, [
        warningAt(0, `Left out. ${diagnostics[0]?.message ?? "It has no card that the catalogue knows."}`),
      ]);
    } else if (hasErrors(diagnostics)) {
      report(content, file, diagnostics);
    } else {
      report(content, file, [...diagnostics, ...unknownCardWarnings(deck.entries.filter(({ card }) => !card))]);
      const format = deck.format ?? (entriesIn(deck, "commander").length > 0 ? "Commander" : "Casual");
      const entries = withCommanders(deck, format).map(pickPicture);
      decks.push({ ...deck, name: deck.name ?? nameFromFile(file), format, entries });
    }
  }
  return { decks, cubes };
}

/** Reads a cube file. Lint warnings are left to `cube check`, so that they are not repeated at every build. */
function readCubeFile(content: SiteContent, file: ContentFile, bytes: Uint8Array): MagicCube[] {
  const { value: cube, diagnostics } = readCube(bytes, content.catalogue, { allowUnknown: true });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  report(
    content,
    file,
    errors[0] ? errors : unknownCardWarnings(cube.cards.filter(({ source }) => source === "unknown")),
  );
  const extension = /\.csv$/i.test(file.name) ? ".csv" : ".txt";
  return errors[0]
    ? []
    : [{ name: cube.settings.name || nameFromFile(file), cube, list: decodeText(bytes), extension }];
}

function unknownCardWarnings(cards: readonly { name: string; line?: number; suggestion?: string }[]): Diagnostic[] {
  if (!cards[0]) return [];
  const all = new Set(
    cards.map(({ name, suggestion }) => quoted(name) + (suggestion ? ` (is it "${suggestion}"?)` : "")),
  );
  const names = listed(all.size > MAX_NAMED ? [...[...all].slice(0, MAX_NAMED), "more"] : [...all]);
  const message = `The catalogue lacks ${names}. Run "deckwright cards sync", or check the spelling.`;
  return [warningAt(cards[0].line ?? 0, message)];
}

// A .mwDeck has no command zone, so its commander is listed in the sideboard.
function withCommanders(deck: Deck, formatName: string): DeckEntry[] {
  const format = playFormatNamed(formatName);
  const found =
    format && hasCommandZone(format) && !entriesIn(deck, "commander")[0] ? unmarkedCommanders(deck, format) : [];
  return deck.entries.map((entry) => (found.includes(entry) ? { ...entry, zone: "commander" } : entry));
}

/**
 * Makes a function that picks each entry's picture. DeckLock's cache comes first, so that a migrated site keeps its
 * pictures; it also supplies cards that the catalogue lacks.
 */
async function loadPicturePicker(content: SiteContent): Promise<PickPicture> {
  const { catalogue } = content;
  const cached = new Map<string, unknown>();
  for (const [set, cards] of (await readDeckLockCaches(content, "mtg.cached_cards.json")).flatMap(fieldsOf)) {
    for (const [name, record] of fieldsOf(cards)) cached.set(`${set.toLowerCase()} ${nameKey(name)}`, record);
  }
  const usual = new Map<Card, Printing | undefined>();

  return (entry) => {
    const record = checkRecord(entry.number ? undefined : cached.get(`${entry.set ?? ""} ${nameKey(entry.written)}`));
    if (typeof record !== "string") {
      const { card, faces } = cardFrom(record, oracleIdOf(record) ?? record.id);
      return { ...entry, card: entry.card ?? { ...card, faces }, pictured: printingFrom(record, playabilityOf(card)) };
    }
    const { card, printing } = entry;
    if (card && !printing && !usual.has(card)) usual.set(card, usualPrinting(catalogue.printings(card)));
    return { ...entry, pictured: printing ?? (card && usual.get(card)) };
  };
}
