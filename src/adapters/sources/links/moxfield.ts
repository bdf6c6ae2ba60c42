import { readMoxfieldDeck } from "../../../core/decks/formats/site-json.ts";
import { type LinkSite, listOf, tryParseJson } from "./link-site.ts";

export const moxfield: LinkSite = {
  id: "moxfield",
  name: "Moxfield",
  kind: "deck",
  host: "moxfield.com",
  pattern: /^\/decks\/([\w-]{1,64})(?:[/?]|$)/,
  page: (id) => `/decks/${id}`,
  download: (id) => `/v2/decks/all/${id}`,
  perMinute: 30,
  read: (reply) => listOf(readMoxfieldDeck(tryParseJson(reply))?.value),
};
