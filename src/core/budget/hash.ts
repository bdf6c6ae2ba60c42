import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Catalogue } from "../cards/catalogue.ts";
import { foldName, nameKey } from "../cards/names.ts";
import { addUp, type Deck, type DeckEntry, entriesIn } from "../decks/deck.ts";
import { compareText } from "../text/order.ts";

/** A fingerprint of which cards are in which zone. Order, case, printings and the file's format do not change it. */
export function hashDeck(deck: Deck, catalogue: Catalogue): string {
  const copies = addUp(deck.entries, ({ zone, name }) => `${zone} ${name}`).map((entry) => ({
    count: entry.count,
    key: `${entry.zone}\t${identity(entry, catalogue)}`,
  }));
  const lines = addUp(copies, ({ key }) => key).map(({ key, count }) => `${key}\t${count}\n`);
  // 128 bits, because with Dreadbot's 48 a laptop finds two decks with one hash in seconds.
  return digest(lines.sort().join(""), 16).toLowerCase();
}

/** Computes Dreadbot's hash, which depends on the main deck's lines as they were written. */
export function legacyHash(deck: Deck): string {
  const main = entriesIn(deck, "main")
    .map(({ count, written }) => ({ count, name: written.replace(/ ?\/+ ?/g, " // ") }))
    .map((line) => ({ ...line, bytes: bytesToHex(utf8ToBytes(line.name)) }))
    .sort((a, b) => compareText(a.bytes, b.bytes))
    .map(({ count, name }) => `#${count} ${name}`)
    .join("");
  // Dreadbot meant to add the sideboard but hashed the main deck twice. Its hashes are still in use, so the slip is kept.
  return digest(`${main}||${main}`, 6).toUpperCase();
}

// The front face's name stands for the card, so a list hashes the same whether or not the catalogue knows its cards.
// The few cards that share theirs with a better-known card, such as "Start // Fire", go by their whole name.
export function identity({ name, card }: Pick<DeckEntry, "name" | "card">, catalogue: Catalogue): string {
  const folded = foldName(name);
  const short = nameKey(folded.split(" // ")[0] ?? "");
  return short === "" || (card && catalogue.find(short)?.name !== name) ? `=${folded}` : short;
}

function digest(text: string, bytes: number): string {
  return bytesToHex(sha256(utf8ToBytes(text)).subarray(0, bytes));
}
