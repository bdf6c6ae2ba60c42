import { Failure } from "../../../text/failure.ts";
import { type Cell, isCopy } from "../../board.ts";
import type { Copy } from "../../draft.ts";
import { chooseGroup, chosenOption, FIRST_TURN, type Group, inTurns, type TurnPlay, take, tell } from "../in-turns.ts";
import { dealtSettings, numberSetting } from "../settings.ts";
import { takeBestGroup } from "../worth.ts";

type Settings = { grids: number; twoPicks: boolean };

interface Play extends TurnPlay {
  grids: readonly (readonly Copy[])[];
  /** The seats in the order that they pick, for each grid, repeating. */
  orders: readonly string[];
  cells: readonly Cell[];
}

const CELLS = 9;
/** With more than two picks a grid, the line that is taken first is filled again. */
const REFILL = 3;

const ORDERS: Record<number, readonly string[]> = {
  2: ["01", "10"],
  3: ["012", "120", "201", "021", "210", "102"],
  4: ["0123", "1230", "2301", "3012", "0321", "3210", "2103", "1032"],
};
const TWO_PICKS = ["0101", "1010"];

const LINES = [
  ...[0, 1, 2].map((row) => ({ name: `Row ${row + 1}`, places: [3 * row, 3 * row + 1, 3 * row + 2] })),
  ...[0, 1, 2].map((column) => ({ name: `Column ${column + 1}`, places: [column, column + 3, column + 6] })),
];

export const grid = inTurns<Play, Settings>({
  name: "Grid",
  about: ["Nine cards lie face up, three by three.", "Each player takes a row or a column, and the rest is discarded."],
  seats: { least: 2, most: 4, usual: 2 },
  roundName: "Grid",
  isOpen: true,
  settings: {
    grids: numberSetting("Grids", 18, 6, 32),
    twoPicks: { type: "switch", label: "Two picks a grid, for two players", usual: false },
  },

  supply({ seats, settings: { grids, twoPicks } }) {
    if (twoPicks && seats > 2) throw new Failure("Two picks a grid is only for 2 players.");
    return { from: "cards", rounds: grids, each: seats > 2 || twoPicks ? CELLS + REFILL : CELLS };
  },

  start(draft, grids) {
    const orders = dealtSettings<Settings>(draft).twoPicks ? TWO_PICKS : (ORDERS[draft.seats.length] as string[]);
    return { ...FIRST_TURN, grids, orders, cells: grids[0]?.slice(0, CELLS) ?? [] };
  },

  ask: ({ cells }) => chooseGroup("Take a row or a column.", cells.filter(isCopy), linesOf(cells)),

  act(draft, action, prompt, recordedRandom) {
    const { play } = draft;
    const { name, cards } = linesOf(play.cells)[chosenOption(action, prompt, recordedRandom)] as Group;
    take(draft, action.seat, cards, play.cells.filter(isCopy));
    tell(play, action.seat, `took ${name.toLowerCase()}:`, cards);
    const refill = refillOf(play);
    play.cells = play.cells.map((cell) => (isCopy(cell) && cards.includes(cell) ? (refill.shift() ?? "empty") : cell));
    play.turn++;
    if (play.turn === play.orders[0]?.length) nextGrid(play);
    if (play.active !== null) play.active = Number(play.orders[play.round % play.orders.length]?.[play.turn]);
  },

  board: (play) => ({
    piles: [{ name: "Grid", cells: play.cells, columns: 3 }],
    stack: (play.grids.length - play.round - 1) * (play.grids[0]?.length ?? 0) + refillOf(play).length,
    rounds: play.grids.length,
  }),

  bot: takeBestGroup,
});

/** The rows and columns that still have a card. */
function linesOf(cells: readonly Cell[]): Group[] {
  const lines = LINES.map(({ name, places }) => ({ name, cards: places.map((at) => cells[at]).filter(isCopy) }));
  return lines.filter(({ cards }) => cards.length > 0);
}

function refillOf({ grids, round, turn }: Play): Copy[] {
  return (turn === 0 && grids[round]?.slice(CELLS)) || [];
}

function nextGrid(play: Play): void {
  play.discarded += play.cells.filter(isCopy).length;
  const next = play.grids[play.round + 1];
  play.cells = next?.slice(0, CELLS) ?? [];
  Object.assign(play, next ? { round: play.round + 1, turn: 0 } : { active: null });
}
