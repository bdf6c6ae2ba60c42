import type { Copy } from "../../draft.ts";
import {
  chooseGroup,
  chosenOption,
  FIRST_TURN,
  type Group,
  idsOf,
  inTurns,
  type TurnPlay,
  take,
  tell,
} from "../in-turns.ts";
import type { BotView } from "../mode.ts";
import { DROP_BASICS, numberSetting } from "../settings.ts";
import { takeBestGroup, worthOf } from "../worth.ts";

type Settings = { cards: number; rounds: number; dropBasics: boolean };

interface Play extends TurnPlay {
  deals: readonly (readonly Copy[])[];
  cards: readonly Copy[];
  /** Set once the cards have been divided. */
  piles?: readonly Group[];
}

export const solomon = inTurns<Play, Settings>({
  name: "Solomon",
  about: ["One player divides eight cards into two piles.", "The other chooses a pile, and the divider gets the rest."],
  seats: { least: 2, most: 2, usual: 2 },
  roundName: "Round",
  isOpen: true,
  settings: {
    cards: numberSetting("Cards a round", 8, 1, 24),
    rounds: numberSetting("Rounds", 10, 1, 24),
    dropBasics: DROP_BASICS,
  },
  supply: ({ settings: { cards, rounds, dropBasics } }) => ({ from: "cards", rounds, each: cards, dropBasics }),

  start: (_, deals) => ({ ...FIRST_TURN, deals, cards: deals[0] ?? [] }),

  ask: ({ cards, piles }) =>
    piles
      ? chooseGroup("Take a pile. The other player gets the rest.", cards, piles)
      : {
          type: "choice",
          question: "Divide the cards into two piles.",
          cards,
          options: [{ label: "Divide in the middle" }],
          input: { type: "divide" },
        },

  act(draft, action, prompt, recordedRandom) {
    const { play } = draft;
    const { cards, piles } = play;
    const other = 1 - action.seat;
    if (!piles) {
      const first = (action.type === "choice" && action.cards) || idsOf(cards.slice(0, cards.length >> 1));
      const pile = (isFirst: boolean): Copy[] => cards.filter(({ id }) => first.includes(id) === isFirst);
      play.piles = [true, false].map((isFirst, at) => ({ name: `Pile ${at + 1}`, cards: pile(isFirst) }));
      Object.assign(play, { active: other, turn: 1 });
      return;
    }
    const chosen = chosenOption(action, prompt, recordedRandom);
    const [taken, left] = [piles[chosen]?.cards ?? [], piles[1 - chosen]?.cards ?? []];
    play.turn = 0;
    take(draft, action.seat, taken, cards);
    take(draft, other, left, cards);
    tell(play, action.seat, taken.length > 0 ? "chose" : "chose the empty pile", taken);
    tell(play, other, left.length > 0 ? "got" : "got nothing", left);
    const next = play.deals[play.round + 1];
    // The seat that chose divides next, so it stays active.
    Object.assign(play, { cards: next ?? [], piles: undefined }, next ? { round: play.round + 1 } : { active: null });
  },

  board: ({ cards, piles = [{ name: "To divide", cards }], deals, round }) => ({
    piles: piles.map(({ name, cards }) => ({ name, cells: cards })),
    stack: (deals.length - round - 1) * (deals[0]?.length ?? 0),
    rounds: deals.length,
  }),

  bot: (view) => (view.prompt.input ? divideEvenly(view) : takeBestGroup(view)),
});

/** Puts each card, best first, on the pile that is worth less so far. */
function divideEvenly({ prompt: { cards }, score }: BotView): { cards: number[] } {
  const ranked = score(cards).map((each, at) => ({ id: cards[at]?.id as number, worth: worthOf(each) }));
  const first: number[] = [];
  let lead = 0;
  for (const { id, worth } of ranked.sort((a, b) => b.worth - a.worth)) {
    if (lead <= 0) first.push(id);
    lead += lead <= 0 ? worth : -worth;
  }
  return { cards: first };
}
