import { z } from "zod";
import { bracketSchema } from "../decks/commander/schemas.ts";
import { ZONES } from "../decks/deck.ts";
import { budgetRulesSchema } from "./rules-schema.ts";
import { PROBLEM_CODES } from "./verdict.ts";

export const board = z.enum(["main", "sideboard"]);

export const rulesSchema = budgetRulesSchema.extend({ name: z.string() }).meta({ id: "BudgetRules" });

export const pricesSchema = z.object({ sample: z.boolean(), asOf: z.string().nullable(), dated: z.boolean() });

export const pricedPrinting = z
  .object({
    id: z.string(),
    set: z.string(),
    setName: z.string(),
    number: z.string(),
    finish: z.enum(["nonfoil", "foil"]),
  })
  .meta({ id: "PricedPrinting" });

const item = z
  .object({
    zone: z.enum(ZONES),
    board,
    count: z.int(),
    name: z.string(),
    line: z.int(),
    manaCost: z.string(),
    typeLine: z.string(),
    unitCents: z.int().nullable(),
    totalCents: z.int().nullable(),
    printing: pricedPrinting.nullable(),
  })
  .meta({ id: "PricedItem" });

export const verdictSchema = z.object({
  name: z.string().nullable(),
  approved: z.boolean(),
  rules: rulesSchema,
  mainCents: z.int(),
  sideboardCents: z.int(),
  mainCount: z.int(),
  sideboardCount: z.int(),
  hash: z.string(),
  legacyHash: z.string(),
  problems: z.array(
    z.object({
      code: z.enum(PROBLEM_CODES),
      line: z.int(),
      message: z.string(),
      mend: z.object({ from: z.string(), to: z.string() }).optional(),
    }),
  ),
  items: z.array(item),
  overruns: z.array(
    z.object({
      board,
      overCents: z.int(),
      cuts: z.array(z.object({ count: z.int(), name: z.string(), savedCents: z.int() })),
    }),
  ),
  notes: z.array(z.string()).optional().describe("With a play format: what was assumed or left unchecked."),
  bracket: bracketSchema.optional(),
  prices: pricesSchema,
});
