import { Failure } from "../../../text/failure.ts";
import { counted, formatCount } from "../../../text/words.ts";
import { type Copy, DRAFT_LIMITS } from "../../draft.ts";
import { FIRST_TURN, inTurns, pickedCard, pickOne, snakeSeat, type TurnPlay, take, tell } from "../in-turns.ts";
import { dealtSettings, numberSetting } from "../settings.ts";

type Settings = { picks: number; cards: "all" | "exact" | "packs" };

/** A round is one pick for each seat. */
interface Play extends TurnPlay {
  free: readonly Copy[];
  /** The number of picks in the whole draft. */
  picks: number;
  seats: number;
}

export const rotisserie = inTurns<Play, Settings>({
  name: "Rotisserie",
  about: ["The whole cube lies face up, and you take any one card.", "It can run over days, with picks queued ahead."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 4 },
  roundName: "Round",
  isOpen: true,
  hasQueue: true,
  settings: {
    picks: numberSetting("Picks each", 45, 1, 100),
    cards: {
      type: "option",
      label: "Cards",
      usual: "all",
      options: { all: "One of each in the cube", exact: "Just enough, at random", packs: "Packs, to the last card" },
    },
  },

  supply({ seats, packs, settings: { picks, cards } }) {
    if (cards === "packs") return { from: "packs", count: seats * packs };
    requireFewEnough(seats * picks);
    return { from: "list", least: seats * picks, most: cards === "all" ? DRAFT_LIMITS.openCards : seats * picks };
  },

  start(draft, packs) {
    const [free, seats] = [packs.flat(), draft.seats.length];
    requireFewEnough(free.length);
    const { picks, cards } = dealtSettings<Settings>(draft);
    return { ...FIRST_TURN, free, seats, picks: cards === "packs" ? free.length : seats * picks };
  },

  ask: ({ free }) => pickOne(free),

  act(draft, action, prompt) {
    const { play } = draft;
    const copy = pickedCard(action, prompt);
    // Listing all the free cards with every pick would make the logs grow with the square of the cube.
    take(draft, action.seat, [copy], [copy]);
    tell(play, action.seat, "took", [copy]);
    play.free = play.free.toSpliced(play.free.indexOf(copy), 1);
    const made = play.round * play.seats + play.turn + 1;
    if (made === play.picks) play.active = null;
    else {
      play.active = snakeSeat(made, play.seats);
      play.round = Math.floor(made / play.seats);
      play.turn = made % play.seats;
    }
  },

  board: ({ free, picks, seats }) => ({
    piles: [{ name: "Free cards", cells: free }],
    stack: 0,
    rounds: Math.ceil(picks / seats),
  }),
});

function requireFewEnough(cards: number): void {
  if (cards <= DRAFT_LIMITS.openCards) return;
  const limit = `Rotisserie may lay out at most ${counted(DRAFT_LIMITS.openCards, "card")}`;
  throw new Failure(`${limit}, and this one needs ${formatCount(cards)}. Use fewer seats, picks or packs.`);
}
