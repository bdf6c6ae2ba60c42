import { z } from "zod";
import { judgeList, type ListVerdict } from "../../budget/judge-list.ts";
import { changeRules } from "../../budget/rules.ts";
import { budgetRulesSchema, ruleChangesSchema } from "../../budget/rules-schema.ts";
import { PROBLEM_CODES } from "../../budget/verdict.ts";
import { ZONES } from "../../decks/deck.ts";
import { isWithinSizeLimit } from "../../decks/limits.ts";
import type { Routes, ServerContext } from "../context.ts";
import { success } from "../envelope.ts";
import { diagnosticsField } from "../fields.ts";

const tags = ["Budget"];

const board = z.enum(["main", "sideboard"]);

const verdict = z.object({
  name: z.string().nullable(),
  approved: z.boolean(),
  rules: budgetRulesSchema.extend({ name: z.string() }),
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
  items: z.array(
    z.object({
      zone: z.enum(ZONES),
      board,
      count: z.int(),
      name: z.string(),
      line: z.int(),
      manaCost: z.string(),
      typeLine: z.string(),
      unitCents: z.int().nullable(),
      totalCents: z.int().nullable(),
      printing: z
        .object({
          id: z.string(),
          set: z.string(),
          setName: z.string(),
          number: z.string(),
          finish: z.enum(["nonfoil", "foil"]),
        })
        .nullable(),
    }),
  ),
  overruns: z.array(
    z.object({
      board,
      overCents: z.int(),
      cuts: z.array(z.object({ count: z.int(), name: z.string(), savedCents: z.int() })),
    }),
  ),
  prices: z.object({ sample: z.boolean(), asOf: z.string().nullable(), dated: z.boolean() }),
  diagnostics: diagnosticsField,
}) satisfies z.ZodType<ListVerdict>;

export function addVerifyRoutes(api: Routes, { keeper, rules }: ServerContext): void {
  const body = z.object({
    list: z.string().min(1).refine(isWithinSizeLimit, "A deck list may be at most 1 MB."),
    rules: ruleChangesSchema.optional(),
  });
  api.post(
    "/verify",
    { schema: { summary: "Price a list and judge it by the budget rules", tags, body, response: success(verdict) } },
    ({ body }) => ({
      data: judgeList(body.list, changeRules(rules, body.rules ?? {}), keeper.current()),
    }),
  );

  api.get(
    "/rules",
    { schema: { summary: "Get the group's budget rules", tags, response: success(verdict.shape.rules) } },
    () => ({ data: rules }),
  );
}
