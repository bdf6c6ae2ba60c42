// Commander Spellbook's combos.
import { type Catalogue, sideFileOf } from "../catalogue.ts";
import { lookUp, type SideFile } from "../side-file.ts";

export interface ComboCard {
  oracleId: string;
  name: string;
  quantity: number;
  mustBeCommander: boolean;
  /** Where it may start: H hand, B battlefield, C command zone, G graveyard, L library, E exile. */
  zones: string;
}

export interface Combo {
  id: string;
  /** The page that has its steps. */
  url: string;
  cards: ComboCard[];
  /** Kinds of card that it also needs. `query` is in Scryfall's syntax, where Spellbook gives one. */
  templates: { name: string; query: string | null }[];
  /** Spellbook's `status` is S if the result stands alone, C if it depends on context, and H if it only helps. */
  results: { name: string; status: string }[];
  /** Spellbook's letter for how strong the combo is, such as R for ruthless. New letters may appear. */
  bracketTag: string;
  manaValueNeeded: number;
  /** How many decks play it. */
  popularity: number;
}

export interface ComboRows {
  combos: Pick<Combo, "id" | "bracketTag" | "manaValueNeeded" | "popularity"> & {
    /** How many different cards it names. */
    size: number;
    /** Each `card` is a row of `cards`. */
    uses: [card: number, quantity: number, mustBeCommander: 0 | 1, zones: string][];
    templates: Combo["templates"];
    /** Rows of `results`. */
    results: number[];
  };
  /** In the order in which the cards were first used. */
  cards: { oracleId: string; name: string; combos: number[] };
  /** Sorted by Oracle id. */
  ids: { oracleId: string; card: number };
  results: Combo["results"][number];
}

export type ComboFile = SideFile<ComboRows>;

export function comboFileOf(catalogue: Catalogue): ComboFile | undefined {
  return sideFileOf<ComboRows>(catalogue, "combos");
}

/**
 * The combos that use some of these cards and lack exactly `lacking` of theirs, the most played first. Templates,
 * quantities and zones are left for the caller to judge. A staple is in thousands of combos, so call this in a job.
 */
export function combosAmong(file: ComboFile, oracleIds: Iterable<string>, lacking = 0, limit = 1000): Combo[] {
  const { cards, combos, ids } = file.tables;
  const held = new Map<number, number>();
  for (const oracleId of new Set(oracleIds)) {
    const card = lookUp(ids.oracleId, oracleId, ids.card);
    if (card !== undefined) for (const row of cards.combos.at(card)) held.set(row, (held.get(row) ?? 0) + 1);
  }
  return [...held]
    .flatMap(([row, count]) => (combos.size.at(row) - count === lacking ? [row] : []))
    .sort((a, b) => combos.popularity.at(b) - combos.popularity.at(a) || a - b)
    .slice(0, limit)
    .map((row) => comboAt(file, row));
}

function comboAt({ tables: { cards, combos, results } }: ComboFile, row: number): Combo {
  const id = combos.id.at(row);
  return {
    id,
    url: `https://commanderspellbook.com/combo/${encodeURIComponent(id)}`,
    cards: combos.uses.at(row).map(([card, quantity, mustBeCommander, zones]) => ({
      oracleId: cards.oracleId.at(card),
      name: cards.name.at(card),
      quantity,
      mustBeCommander: mustBeCommander === 1,
      zones,
    })),
    templates: combos.templates.at(row),
    results: combos.results.at(row).map((at) => ({ name: results.name.at(at), status: results.status.at(at) })),
    bracketTag: combos.bracketTag.at(row),
    manaValueNeeded: combos.manaValueNeeded.at(row),
    popularity: combos.popularity.at(row),
  };
}
