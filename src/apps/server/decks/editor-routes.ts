// The routes that the deck editor uses: checking an unsaved list, merging edits and looking up many cards.

import { z } from "zod";
import { changeRules, PAPER_DREADFUL } from "../../../core/budget/rules.ts";
import { ruleChangesSchema } from "../../../core/budget/rules-schema.ts";
import { verdictSchema } from "../../../core/budget/verdict-schema.ts";
import { ROLES } from "../../../core/decks/analysis/role-names.ts";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import { MAX_ENTRIES } from "../../../services/decks/cards.ts";
import { type ListReport, listReportJson } from "../../../services/decks/list-report.ts";
import { lookUpCards, mergeIntoDeck } from "../../../services/decks/workbench.ts";
import { cardSchema, cardView } from "../catalogue/schemas.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { descriptionField, diagnosticsField, idParams, nameField } from "../http/fields.ts";
import { sendData } from "../http/replies.ts";
import { deck, deckCard, legality, playFormat, stats, tags, WRITE } from "./schemas.ts";

const MAX_WANTED = 250;

const report = z
  .object({
    name: z.string().nullable(),
    format: z.string().nullable(),
    guess: z
      .object({ note: z.string(), list: z.string().describe("The list with its commanders marked.") })
      .nullable()
      .describe("Null unless the commanders were guessed."),
    cards: z.array(deckCard),
    coverCardId: z.string().nullable().describe("A card that would make a good cover."),
    diagnostics: diagnosticsField,
    stats,
    legality: legality.nullable().describe("Null without a format."),
    budget: verdictSchema.omit({ name: true }).nullable().describe("Null in a format that has no budget."),
    scope: z
      .object({ pool: z.string(), colors: z.string() })
      .describe("Card searches for what the format allows, and for the commanders' colours."),
    roles: z
      .array(z.object({ role: z.enum(ROLES), cards: z.array(z.string()) }))
      .nullable()
      .describe("The cards that do each job. Null if the tags are not installed."),
  })
  .meta({ id: "ListReport" }) satisfies z.ZodType<Omit<ListReport, "legality">>;

const editedDeck = z.strictObject({
  name: nameField,
  format: playFormat.nullable(),
  description: descriptionField.nullable(),
  coverCardId: z
    .string()
    .regex(/^[\w-]{1,100}$/)
    .nullable(),
  cards: z
    .array(deckCard.extend({ name: z.string().min(1), count: z.int().min(1).max(DECK_LIMITS.copies) }))
    .max(MAX_ENTRIES, `A saved deck may have at most ${MAX_ENTRIES} entries.`),
});

const word = z.string().max(1000).optional();
const wanted = z.strictObject({ name: word, cardId: word, set: word });
const priced = z
  .object({
    card: cardSchema,
    cheapestCents: z.int().nullable().describe("Of any of its paper printings."),
    cheapest: deckCard
      .pick({ cardId: true, set: true, number: true, finish: true })
      .nullable()
      .describe("The printing that has that price."),
  })
  .meta({ id: "PricedCard" });

export function addDeckEditorRoutes(api: Routes, context: ServerContext): void {
  const { keeper, rules, runJob } = context;
  const prefersBudget =
    context.settings.rulesFile !== undefined || JSON.stringify(rules) !== JSON.stringify(PAPER_DREADFUL);

  const listed = z.strictObject({
    list: z.string(),
    format: playFormat.optional().describe("The list's own, unless given."),
    rules: ruleChangesSchema.optional().describe('Changes to the rules of the "budget" format, such as a league\'s.'),
    recognise: z.boolean().optional().describe("Guess the name, format and commanders that the list does not give."),
  });
  api.post(
    "/decks/check",
    {
      schema: {
        summary: "Read a list and report on it, without saving",
        tags,
        body: listed,
        response: success(report),
      },
    },
    async ({ body }, reply) => {
      const request = { ...body, rules: changeRules(rules, body.rules ?? {}), prefersBudget };
      return sendData(reply, await runJob(listReportJson, request, keeper.current()));
    },
  );

  const edit = z.strictObject({
    before: editedDeck.describe("The deck as the editor last had it from the server."),
    after: editedDeck,
    amend: z
      .int()
      .optional()
      .describe("A version of the editor's own to fold this into, if it is the latest and recent."),
  });
  api.post(
    "/decks/:id/merge",
    {
      schema: {
        summary: "Save what an editor changed, and keep what others did meanwhile",
        tags,
        params: idParams,
        body: edit,
        response: success(deck),
      },
      config: WRITE,
    },
    async (request) => ({
      data: await mergeIntoDeck(serviceContextOf(context), userOf(request), request.params.id, request.body),
    }),
  );

  api.post(
    "/cards/collection",
    {
      schema: {
        summary: "Get many cards by name or id, in order, with null for each that is unknown",
        tags: ["Cards"],
        body: z.strictObject({ cards: z.array(wanted).max(MAX_WANTED) }),
        response: success(z.array(priced.nullable())),
      },
    },
    async ({ body }) => {
      const all = await runJob(lookUpCards, body.cards, keeper.current());
      return {
        data: all.map(
          (found) =>
            found && { card: cardView(found.hit), cheapestCents: found.cheapestCents, cheapest: found.cheapest },
        ),
      };
    },
  );
}
