import { type DeckFormat, linesOf, oneLine, toolName } from "./format.ts";
import { withDetails } from "./text.ts";

export const mwdeck: DeckFormat = {
  id: "mwdeck",
  label: "Magic Workstation",
  extension: ".mwDeck",
  mediaType: "text/plain",
  zones: [],
  extras: ["name", "format", "author", "notes", "sets"],
  write(deck) {
    const lines = deck.entries.map((entry) => {
      const card = oneLine(`${entry.count} [${entry.set?.toUpperCase() ?? ""}] ${toolName(entry, "/")}`);
      return (entry.zone === "sideboard" ? "SB:  " : "    ") + card;
    });
    return `// Deck file for Magic Workstation\n${withDetails(deck, linesOf(lines))}`;
  },
};
