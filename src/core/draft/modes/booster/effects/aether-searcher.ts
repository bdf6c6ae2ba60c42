import { announce } from "../play.ts";
import { note } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** The seat's next card is noted and announced. */
export const aetherSearcher: Effect = {
  onPick: { act: ({ draft, seat }, source) => draft.play.lasting.push({ seat, effect: "AetherSearcher", source }) },
  onLaterPick(picking, lasting, picked) {
    const { play } = picking.draft;
    play.lasting = play.lasting.filter((each) => each !== lasting);
    note(picking, lasting.source, { label: "Noted", text: picked.card.name });
    announce(picking, "revealed", picked, [{ label: "Noted by", text: lasting.source.card.name }]);
  },
};
