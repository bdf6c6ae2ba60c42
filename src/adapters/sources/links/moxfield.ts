import { z } from "zod";
import type { Zone } from "../../../core/decks/deck.ts";
import { finishNamed, type LinkSite, listOf, tryParseJson } from "./link-site.ts";

const board = z.record(
  z.string(),
  z.object({
    quantity: z.int(),
    finish: z.string().nullish(),
    card: z.object({ name: z.string(), set: z.string().optional(), cn: z.string().optional() }),
  }),
);

const reply = z.object({
  name: z.string(),
  mainboard: board,
  sideboard: board.default({}),
  maybeboard: board.default({}),
  commanders: board.default({}),
  signatureSpells: board.default({}),
  companions: board.default({}),
});

export const moxfield: LinkSite = {
  id: "moxfield",
  name: "Moxfield",
  kind: "deck",
  host: "moxfield.com",
  pattern: /^\/decks\/([\w-]{1,64})(?:[/?]|$)/,
  page: (id) => `/decks/${id}`,
  download: (id) => `/v2/decks/all/${id}`,
  perMinute: 30,
  read(text) {
    const deck = reply.safeParse(tryParseJson(text)).data;
    if (!deck) return undefined;
    // Moxfield lists a companion in the sideboard as well.
    const sideboard = Object.entries(deck.sideboard).filter(([name]) => !Object.hasOwn(deck.companions, name));
    const zones: [Zone, z.infer<typeof board>][] = [
      ["commander", { ...deck.commanders, ...deck.signatureSpells }],
      ["companion", deck.companions],
      ["main", deck.mainboard],
      ["sideboard", Object.fromEntries(sideboard)],
      ["maybeboard", deck.maybeboard],
    ];
    const entries = zones.flatMap(([zone, cards]) =>
      Object.values(cards).map(({ quantity, finish, card: { name, set, cn } }) => ({
        zone,
        count: quantity,
        name,
        set,
        number: cn,
        finish: finishNamed(finish),
      })),
    );
    return listOf(deck.name, entries);
  },
};
