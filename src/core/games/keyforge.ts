// A KeyForge deck is printed whole and never changes, so a list names it only by its id.
import { z } from "zod";
import { errorAt, type Reading, warningAt } from "../text/diagnostic.ts";
import { readJson } from "../text/json.ts";

export const ADVENTURES = { keyraken: "Rise of the Keyraken", conspiracy: "The Abyssal Conspiracy" } as const;

/** What Decks of KeyForge measures, by its own names. */
export const MEASURES = {
  expectedAmber: "Expected Æmber",
  amberControl: "Æmber control",
  artifactControl: "Artifact control",
  creatureControl: "Creature control",
  effectivePower: "Effective power",
  creatureProtection: "Creature protection",
  disruption: "Disruption",
  efficiency: "Efficiency",
  recursion: "Recursion",
} as const;

export type Measures = Record<keyof typeof MEASURES, number>;

export interface ListedKeyForgeDeck {
  id: string;
  line: number;
  /** The adventures that the deck has been played in. */
  adventures: { name: string; won: boolean; difficulty: string }[];
}

export interface KeyForgeCard {
  title: string;
  type: string;
  text: string;
  traits: string;
  rarity: string;
  amber: number;
  power: number;
  armor: number;
  enhanced: boolean;
  maverick: boolean;
  image: string | undefined;
}

export interface VaultDeck {
  name: string;
  /** Each house lists one card for every copy, sorted by title. */
  houses: { name: string; image: string | undefined; cards: KeyForgeCard[] }[];
  /** What comes with the deck but is not shuffled into it, such as prophecies, a token creature or the Tide. */
  extras: KeyForgeCard[];
}

export interface Rating {
  sas: number;
  aerc: number;
  percentile: number;
  measures: Measures;
}

export interface KeyForgeDeck extends ListedKeyForgeDeck, VaultDeck {
  rating: Rating | undefined;
  /** Where each measure stands among all decks. */
  percentiles: Measures | undefined;
}

const DECK_ID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/i;
const ADVICE = 'Write a list such as [{"deck_id": "the id in the address of the deck\'s Master Vault page"}].';

const won = z.boolean("must be true or false").nullish();
// DeckLock writes false for a missing difficulty.
const difficulty = z.union([z.string(), z.literal(false)], 'must be text, such as "Normal"').nullish();
const listed = z.object({
  deck_id: z.string("is missing").regex(DECK_ID, "must be the id in the address of the deck's Master Vault page"),
  defeated_keyraken: won,
  keyraken_difficulty: difficulty,
  defeated_conspiracy: won,
  conspiracy_difficulty: difficulty,
});

/** Reads keyforge.json. An entry may also be just the id, and an id may be the whole address that holds it. */
export function readKeyForgeList(bytes: Uint8Array): Reading<ListedKeyForgeDeck[]> {
  const { value: file, diagnostics } = readJson(bytes, ADVICE);
  if (!Array.isArray(file.json)) {
    return { value: [], diagnostics: diagnostics[0] ? diagnostics : [errorAt(1, `This is not a list. ${ADVICE}`)] };
  }
  const decks = new Map<string, ListedKeyForgeDeck>();
  file.json.forEach((item: unknown, at) => {
    const { data, error } = listed.safeParse(typeof item === "object" && item !== null ? item : { deck_id: item });
    for (const { path, message } of error?.issues ?? []) {
      diagnostics.push(
        errorAt(file.lineOf([at, ...path]), `${path.length > 0 ? `"${path.join()}" ${message}.` : ADVICE}`),
      );
    }
    if (!data) return;
    const id = (DECK_ID.exec(data.deck_id)?.[0] ?? "").toLowerCase();
    const line = file.lineOf([at, "deck_id"]);
    const adventures = (["keyraken", "conspiracy"] as const)
      .filter((key) => typeof data[`defeated_${key}`] === "boolean" || data[`${key}_difficulty`])
      .map((key) => ({
        name: ADVENTURES[key],
        won: data[`defeated_${key}`] === true,
        difficulty: data[`${key}_difficulty`] || "",
      }));
    const earlier = decks.get(id);
    if (earlier) diagnostics.push(warningAt(line, `This deck is already on line ${earlier.line}. Remove one.`));
    else decks.set(id, { id, line, adventures });
  });
  return { value: [...decks.values()], diagnostics };
}

export function eachMeasure(value: (measure: keyof Measures) => number): Measures {
  return Object.fromEntries(Object.keys(MEASURES).map((key) => [key, value(key as keyof Measures)])) as Measures;
}
