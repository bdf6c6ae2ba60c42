import { z } from "zod";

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
});

/** The schema of a rules file or request. Any rule may be left out, and then keeps its default. */
export const ruleChangesSchema = budgetRulesSchema.partial();
