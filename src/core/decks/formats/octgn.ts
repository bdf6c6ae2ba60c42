import { errorAt, type Reading } from "../../text/diagnostic.ts";
import { type Deck, entriesIn, type ListedDeck, type Zone } from "../deck.ts";
import { zoneNamed } from "../zone-words.ts";
import { type DeckFormat, joinedName, linesOf, withoutEmptyFields } from "./format.ts";
import {
  cardEntry,
  cdata,
  escapeXml,
  findAll,
  hasRoot,
  readXml,
  skippedSectionWarnings,
  xmlAttributes,
} from "./xml.ts";

const MAGIC_GAME_ID = "a6c8d2e8-7cd8-11dd-8f94-e62b56d89593";
/** OCTGN refuses a card with no id, but looks the card up by name if it does not know the id. */
const NO_ID = "00000000-0000-0000-0000-000000000000";
const SECTIONS = { main: "Main", sideboard: "Sideboard", commander: "Command Zone" } as const;

export const octgn: DeckFormat = {
  id: "octgn",
  label: "OCTGN",
  extension: ".o8d",
  mediaType: "application/xml",
  reader: { detect: (text) => hasRoot(text, "deck"), read },
  zones: ["commander"],
  extras: ["notes", "sets", "numbers"],
  needsPrinting: ({ digital }) => !digital,
  write,
};

function read(text: string): Reading<ListedDeck> {
  const { value: root, diagnostics } = readXml(text, { root: "deck", section: "section", card: "card", hasText: true });
  if ((root.attributes.game?.toLowerCase() ?? MAGIC_GAME_ID) !== MAGIC_GAME_ID) {
    return {
      value: { entries: [] },
      diagnostics: [errorAt(root.line, "This OCTGN deck is for another game than Magic.")],
    };
  }
  const entries = findAll(root, "section").flatMap((section) => {
    const zone = zoneNamed(section.attributes.name ?? "");
    if (!zone) diagnostics.push(...skippedSectionWarnings(section));
    return (zone ? findAll(section, "card") : []).flatMap((card) => {
      const more = withoutEmptyFields({ printingId: card.attributes.id?.toLowerCase() });
      return cardEntry(card, zone ?? "main", card.text, card.attributes.qty, diagnostics).map((entry) => ({
        ...entry,
        ...more,
      }));
    });
  });
  return { value: { ...withoutEmptyFields({ notes: findAll(root, "notes")[0]?.text.trim() }), entries }, diagnostics };
}

function write(deck: Deck): string {
  const sections = Object.entries(SECTIONS).flatMap(([zone, name]) => [
    `  <section name="${name}" shared="False">`,
    ...entriesIn(deck, zone as Zone).map(
      (entry) =>
        `    <card${xmlAttributes({ qty: entry.count, id: entry.printing?.id ?? NO_ID })}>${escapeXml(joinedName(entry, ["prepare"]))}</card>`,
    ),
    "  </section>",
  ]);
  return linesOf([
    '<?xml version="1.0" encoding="utf-8" standalone="yes"?>',
    `<deck game="${MAGIC_GAME_ID}">`,
    ...sections,
    `  <notes>${cdata(deck.notes ?? "")}</notes>`,
    "</deck>",
  ]);
}
