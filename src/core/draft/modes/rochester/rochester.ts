import { type Cell, isCopy } from "../../board.ts";
import { type Copy, DRAFT_LIMITS } from "../../draft.ts";
import {
  cardsAfter,
  FIRST_TURN,
  inTurns,
  pickedCard,
  pickOne,
  requireSmallPacks,
  snakeSeat,
  type TurnPlay,
  take,
  tell,
} from "../in-turns.ts";

interface Play extends TurnPlay {
  packs: readonly (readonly Copy[])[];
  unopened: readonly number[];
  cells: readonly Cell[];
}

export const rochester = inTurns<Play, Record<never, never>>({
  name: "Rochester",
  about: ["One pack at a time lies face up.", "Players take one card each, back and forth, until it is empty."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 4 },
  roundName: "Pack",
  isOpen: true,
  settings: {},
  usualPacks: () => 3,
  supply: ({ seats, packs }) => ({ from: "packs", count: seats * packs }),

  start(_, dealt) {
    requireSmallPacks("Rochester", dealt);
    const packs = dealt.filter(({ length }) => length > 0);
    return { ...FIRST_TURN, packs, unopened: cardsAfter(packs), cells: packs[0] ?? [] };
  },

  ask: ({ cells }) => pickOne(cells.filter(isCopy)),

  act(draft, action, prompt) {
    const { play } = draft;
    const copy = pickedCard(action, prompt);
    take(draft, action.seat, [copy], play.cells.filter(isCopy));
    tell(play, action.seat, "took", [copy]);
    play.cells = play.cells.with(play.cells.indexOf(copy), "empty");
    play.turn++;
    const next = play.packs[play.round + 1];
    if (play.turn === play.cells.length && next) Object.assign(play, { round: play.round + 1, turn: 0, cells: next });
    const seats = draft.seats.length;
    const direction = Math.floor(play.round / seats) % 2 === 0 ? -1 : 1;
    play.active = play.turn < play.cells.length ? snakeSeat(play.turn, seats, play.round % seats, direction) : null;
  },

  board: ({ cells, packs, unopened, round }) => ({
    piles: [{ name: "Pack", cells }],
    stack: unopened[round] ?? 0,
    rounds: packs.length,
  }),
});
