import { type DeckFormat, linesOf, oneLine, prefixedLine, toolName } from "./format.ts";

export const xmage: DeckFormat = {
  id: "xmage",
  label: "XMage",
  extension: ".dck",
  mediaType: "text/plain",
  zones: [],
  extras: ["name", "author", "sets", "numbers"],
  needsPrinting: ({ digital }) => !digital,
  write(deck) {
    const lines = deck.entries.map((entry) => {
      // XMage skips a line that has no brackets, and "000" reads back as no set.
      const { set = "000", number = "0" } = entry.printing ?? entry;
      return oneLine(
        `${entry.zone === "sideboard" ? "SB: " : ""}${entry.count} [${set.toUpperCase()}:${number}] ${toolName(entry)}`,
      );
    });
    return linesOf([prefixedLine("NAME:", deck.name), prefixedLine("AUTHOR:", deck.author), ...lines]);
  },
};
