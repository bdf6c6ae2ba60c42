// Booster drafts that have a name of their own.
import { DRAFT_LIMITS } from "../../draft.ts";
import type { Mode } from "../mode.ts";
import { booster } from "./booster.ts";
import type { BoosterPlay } from "./play.ts";

export const glimpse: Mode<BoosterPlay> = {
  ...booster,
  name: "Glimpse",
  about: ["A booster draft with nine packs each.", "Take one card and burn two, so a few players see a whole cube."],
  seats: { least: 1, most: DRAFT_LIMITS.seats, usual: 4 },
  usualPacks: () => 9,
  presetTurns: [{ picks: [1], burns: [2] }],
};

export const supreme: Mode<BoosterPlay> = {
  ...booster,
  name: "Supreme",
  about: ["Open eighteen packs on your own.", "Take two cards from each, and discard the rest."],
  seats: { least: 1, most: 1, usual: 1 },
  usualPacks: () => 18,
  presetTurns: [{ picks: [2], burns: [0] }],
  start: (draft, packs) => ({ ...booster.start(draft, packs), discardsRest: true }),
};

export const teamDraft: Mode<BoosterPlay> = {
  ...booster,
  name: "Team draft",
  about: ["A booster draft of two teams, seated in turn.", "Afterwards, each plays everyone on the other team."],
  seats: { least: 2, most: DRAFT_LIMITS.seats, usual: 6, step: 2 },
  teams: () => 2,
  progress: (play, seat) => ({ ...booster.progress(play, seat), team: seat % 2 }),
};
