// Effects that show their owner something of the cards that RemoveDraftCard has removed.
import type { Effect } from "./effect.ts";

export const trackRemovedCardsNames: Effect = {
  tracks: (removed) => ({ label: "Removed", text: removed.map(({ card }) => card.name).join(", ") }),
};

export const trackRemovedCardsSubtypes: Effect = {
  tracks: (removed) => ({
    label: "Removed types",
    text: [...new Set(removed.flatMap(({ card }) => card.subtypes))].join(", "),
  }),
};

export const cogworkGrinder: Effect = {
  tracks: (removed) => ({ label: "Cards removed", text: String(removed.length) }),
};
