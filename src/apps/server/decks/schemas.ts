// Schemas and access rules shared by the routes that send or take a deck.

import { z } from "zod";
import { COLORS } from "../../../core/cards/card.ts";
import type { DeckStats } from "../../../core/decks/analysis/stats.ts";
import { bracketSchema, combosSchema, tokensSchema } from "../../../core/decks/commander/schemas.ts";
import { ZONES } from "../../../core/decks/deck.ts";
import { DECK_FORMATS } from "../../../core/decks/formats/registry.ts";
import type { SavedDeck } from "../../../services/decks/content.ts";
import { FORMAT_IDS } from "../../../services/decks/reports.ts";
import { diagnosticsField, ownedFields } from "../http/fields.ts";

export const tags = ["Decks"];

export const READ = { scope: "decks:read" } as const;
export const READ_SHARED = { ...READ, orAnonymous: true } as const;
export const WRITE = { scope: "decks:write" } as const;

export const zone = z.enum(ZONES);
export const finish = z.enum(["foil", "etched"]);
export const playFormat = z.enum(FORMAT_IDS);

export const deckCard = z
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
export const deck = summary
  .extend({
    leagueId: z.string().nullable().optional().describe("The league it is built for. Others see only a public league."),
    cards: z.array(deckCard),
  })
  .meta({ id: "Deck" }) satisfies z.ZodType<SavedDeck>;

export const stats = z.object({
  cards: z.int(),
  lands: z.int(),
  unknown: z.int().describe("Copies that the catalogue lacks."),
  types: z.array(z.object({ type: z.string(), count: z.int() })),
  curve: z.array(z.int()).describe("Spells by mana value, from 0; the last is for 7 and over."),
  averageManaValue: z.number().nullable(),
  colors: z.array(z.object({ color: z.enum(COLORS), pips: z.number(), landSources: z.int(), otherSources: z.int() })),
  openingLands: z.array(z.number()).describe("The chance of exactly 0 to 7 lands in the opening hand."),
  price: z.object({ cents: z.int(), unpriced: z.int() }),
}) satisfies z.ZodType<DeckStats>;

export const legality = z.object({
  legal: z.boolean(),
  format: z.string().describe("The format's name."),
  problems: z.array(z.object({ card: z.string().nullable(), message: z.string() })),
  notes: z.array(z.string()).describe("What was assumed or left unchecked."),
  bracket: bracketSchema.optional(),
  combos: combosSchema.nullable().optional().describe("In Commander. Null if the combos are not installed."),
  tokens: tokensSchema.optional().describe("In Commander: the tokens that the deck makes."),
});

export const fileFormat = z.enum(DECK_FORMATS.map(({ id }) => id)).default("text");

export const deckFile = z
  .object({
    id: z.string().describe("The deck's id."),
    filename: z.string(),
    mediaType: z.string(),
    content: z.string(),
    diagnostics: diagnosticsField.describe("What the format has no place for."),
  })
  .meta({ id: "DeckFile" });
