import { type Copy, DRAFT_LIMITS } from "../../draft.ts";
import { chooseGroup, chosenOption, FIRST_TURN, type Group, inTurns, type TurnPlay, take, tell } from "../in-turns.ts";
import { DROP_BASICS } from "../settings.ts";
import { takeBestGroup } from "../worth.ts";

interface Play extends TurnPlay {
  stack: readonly Copy[];
  /** How many of the stack's cards have been drawn. */
  drawn: number;
  piles: readonly Group[];
}

/** A pile that nobody takes can grow long. The logs list this many of its cards as seen in each turn. */
const LOGGED_OF_A_PILE = 25;

export const winchester = inTurns<Play, { dropBasics: boolean }>({
  name: "Winchester",
  about: ["Four piles lie face up, and you take a whole one.", "Then every pile grows by a card."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 2 },
  roundName: "Round",
  isOpen: true,
  settings: { dropBasics: DROP_BASICS },
  usualPacks: () => 3,
  supply: ({ seats, packs, settings }) => ({ from: "packs", count: seats * packs, isStack: true, ...settings }),

  start(_, packs) {
    const piles = [1, 2, 3, 4].map((number) => ({ name: `Pile ${number}`, cards: [] }));
    const play: Play = { ...FIRST_TURN, stack: packs.flat(), drawn: 0, piles };
    grow(play);
    return play;
  },

  ask: (play) =>
    chooseGroup(
      "Take a pile.",
      play.piles.flatMap(({ cards }) => cards),
      onOffer(play),
    ),

  act(draft, action, prompt, recordedRandom) {
    const { play, seats } = draft;
    const taken = onOffer(play)[chosenOption(action, prompt, recordedRandom)] as Group;
    const seen = play.piles.flatMap((pile) => (pile === taken ? pile.cards : pile.cards.slice(-LOGGED_OF_A_PILE)));
    take(draft, action.seat, taken.cards, seen);
    tell(play, action.seat, `took ${taken.name.toLowerCase()}:`, taken.cards);
    play.piles = play.piles.map((pile) => (pile === taken ? { ...pile, cards: [] } : pile));
    grow(play);
    play.turn++;
    play.active = onOffer(play).length > 0 ? play.turn % seats.length : null;
  },

  board: ({ piles, stack, drawn }) => ({
    piles: piles.map(({ name, cards }) => ({ name, cells: cards })),
    stack: stack.length - drawn,
  }),

  bot: takeBestGroup,
});

function onOffer({ piles }: Play): Group[] {
  return piles.filter(({ cards }) => cards.length > 0);
}

function grow(play: Play): void {
  play.piles = play.piles.map((pile) =>
    play.drawn < play.stack.length ? { ...pile, cards: [...pile.cards, play.stack[play.drawn++] as Copy] } : pile,
  );
}
