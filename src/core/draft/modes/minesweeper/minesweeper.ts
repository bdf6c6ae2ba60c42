import { Failure } from "../../../text/failure.ts";
import { counted } from "../../../text/words.ts";
import { type Cell, isCopy } from "../../board.ts";
import { type Copy, DRAFT_LIMITS } from "../../draft.ts";
import { FIRST_TURN, inTurns, pickedCard, pickOne, snakeSeat, type TurnPlay, take, tell } from "../in-turns.ts";
import { dealtSettings, numberSetting } from "../settings.ts";

type Settings = {
  grids: number;
  width: number;
  height: number;
  picks: number;
  center: boolean;
  corners: boolean;
  border: boolean;
};

interface Play extends TurnPlay {
  settings: Settings;
  grids: readonly (readonly Copy[])[];
  cells: readonly Cell[];
}

export const minesweeper = inTurns<Play, Settings>({
  name: "Minesweeper",
  about: ["A large grid lies face down, with a few cards showing.", "Taking a card turns up its neighbours."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 4 },
  roundName: "Grid",
  isOpen: true,
  settings: {
    grids: numberSetting("Grids", 4, 1, 99),
    width: numberSetting("Width", 10, 1, 40),
    height: numberSetting("Height", 9, 1, 40),
    picks: numberSetting("Picks a grid", 9, 1, 800),
    center: { type: "switch", label: "Turn up the centre", usual: true },
    corners: { type: "switch", label: "Turn up the corners", usual: true },
    border: { type: "switch", label: "Turn up the rest of the border", usual: false },
  },

  supply({ seats, settings }) {
    const cells = settings.width * settings.height;
    if (seats * settings.picks > cells) {
      const picks = `${seats} players with ${counted(settings.picks, "pick")} each`;
      throw new Failure(`A grid of ${counted(cells, "card")} is too small for ${picks}.`);
    }
    if (![...new Array(cells).keys()].some((at) => startsFaceUp(at, settings))) {
      throw new Failure("No card would start face up. Turn up the centre or the corners.");
    }
    return { from: "cards", rounds: settings.grids, each: cells, dropBasics: true };
  },

  start(draft, grids) {
    const settings = dealtSettings<Settings>(draft);
    return { ...FIRST_TURN, settings, grids, cells: layOut(grids[0] ?? [], settings) };
  },

  ask: ({ cells }) => pickOne(cells.filter(isCopy)),

  act(draft, action, prompt) {
    const { play } = draft;
    const { settings, grids } = play;
    const copy = pickedCard(action, prompt);
    const hole = play.cells.indexOf(copy);
    const cells = play.cells.with(hole, "empty");
    const others = cells.filter(isCopy);
    // The logs list no more cards with a pick than a pack may hold.
    const seen = others.length < DRAFT_LIMITS.packCards ? play.cells.filter(isCopy) : [copy];
    take(draft, action.seat, [copy], seen);
    tell(play, action.seat, "took", [copy]);
    for (const at of neighborsOf(hole, settings)) {
      if (cells[at] === "faceDown") cells[at] = grids[play.round]?.[at] as Copy;
    }
    play.cells = cells;
    play.turn++;

    const seats = draft.seats.length;
    if (play.turn === seats * settings.picks) {
      const next = grids[play.round + 1];
      play.discarded += cells.length - play.turn;
      play.cells = layOut(next ?? [], settings);
      Object.assign(play, next ? { round: play.round + 1, turn: 0 } : { active: null });
    }
    const direction = Math.floor(play.round / seats) % 2 === 0 ? 1 : -1;
    if (play.active !== null) play.active = snakeSeat(play.turn, seats, play.round % seats, direction);
  },

  board: ({ cells, grids, round, settings: { width, height } }) => ({
    piles: [{ name: "Grid", cells, columns: width }],
    stack: (grids.length - round - 1) * width * height,
    rounds: grids.length,
  }),
});

function layOut(cards: readonly Copy[], settings: Settings): Cell[] {
  return cards.map((copy, at) => (startsFaceUp(at, settings) ? copy : "faceDown"));
}

function startsFaceUp(at: number, { width, height, center, corners, border }: Settings): boolean {
  const [column, row] = [at % width, Math.floor(at / width)];
  const edges = Number(column === 0 || column === width - 1) + Number(row === 0 || row === height - 1);
  const [across, down] = [Math.abs(column - (width - 1) / 2), Math.abs(row - (height - 1) / 2)];
  // A distance of 1 is the middle four cells if both sides are even, and the middle cell's neighbours if both are odd.
  return (center && across + down <= 1) || (corners && edges === 2) || (border && edges === 1);
}

/** The places above and below may lie outside the grid. */
function neighborsOf(at: number, { width }: Settings): number[] {
  const column = at % width;
  return [at - width, at + width, ...(column > 0 ? [at - 1] : []), ...(column < width - 1 ? [at + 1] : [])];
}
