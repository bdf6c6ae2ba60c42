// Flesh and Blood decks, in the text that FaBDB exported.
import { nameKey } from "../cards/names.ts";
import { addUp, countCopies } from "../decks/deck.ts";
import { errorAt, type Reading, warningAt } from "../text/diagnostic.ts";
import { quoted } from "../text/words.ts";
import { cardListErrors, type ListedCopies, readDeckText } from "./deck-text.ts";

/** In order of the resources that they give, from 1. */
export const PITCHES = ["red", "yellow", "blue"] as const;
export type Pitch = (typeof PITCHES)[number];

/** A Flesh and Blood card. Its stats are strings, because they can be blank, "X" or "*". */
export interface FabCard extends Record<"cost" | "power" | "defense" | "health" | "intellect", string> {
  name: string;
  pitch: Pitch | undefined;
  typeLine: string;
  text: string;
  image: string | undefined;
}

type FabListed = ListedCopies & { pitch?: Pitch };

interface Sections<Entry> {
  name: string;
  class: string;
  description: string;
  /** Where the deck was exported from. */
  source: string | undefined;
  hero: Entry[];
  weapons: Entry[];
  equipment: Entry[];
  cards: Entry[];
}

export type FabList = Sections<FabListed>;
export type FabEntry = FabListed & { card: FabCard | undefined };
export type FabDeck = Sections<FabEntry> & { format: string };
export type FindFabCard = (name: string, pitch?: Pitch) => FabCard | undefined;

const BLITZ_CARDS = 40;
const EXAMPLE = "(2) Sink Below (red)";

/** Reads a Flesh and Blood deck file, without looking up its cards. */
export function readFabList(bytes: Uint8Array): Reading<FabList> {
  const { value: text, diagnostics } = readDeckText(bytes);
  const parts = { hero: [], weapons: [], equipment: [], cards: [] };
  const list: FabList = { name: "", class: "", description: text.description, source: undefined, ...parts };
  text.lines.forEach((words, at) => {
    const line = at + 1;
    const [, label = "", value = ""] = /^(name|class|hero|weapon|equipment|format)s? ?: ?(.*)$/i.exec(words) ?? [];
    const key = label.toLowerCase();
    // A bare count is a card only below the hero, since a title can start with a number too.
    const counted = list.hero.length > 0 ? /^[([]?(\d+)(?:[)\]] ?|x? )(.+)$/i : /^\((\d+)\) ?(.+)$/;
    const [, count, name] = counted.exec(words) ?? [];
    if (key === "name" || key === "class") list[key] = value;
    else if (key === "hero") list.hero = value ? [{ count: 1, name: value, line }] : [];
    else if (key === "weapon" || key === "equipment") {
      const names = value.split(",").flatMap((part) => part.trim() || []);
      for (const name of names) list[key === "weapon" ? "weapons" : key].push({ count: 1, name, line });
    } else if (name) list.cards.push({ count: Number(count), ...splitPitch(name), line });
    else if (/^see the full deck/i.test(words)) list.source = /https?:\/\/\S+/.exec(words)?.[0];
    else if (key || words === "" || /^(deck build|made with|\/\/|#)/i.test(words)) return;
    else if (/^\(|\((red|yellow|blue)\)$/i.test(words) && (list.hero.length > 0 || list.cards.length > 0)) {
      diagnostics.push(errorAt(line, `Cannot read ${quoted(words)}. Write a card as "${EXAMPLE}".`));
    } else if (list.name === "") list.name = words;
    else diagnostics.push(warningAt(line, `${quoted(words)} is left out. If it is a card, write it as "${EXAMPLE}".`));
  });
  diagnostics.push(...cardListErrors(list.cards, diagnostics, EXAMPLE));
  if (list.hero.length === 0 && list.cards.length > 0) {
    diagnostics.push(errorAt(0, 'The deck has no hero. Add a line such as "Hero: Prism".'));
  }
  return { value: list, diagnostics };
}

/** Splits "Sink Below (red)" into name and pitch. FaBDB wrote "(undefined)" after a card with no pitch. */
export function splitPitch(written: string): { name: string; pitch?: Pitch } {
  const [mark = "", color = ""] = / ?\((red|yellow|blue|undefined)\)$/i.exec(written) ?? [];
  const pitch = PITCHES.find((each) => each === color.toLowerCase());
  return { name: written.slice(0, written.length - mark.length), ...(pitch && { pitch }) };
}

export function fabDeck(list: FabList, find: FindFabCard): FabDeck {
  const lookUp = (section: readonly FabListed[]): FabEntry[] =>
    addUp(
      section.map((listed) => {
        const card = find(listed.name, listed.pitch);
        return { ...listed, card, name: card?.name ?? listed.name, pitch: card ? card.pitch : listed.pitch };
      }),
      ({ name, pitch }) => `${nameKey(name)} ${pitch}`,
    );
  return {
    ...list,
    format: countCopies(list.cards) === BLITZ_CARDS ? "Blitz" : "Classic Constructed",
    hero: lookUp(list.hero),
    weapons: lookUp(rejoinNames(list.weapons, find)),
    equipment: lookUp(rejoinNames(list.equipment, find)),
    cards: lookUp(list.cards),
  };
}

// Commas separate weapons and equipment, but some names contain a comma, such as "Raydn, Duskbane".
function rejoinNames(parts: readonly FabListed[], find: FindFabCard): FabListed[] {
  const whole: FabListed[] = [];
  for (const part of parts) {
    const last = whole.at(-1);
    if (last && find(`${last.name}, ${part.name}`)) last.name += `, ${part.name}`;
    else whole.push({ ...part });
  }
  return whole;
}
