import { readArchidektDeck } from "../../../core/decks/formats/site-json.ts";
import { type LinkSite, listOf, tryParseJson } from "./link-site.ts";

export const archidekt: LinkSite = {
  id: "archidekt",
  name: "Archidekt",
  kind: "deck",
  host: "archidekt.com",
  pattern: /^\/(?:api\/)?decks\/(\d{1,12})(?:[/?]|$)/,
  page: (id) => `/decks/${id}`,
  download: (id) => `/api/decks/${id}/`,
  perMinute: 30,
  read: (reply) => listOf(readArchidektDeck(tryParseJson(reply))?.value),
};
