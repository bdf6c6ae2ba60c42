import { boosterSeatOf } from "../play.ts";
import { note } from "../pool.ts";
import type { Effect } from "./effect.ts";

/** Notes the seat's turn in this round. Skipped turns count, and extra picks do not. */
export const noteDraftedCards: Effect = {
  onPick: {
    mark: (picking, source) => note(picking, source, { label: "Pick", text: String(boosterSeatOf(picking).turn + 1) }),
  },
};
