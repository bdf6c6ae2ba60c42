import type { Copy, Note } from "../../../draft.ts";
import { announcePrivately, ask, type Move, seatToLeft } from "../play.ts";
import { note } from "../pool.ts";
import type { Effect } from "./effect.ts";
import { isDraftedFaceUp } from "./face-up.ts";

const COLOR_NAMES = ["White", "Blue", "Black", "Red", "Green"];

/** The right neighbour, the drafter and the left neighbour each add a different colour. */
export const chooseColors: Effect = {
  onPick: { act: (picking, source) => askNext(picking, source, []) },
  onAnswer(move, { source, answers: earlier }, chosen) {
    const answers = [...earlier, chosen];
    if (answers.length < 3) return askNext(move, source, answers);
    const colors = { label: "Colours", text: answers.map(({ label }) => label).join(", ") };
    note(move, source, colors);
    announcePrivately(move, "noted colours for", source, [colors]);
  },
};

function askNext({ draft: { play }, seat }: Move, source: Copy, answers: readonly Note[]): void {
  const to = seatToLeft(play, seat, answers.length - 1);
  const isKnown = to === seat || isDraftedFaceUp(source) || source.card.effects.some(({ type }) => type === "Reveal");
  const unused = COLOR_NAMES.filter((color) => !answers.some(({ label }) => label === color));
  ask(
    play,
    { seat, to, effect: "ChooseColors", source, answers, pack: [] },
    {
      question: to === seat ? "Choose a colour for your card." : "Choose a colour for your neighbour's card.",
      cards: isKnown ? [source] : [],
      options: unused.map((label) => ({ label })),
    },
  );
}
