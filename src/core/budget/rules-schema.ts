import { z } from "zod";
import { PLAY_FORMATS, playFormatNamed } from "../decks/legality/play-formats.ts";

const whole = z.int().min(0).max(1_000_000_000);
const cardNames = z.array(z.string().min(1).max(200)).max(5000).readonly();

export const budgetRulesSchema = z.strictObject({
  name: z.string().min(1).max(100),
  minCards: whole,
  maxSideboard: whole,
  maxCopies: whole.min(1),
  mainCents: whole,
  sideboardCents: whole,
  free: cardNames,
  banned: cardNames,
  pool: z.string().max(1000).nullable().optional().describe('A search, such as "f:pioneer", that cards must match.'),
  maxPriceAgeHours: whole.optional().describe("How long after a sync or an import prices still count for a stamp."),
  format: z
    .string()
    .max(100)
    .refine(playFormatNamed, `Use one of ${PLAY_FORMATS.map(({ id }) => id).join(", ")}`)
    .nullable()
    .optional()
    .describe('A play format, such as "commander", in which the deck must also be legal.'),
  maxBracket: z.int().min(2).max(5).nullable().optional().describe("The highest Commander bracket allowed."),
});

/** The schema of a rules file or request. Any rule may be left out, and then keeps its default. */
export const ruleChangesSchema = budgetRulesSchema.partial();
