import { z } from "zod";
import type { SwapPlan } from "../../../core/budget/cheaper.ts";
import type { ListVerdict } from "../../../core/budget/judge-list.ts";
import { changeRules } from "../../../core/budget/rules.ts";
import { ruleChangesSchema } from "../../../core/budget/rules-schema.ts";
import { board, pricedPrinting, rulesSchema, verdictSchema } from "../../../core/budget/verdict-schema.ts";
import { verdictJson } from "../../../services/budget/verdicts.ts";
import { ownedBy } from "../../../services/collections/cache.ts";
import { cheaperPreferringOwned } from "../../../services/collections/cheaper.ts";
import { zone } from "../decks/schemas.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { diagnosticsField } from "../http/fields.ts";
import { sendData } from "../http/replies.ts";
import { deckListOf, readerOf, resolveListLink } from "../links/list-input.ts";
import { listField, withDeck } from "./schemas.ts";

const tags = ["Budget"];

const verdict = verdictSchema.extend({ diagnostics: diagnosticsField }) satisfies z.ZodType<ListVerdict>;

const alternative = z
  .object({
    name: z.string(),
    manaCost: z.string(),
    typeLine: z.string(),
    unitCents: z.int(),
    savedCents: z.int().describe("If every copy on the line is swapped."),
    likeness: z.number().describe("From 0 to 1."),
    owned: z.literal(true).optional().describe("Present if the caller's collection has the card."),
    printing: pricedPrinting.nullable(),
  })
  .meta({ id: "Alternative" });

const swap = z
  .object({
    zone,
    count: z.int(),
    name: z.string(),
    line: z.int(),
    unitCents: z.int(),
    alternatives: z.array(alternative).describe("The first is the one that the plan takes."),
  })
  .meta({ id: "Swap" });

const plan = z
  .object({
    board,
    overCents: z.int(),
    savedCents: z.int().describe("By taking each swap's first alternative. Less than overCents if no swaps can do it."),
    swaps: z.array(swap),
  })
  .meta({ id: "SwapPlan" }) satisfies z.ZodType<SwapPlan>;

export function addVerifyRoutes(api: Routes, context: ServerContext): void {
  const { keeper, rules, runJob } = context;
  const changes = { rules: ruleChangesSchema.optional() };

  const body = z.object({ list: listField, ...changes });
  api.post(
    "/verify",
    { schema: { summary: "Price a list and judge it by the budget rules", tags, body, response: success(verdict) } },
    async (request, reply) => {
      const { list, rules: changes = {} } = await resolveListLink(context, request, "deck");
      const json = await runJob(verdictJson, list, changeRules(rules, changes), keeper.current());
      sendData(reply, json);
    },
  );

  const swapping = { tags, body: withDeck(changes), response: success(z.object({ plans: z.array(plan) })) };
  api.post(
    "/cheaper",
    { schema: { summary: "Suggest cheaper cards for each board that is over budget", ...swapping } },
    async (request) => {
      const list = await deckListOf(context, request);
      const chosen = changeRules(rules, request.body.rules ?? {});
      const services = serviceContextOf(context);
      const owned = await ownedBy(services, readerOf(request, "collections:read"));
      return { data: { plans: await runJob(cheaperPreferringOwned, list, chosen, services.catalogue, owned) } };
    },
  );

  api.get(
    "/rules",
    { schema: { summary: "Get the group's budget rules", tags, response: success(rulesSchema) } },
    () => ({ data: rules }),
  );
}
