import { randomBelow } from "../../../cards/random.ts";
import { faceDown } from "../../board.ts";
import { type Copy, DRAFT_LIMITS, type Draft } from "../../draft.ts";
import { FIRST_TURN, idsOf, inTurns, type TurnPlay, take, tell } from "../in-turns.ts";
import { DROP_BASICS, dealtSettings, numberSetting } from "../settings.ts";
import { indexOfMost } from "../worth.ts";

type Settings = {
  hand: number;
  faceUp: number;
  swaps: number;
  rounds: number;
  order: "classic" | "snake";
  dropBasics: boolean;
};

interface Play extends TurnPlay {
  /** The cards of each round: the hands in seat order, and then those that lie face up. */
  deals: readonly (readonly Copy[])[];
  hands: readonly (readonly Copy[])[];
  faceUp: readonly Copy[];
}

export const housman = inTurns<Play, Settings>({
  name: "Housman",
  about: ["You hold five hidden cards, and nine lie face up.", "Swap three times, and then keep your hand."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 2 },
  roundName: "Round",
  settings: {
    hand: numberSetting("Hand", 5, 1, 24),
    faceUp: numberSetting("Face up", 9, 1, 24),
    swaps: numberSetting("Swaps each", 3, 1, 24),
    rounds: numberSetting("Rounds", 9, 1, 24),
    order: { type: "option", label: "Order", usual: "classic", options: { classic: "Classic", snake: "Snake" } },
    dropBasics: DROP_BASICS,
  },
  supply: ({ seats, settings: { hand, faceUp, rounds, dropBasics } }) => ({
    from: "cards",
    rounds,
    each: hand * seats + faceUp,
    dropBasics,
  }),

  start: (draft, deals) => ({ ...FIRST_TURN, deals, ...layOut(draft, deals[0] ?? []) }),

  ask: ({ hands, faceUp }, seat) => ({
    type: "choice",
    question: "Swap a card of your hand for one that lies face up.",
    cards: [...(hands[seat] ?? []), ...faceUp],
    options: [{ label: "Swap at random" }],
    input: { type: "swap", give: idsOf(hands[seat] ?? []), take: idsOf(faceUp) },
  }),

  act(draft, action, _, recordedRandom) {
    const { play } = draft;
    const hand = play.hands[action.seat] as Copy[];
    const named = action.type === "choice" ? action.cards : undefined;
    const placeIn = (cards: readonly Copy[]): number =>
      named ? cards.findIndex(({ id }) => named.includes(id)) : recordedRandom((rng) => randomBelow(rng, cards.length));
    const [from, to] = [placeIn(hand), placeIn(play.faceUp)];
    const [given, taken] = [hand[from] as Copy, play.faceUp[to] as Copy];
    play.hands = play.hands.with(action.seat, hand.with(from, taken));
    play.faceUp = play.faceUp.with(to, given);
    tell(play, action.seat, `put down ${given.card.name} and took`, [taken]);
    play.turn++;
    if (play.turn === dealtSettings<Settings>(draft).swaps * draft.seats.length) endRound(draft);
    if (play.active !== null) play.active = activeSeat(draft);
  },

  board: ({ faceUp, hands, deals, round }, seat) => ({
    piles: [
      { name: "Face up", cells: faceUp },
      ...hands.map((hand, at) => ({ name: "Hand", seat: at, cells: at === seat ? hand : faceDown(hand) })),
    ],
    stack: (deals.length - round - 1) * (deals[0]?.length ?? 0),
    rounds: deals.length,
  }),

  bot({ prompt: { cards, input }, score }) {
    const scores = new Map(score(cards).map((each, at) => [cards[at]?.id, each]));
    const most = (ids: readonly number[], sign: number): number =>
      ids[indexOfMost(ids.map((id) => sign * (scores.get(id) as number)))] as number;
    return input?.type === "swap" ? { cards: [most(input.give, -1), most(input.take, 1)] } : {};
  },
});

function layOut(draft: Omit<Draft, "play">, cards: readonly Copy[]): Pick<Play, "hands" | "faceUp"> {
  const { hand } = dealtSettings<Settings>(draft);
  const hands = draft.seats.map((_, seat) => cards.slice(seat * hand, (seat + 1) * hand));
  return { hands, faceUp: cards.slice(hands.length * hand) };
}

function endRound(draft: Draft<Play>): void {
  const { play } = draft;
  play.turn = 0;
  for (const [seat, hand] of play.hands.entries()) take(draft, seat, hand, [...hand, ...play.faceUp]);
  play.discarded += play.faceUp.length;
  const next = play.deals[play.round + 1];
  Object.assign(play, layOut(draft, next ?? []), next ? { round: play.round + 1 } : { active: null });
}

function activeSeat(draft: Draft<Play>): number {
  const [{ round, turn }, seats] = [draft.play, draft.seats.length];
  const { order, swaps } = dealtSettings<Settings>(draft);
  if (order === "classic") return (round + turn) % seats;
  const lap = round * swaps + Math.floor(turn / seats);
  return (lap + (lap % 2 === 0 ? 1 : -1) * (turn % seats) + seats) % seats;
}
