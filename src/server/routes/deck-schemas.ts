// What the three groups of deck routes share.
import { z } from "zod";
import { ZONES } from "../../decks/deck.ts";
import type { SavedDeck, Shelf } from "../../services/decks/content.ts";
import { FORMAT_IDS } from "../../services/decks/reports.ts";
import type { ServerContext } from "../context.ts";
import { ownedFields } from "../fields.ts";

export const tags = ["Decks"];

export const READ = { scope: "decks:read" } as const;
export const READ_SHARED = { ...READ, orAnonymous: true } as const;
export const WRITE = { scope: "decks:write" } as const;

export const zone = z.enum(ZONES);
export const finish = z.enum(["foil", "etched"]);
export const playFormat = z.enum(FORMAT_IDS);

const deckCard = z
  .object({
    name: z.string(),
    zone,
    count: z.int(),
    cardId: z.string().optional().describe("The Scryfall id of the printing, if one was chosen."),
    set: z.string().optional(),
    number: z.string().optional(),
    finish: finish.optional(),
    tags: z.array(z.string()).optional(),
  })
  .meta({ id: "DeckCard" });

const summary = z.object({
  ...ownedFields,
  format: z.string().nullable(),
  description: z.string().nullable(),
  coverCardId: z.string().nullable(),
  coverImage: z.string().nullable().describe("The cover card's art, on Scryfall."),
  cardCount: z.int().describe("In the main deck, with its commanders."),
  version: z.int(),
});

export const deckSummary = summary.meta({ id: "DeckSummary" });
export const deck = summary.extend({ cards: z.array(deckCard) }).meta({ id: "Deck" }) satisfies z.ZodType<SavedDeck>;

export function shelfOf({ db, keeper }: Pick<ServerContext, "db" | "keeper">): Shelf {
  return { db, catalogue: keeper.current() };
}
