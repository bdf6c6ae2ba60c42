import { partitionPoint } from "../text/order.ts";
import type { Cube } from "./cube.ts";
import { CUBE_LIMITS } from "./limits.ts";
import { capacityOf, needsOf } from "./packs/needs.ts";
import { type Order, type Overrides, orderFor, requireWhole } from "./packs/order.ts";

const USUAL_PLAYERS = 8;

export interface Table extends Overrides {
  /** The number of players, 8 by default. */
  players?: number;
  /** The number of packs for each player, by default the list's `boostersPerPlayer`. */
  packs?: number;
}

export interface Shortage {
  sheet: string;
  has: number;
  /** The least and the most cards that the table can take from the sheet, depending on the layouts and sheets drawn. */
  least: number;
  most: number;
  /** How many cards to add so that the sheet cannot run out. */
  short: number;
}

export interface Supply {
  players: number;
  packs: number;
  /** Whether every sheet is sure to last, whichever layouts and sheets are drawn. */
  enough: boolean;
  /** The most players, up to 32, for whom every sheet is sure to last. */
  maxPlayers: number;
  shortages: Shortage[];
}

/** Whether a list can supply a table, and if not, which sheets are short. */
export function supplyOf(cube: Cube, table: Table = {}): Supply {
  const order = orderForTable(cube, table);
  const { players } = order;
  const packs = order.count / players;
  const shortages = shortagesOf(order);
  const seats = (count: number): boolean =>
    shortagesOf({ ...order, players: count, count: count * packs }).length === 0;
  const maxPlayers = partitionPoint(CUBE_LIMITS.players, (at) => seats(at + 1));
  return { players, packs, enough: shortages.length === 0, maxPlayers, shortages };
}

export function orderForTable(cube: Cube, table: Table): Order {
  const { players = USUAL_PLAYERS, packs = cube.settings.boostersPerPlayer } = table;
  requireWhole("The number of players", players, 1, CUBE_LIMITS.players);
  requireWhole("The number of packs for each player", packs, 1, CUBE_LIMITS.rounds);
  return orderFor(cube, { ...table, players, count: players * packs });
}

export function shortagesOf(order: Order): Shortage[] {
  return [...needsOf(order)].flatMap(([source, { least, most }]) => {
    const has = capacityOf(source, order.settings);
    return most > has ? { sheet: source.sheet.name, has, least, most, short: most - has } : [];
  });
}
