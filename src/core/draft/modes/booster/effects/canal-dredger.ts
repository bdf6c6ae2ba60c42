import { deliver } from "../passing.ts";
import { ask } from "../play.ts";
import type { Effect } from "./effect.ts";

/** The last card of every pack goes to a seat that drafted this card. If several did, the passing seat chooses. */
export const canalDredger: Effect = {
  onPick: {
    act({ draft: { play }, seat }, source) {
      const hasOne = play.lasting.some((each) => each.effect === "CanalDredger" && each.seat === seat);
      if (!hasOne) play.lasting.push({ seat, effect: "CanalDredger", source });
    },
  },
  onPass({ draft: { play }, seat, rest }) {
    if (rest.length !== 1) return false;
    const dredgers = play.lasting.filter(({ effect }) => effect === "CanalDredger");
    if (!dredgers[0]) return false;
    const seats = dredgers.map(({ seat }) => seat);
    if (seats.length === 1) {
      deliver(play, dredgers[0].seat, rest);
    } else {
      const options = seats.map((seat) => ({ label: "Pass to", seat }));
      const prompt = { question: "Who gets the last card of this pack?", cards: rest, options };
      ask(play, { ...dredgers[0], to: seat, answers: [], pack: rest }, prompt);
    }
    return true;
  },
  onAnswer: ({ draft }, { pack }, { seat }) => deliver(draft.play, seat as number, pack),
};
