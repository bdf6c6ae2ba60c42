import { Failure } from "../../../text/failure.ts";
import { counted } from "../../../text/words.ts";
import { optionOf } from "../../choice.ts";
import { type ChoiceAction, DRAFT_LIMITS, type Note, type Prompt } from "../../draft.ts";
import type { Mode } from "../mode.ts";
import { EFFECTS } from "./effects/registry.ts";
import { findOffer } from "./offers.ts";
import { isPackOut, settle } from "./passing.ts";
import { type BoosterPlay, type BoosterSeat, directionOf, type Move, type Question } from "./play.ts";
import { pickPrompt } from "./prompt.ts";
import { select } from "./selection.ts";
import { takeTurn } from "./turn.ts";

export const booster: Mode<BoosterPlay> = {
  name: "Booster draft",
  about: ["Everyone opens a pack, takes a card and passes the rest.", "The classic for a full table."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 8 },
  roundName: "Pack",
  settings: {},
  usualPacks: ({ settings }) => settings.boostersPerPlayer,
  passesPacks: true,
  supply: ({ seats, packs }) => ({ from: "packs", count: seats * packs }),

  start({ seats, cardCount }, unopened) {
    if (unopened.some((pack) => pack.length > DRAFT_LIMITS.packCards)) {
      throw new Failure(`A pack in a booster draft may hold at most ${counted(DRAFT_LIMITS.packCards, "card")}.`);
    }
    const boosterSeats = seats.map(
      (): BoosterSeat => ({ queue: [], turn: 0, skips: 0, sitsOut: false, blind: 0, faceUp: [], byEffect: {} }),
    );
    const play: BoosterPlay = {
      round: -1,
      unopened,
      boosterSeats,
      discarded: [],
      added: [],
      lasting: [],
      questions: [],
      asked: 0,
      arrived: 0,
      arrivals: new Array<number>(cardCount).fill(-1),
    };
    settle(play);
    return play;
  },

  prompts(draft, seat) {
    const prompts: Prompt[] = [];
    for (const { to, prompt } of draft.play.questions) if (to === seat) prompts.push(prompt);
    const pick = pickPrompt(draft, seat);
    if (pick) prompts.push(pick);
    return prompts;
  },

  act(draft, action, prompt, recordedRandom) {
    const move = { draft, seat: action.seat, recordedRandom };
    if (action.type === "choice") answer(move, action);
    else if (prompt.type === "pick") {
      takeTurn(
        move,
        select(prompt, action, recordedRandom, (card, effect) => findOffer(move, prompt, card, effect)),
      );
    }
    settle(draft.play);
  },

  progress(play, seat) {
    const { turn, queue } = play.boosterSeats[seat] as BoosterSeat;
    return { round: play.round, turn, passing: directionOf(play) > 0 ? "left" : "right", holding: queue.length };
  },

  faceUp: (play, seat) => (play.boosterSeats[seat] as BoosterSeat).faceUp.slice(),

  isOver: (play) => play.questions.length === 0 && !isPackOut(play),

  copy: (play) => ({
    ...play,
    unopened: play.unopened.slice(),
    boosterSeats: play.boosterSeats.map(copyOfSeat),
    discarded: play.discarded.slice(),
    added: play.added.slice(),
    lasting: play.lasting.slice(),
    questions: play.questions.slice(),
    arrivals: play.arrivals.slice(),
  }),
};

function copyOfSeat(boosterSeat: BoosterSeat): BoosterSeat {
  const byEffect = Object.entries(boosterSeat.byEffect).map(([effect, { faceUp, notFaceDown }]) => [
    effect,
    { faceUp: faceUp.slice(), notFaceDown: notFaceDown.slice() },
  ]);
  return {
    ...boosterSeat,
    queue: boosterSeat.queue.slice(),
    faceUp: boosterSeat.faceUp.slice(),
    byEffect: Object.fromEntries(byEffect),
  };
}

function answer(move: Move, action: ChoiceAction): void {
  const { questions } = move.draft.play;
  const question = questions.find((each) => each.prompt.id === action.prompt) as Question;
  const chosen = question.prompt.options[optionOf(action, question.prompt, move.recordedRandom)] as Note;
  questions.splice(questions.indexOf(question), 1);
  EFFECTS[question.effect].onAnswer?.({ ...move, seat: question.seat }, question, chosen);
}
