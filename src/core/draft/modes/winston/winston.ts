import { counted } from "../../../text/words.ts";
import { faceDown } from "../../board.ts";
import { type Copy, DRAFT_LIMITS, type Draft } from "../../draft.ts";
import { chooseGroup, chosenOption, FIRST_TURN, inTurns, type TurnPlay, take, tell } from "../in-turns.ts";
import type { BotView } from "../mode.ts";
import { DROP_BASICS, dealtSettings, numberSetting } from "../settings.ts";
import { PLAYABLE, sum, worthOf } from "../worth.ts";

type Settings = { piles: number; dropBasics: boolean };

interface Play extends TurnPlay {
  stack: readonly Copy[];
  /** How many of the stack's cards have been drawn. */
  drawn: number;
  piles: readonly (readonly Copy[])[];
  /** The pile that the active seat is looking at. */
  current: number;
}

const [TAKE, PASS] = [0, 1];
/** How many of its latest cards a bot takes as a sample of the cards that it has not seen. */
const SAMPLE = 12;

export const winston = inTurns<Play, Settings>({
  name: "Winston",
  about: ["Look at three face-down piles in turn, and take one.", "Each pile that you pass grows by a card."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 2 },
  roundName: "Round",
  settings: { piles: numberSetting("Piles", 3, 2, 8), dropBasics: DROP_BASICS },
  usualPacks: () => 3,
  supply: ({ seats, packs, settings: { dropBasics } }) => ({
    from: "packs",
    count: seats * packs,
    isStack: true,
    dropBasics,
  }),

  start(draft, packs) {
    const play: Play = { ...FIRST_TURN, stack: packs.flat(), drawn: 0, piles: [], current: 0 };
    play.piles = Array.from({ length: dealtSettings<Settings>(draft).piles }, () => draw(play));
    return play;
  },

  ask(play) {
    const cards = play.piles[play.current] ?? [];
    const taking = { name: "Take", cards };
    if (nextPile(play, play.current) < 0 && stackSize(play) === 0) {
      return chooseGroup("This is the last pile, so you must take it.", cards, [taking]);
    }
    return chooseGroup(`Take pile ${play.current + 1}, or pass it.`, cards, [taking, { name: "Pass", cards: [] }]);
  },

  act(draft, action, prompt, recordedRandom) {
    const { play } = draft;
    const { current } = play;
    const pile = play.piles[current] ?? [];
    if (chosenOption(action, prompt, recordedRandom) === TAKE) {
      play.piles = play.piles.with(current, draw(play));
      return endTurn(draft, action.seat, pile, `took pile ${current + 1}, of ${counted(pile.length, "card")}`);
    }
    const next = nextPile(play, current);
    // The stack's last card goes to a player who passes the last pile, and not onto the pile.
    if (next >= 0 || stackSize(play) > 1) play.piles = play.piles.with(current, [...pile, ...draw(play)]);
    if (next >= 0) play.current = next;
    else endTurn(draft, action.seat, draw(play), "passed every pile, and took the top card of the stack");
  },

  board: (play, seat) => ({
    piles: play.piles.map((cards, at) => ({
      name: `Pile ${at + 1}`,
      cells: at === play.current && seat === play.active ? cards : faceDown(cards),
      isCurrent: at === play.current,
    })),
    stack: stackSize(play),
  }),

  bot,
});

function stackSize({ stack, drawn }: Play): number {
  return stack.length - drawn;
}

/** Draws the stack's top card, if it has one. */
function draw(play: Play): Copy[] {
  return stackSize(play) > 0 ? [play.stack[play.drawn++] as Copy] : [];
}

function nextPile({ piles }: Play, after: number): number {
  return piles.findIndex((cards, at) => at > after && cards.length > 0);
}

function endTurn(draft: Draft<Play>, seat: number, cards: readonly Copy[], text: string): void {
  const { play, seats } = draft;
  take(draft, seat, cards, cards);
  tell(play, seat, text);
  play.turn++;
  play.current = nextPile(play, -1);
  play.active = play.current < 0 ? null : play.turn % seats.length;
}

/** Takes a pile if it is worth as much as the largest pile still to come is likely to be. */
function bot({ prompt: { cards, options }, board: { piles }, pool, score }: BotView): { option: number } {
  const sample = [PLAYABLE, ...score([...pool.slice(-SAMPLE), ...cards])].map(worthOf);
  const later = piles.slice(piles.findIndex(({ isCurrent }) => isCurrent) + 1);
  const hoped = (Math.max(1, ...later.map(({ cells }) => cells.length)) * sum(sample)) / sample.length;
  return { option: options.length === 1 || sum(sample.slice(-cards.length)) >= hoped ? TAKE : PASS };
}
