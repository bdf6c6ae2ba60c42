import type { CardFace } from "../cards/face.ts";

/** The cards on the home page that link to the app's sections, keyed by path. */
export const SECTION_CARDS: Record<string, CardFace> = {
  "/leagues": {
    name: "Run a League",
    manaCost: "{W}",
    typeLine: "Enchantment — Leagues",
    text: "Set a budget and a deadline. Each player enters a deck, and you play a round each week.",
  },
  "/cards": {
    name: "Search Cards",
    manaCost: "{U}",
    typeLine: "Instant — Cards",
    text: "Search as you type, in Scryfall's syntax. Reveal every printing, price and format.",
  },
  "/verify": {
    name: "Count the Cost",
    manaCost: "{B}",
    typeLine: "Sorcery — Verify",
    text: "Price target deck at its cheapest printings. If it is over budget, learn what to cut.",
  },
  "/decks": {
    name: "Build a Deck",
    manaCost: "{R}",
    typeLine: "Artifact — Decks",
    text: "{T}: Add a card. Legality, price and curve follow each edit, and you can go back to an earlier version.",
  },
  "/cubes": {
    name: "Grow a Cube",
    manaCost: "{G}",
    typeLine: "Creature — Cubes",
    text: "Sheets, slots and custom cards. Whenever you edit the list, check it and deal a pack.",
  },
};
