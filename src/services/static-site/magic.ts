import type { ContentFile } from "../../adapters/store/content-folder.ts";
import type { Card, Printing } from "../../core/cards/card.ts";
import { standingOf } from "../../core/cards/card.ts";
import { cardFrom, oracleIdOf, printingFrom } from "../../core/cards/from-scryfall.ts";
import { nameKey } from "../../core/cards/names.ts";
import { usualPrinting } from "../../core/cards/printings.ts";
import { checkRecord } from "../../core/cards/scryfall-schema.ts";
import type { Cube } from "../../core/cube/cube.ts";
import { CUBE_LIMITS } from "../../core/cube/limits.ts";
import { readCube } from "../../core/cube/read.ts";
import { type Deck, type DeckEntry, entriesIn } from "../../core/decks/deck.ts";
import { isLed, unmarkedCommanders } from "../../core/decks/legality/command-zone.ts";
import { playFormatNamed } from "../../core/decks/legality/play-formats.ts";
import { fieldsOf } from "../../core/games/fields.ts";
import { decodeText } from "../../core/text/decode.ts";
import { type Diagnostic, hasErrors, warningAt } from "../../core/text/diagnostic.ts";
import { listed, quoted } from "../../core/text/words.ts";
import { keptByDeckLock } from "./card-data.ts";
import { bytesOf, nameOf, report, type SiteContent } from "./content.ts";
import { isCubeFile, isMagicFile, isSomethingElse, readMagicDeck } from "./magic-files.ts";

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
  /** The file's text, and its extension. */
  list: string;
  extension: string;
}

type Illustrate = (entry: DeckEntry) => MagicEntry;

export async function magicLists(collection: SiteContent): Promise<{ decks: MagicDeck[]; cubes: MagicCube[] }> {
  const { catalogue } = collection;
  const illustrate = await illustrator(collection);
  const [decks, cubes]: [MagicDeck[], MagicCube[]] = [[], []];
  for (const file of collection.files.filter(isMagicFile)) {
    const bytes = await bytesOf(collection, file, CUBE_LIMITS.bytes);
    if (!bytes) continue;
    const { value: deck, diagnostics } = readMagicDeck(file, bytes, catalogue);
    if (isCubeFile(file, bytes, deck)) {
      cubes.push(...cubeIn(collection, file, bytes));
    } else if (isSomethingElse(file, { value: deck, diagnostics }, catalogue)) {
      report(collection, file, [
        warningAt(0, `Left out. ${diagnostics[0]?.message ?? "It has no card that the catalogue knows."}`),
      ]);
    } else if (hasErrors(diagnostics)) {
      report(collection, file, diagnostics);
    } else {
      report(collection, file, [...diagnostics, ...lacking(deck.entries.filter(({ card }) => !card))]);
      const format = deck.format ?? (entriesIn(deck, "commander").length > 0 ? "Commander" : "Casual");
      const entries = withCommanders(deck, format).map(illustrate);
      decks.push({ ...deck, name: deck.name ?? nameOf(file), format, entries });
    }
  }
  return { decks, cubes };
}

/** The linter's warnings are for `cube check`, and are not repeated at every build. */
function cubeIn(collection: SiteContent, file: ContentFile, bytes: Uint8Array): MagicCube[] {
  const { value: cube, diagnostics } = readCube(bytes, collection.catalogue, { allowUnknown: true });
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  report(collection, file, errors[0] ? errors : lacking(cube.cards.filter(({ source }) => source === "unknown")));
  const extension = /\.csv$/i.test(file.name) ? ".csv" : ".txt";
  return errors[0] ? [] : [{ name: cube.settings.name || nameOf(file), cube, list: decodeText(bytes), extension }];
}

function lacking(cards: readonly { name: string; line?: number; suggestion?: string }[]): Diagnostic[] {
  if (!cards[0]) return [];
  const all = new Set(
    cards.map(({ name, suggestion }) => quoted(name) + (suggestion ? ` (is it "${suggestion}"?)` : "")),
  );
  const names = listed(all.size > MAX_NAMED ? [...[...all].slice(0, MAX_NAMED), "more"] : [...all]);
  const message = `The catalogue lacks ${names}. Run "deckwright cards sync", or check the spelling.`;
  return [warningAt(cards[0].line ?? 0, message)];
}

// A .mwDeck has no command zone, so its commander is in the sideboard.
function withCommanders(deck: Deck, formatName: string): DeckEntry[] {
  const format = playFormatNamed(formatName);
  const found = format && isLed(format) && !entriesIn(deck, "commander")[0] ? unmarkedCommanders(deck, format) : [];
  return deck.entries.map((entry) => (found.includes(entry) ? { ...entry, zone: "commander" } : entry));
}

/** DeckLock's cache keeps the pictures that a site already had, and stands in for cards that the catalogue lacks. */
async function illustrator(collection: SiteContent): Promise<Illustrate> {
  const { catalogue } = collection;
  const kept = new Map<string, unknown>();
  for (const [set, cards] of (await keptByDeckLock(collection, "mtg.cached_cards.json")).flatMap(fieldsOf)) {
    for (const [name, record] of fieldsOf(cards)) kept.set(`${set.toLowerCase()} ${nameKey(name)}`, record);
  }
  const usual = new Map<Card, Printing | undefined>();

  return (entry) => {
    const record = checkRecord(entry.number ? undefined : kept.get(`${entry.set ?? ""} ${nameKey(entry.written)}`));
    if (typeof record !== "string") {
      const { card, faces } = cardFrom(record, oracleIdOf(record) ?? record.id);
      return { ...entry, card: entry.card ?? { ...card, faces }, pictured: printingFrom(record, standingOf(card)) };
    }
    const { card, printing } = entry;
    if (card && !printing && !usual.has(card)) usual.set(card, usualPrinting(catalogue.printings(card)));
    return { ...entry, pictured: printing ?? (card && usual.get(card)) };
  };
}
