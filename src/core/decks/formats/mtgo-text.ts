import { entriesIn } from "../deck.ts";
import { type DeckFormat, linesOf, oneLine, toolName } from "./format.ts";

/** Magic Online's text list, which needs no ids. It has no headings: a blank line opens the sideboard. */
export const mtgoText: DeckFormat = {
  id: "mtgo-text",
  label: "Magic Online text",
  extension: ".txt",
  mediaType: "text/plain",
  zones: [],
  extras: [],
  write(deck) {
    const [main = [], sideboard = []] = (["main", "sideboard"] as const).map((zone) =>
      entriesIn(deck, zone).map((entry) => oneLine(`${entry.count} ${toolName(entry, "/")}`)),
    );
    return linesOf([...main, sideboard.length > 0 && "", ...sideboard]);
  },
};
