import { z } from "zod";
import { BRACKET_RULES, type Bracket } from "./bracket.ts";

export const bracketSchema = z
  .object({
    lowest: z.int().describe("The lowest bracket that the list allows, from 2 to 4."),
    name: z.string(),
    reasons: z.array(
      z.object({
        rule: z.enum(BRACKET_RULES),
        bracket: z.int().describe("The lowest bracket that allows these cards."),
        cards: z.array(z.string()),
        message: z.string(),
      }),
    ),
    unchecked: z.array(z.string()).describe("What could raise the bracket, but was not checked."),
  })
  .meta({ id: "Bracket" }) satisfies z.ZodType<Bracket>;

export const tokensSchema = z.array(z.object({ name: z.string(), cards: z.array(z.string()) }));

const combo = z.object({
  url: z.string().describe("The combo's page at Commander Spellbook."),
  cards: z.array(z.string()),
  alsoNeeds: z.array(z.string()).describe("Kinds of card that it also needs. The deck is not checked for them."),
  results: z.array(z.string()),
});

export const combosSchema = z.object({
  total: z.int().describe("How many combos the deck has. Only the most played are listed."),
  included: z.array(combo),
  near: z.array(combo.extend({ missing: z.string() })).describe("Combos that lack one card that the deck may play."),
});
