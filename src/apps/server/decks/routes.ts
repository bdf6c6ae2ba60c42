import { z } from "zod";
import { DECK_LIMITS } from "../../../core/decks/limits.ts";
import type { Reading } from "../../../core/text/diagnostic.ts";
import { readCards } from "../../../services/decks/cards.ts";
import type { SavedDeck } from "../../../services/decks/content.ts";
import {
  changeDeckCards,
  cloneDeck,
  createDeck,
  editDeck,
  listDecks,
  preloadDeckCards,
  suggestionsFor,
  viewDeck,
} from "../../../services/decks/decks.ts";
import { deckHistory } from "../../../services/decks/versions.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import {
  descriptionField,
  diagnosticsField,
  idParams,
  listingQuery,
  nameField,
  visibilityField,
} from "../http/fields.ts";
import { idempotencyHeader, idempotently } from "../http/idempotent.ts";
import { page, successPage } from "../http/paging.ts";
import { resolveListLink } from "../links/list-input.ts";
import { deck, deckSummary, finish, playFormat, READ, READ_SHARED, tags, WRITE, zone } from "./schemas.ts";

const MAX_BATCH = 500;

const newDeck = z.strictObject({
  name: nameField,
  format: playFormat.nullable().optional(),
  description: descriptionField.nullable().optional(),
  visibility: visibilityField.optional(),
  coverCardId: z.string().nullable().optional().describe("The Scryfall id of a printing."),
  leagueId: z.string().max(100).nullable().optional().describe("A league to build for. The deck takes its format."),
  list: z.string().optional().describe("All the cards, in any deck format that Deckwright reads."),
});

const cardChange = z
  .strictObject({
    name: z.string().min(1).max(1000).optional(),
    cardId: z.string().optional().describe("The Scryfall id of a printing, in place of a name."),
    zone: zone.default("main"),
    count: z
      .int()
      .min(-DECK_LIMITS.copies)
      .max(DECK_LIMITS.copies)
      .describe("Copies to add; a negative number removes."),
    finish: finish.optional(),
  })
  .refine(({ name, cardId }) => (name === undefined) !== (cardId === undefined), 'Give either "name" or "cardId".')
  .refine(({ count }) => count !== 0, { path: ["count"], message: "Give a number of copies other than 0." });

const deckFromList = z.object({
  data: deck,
  meta: z.object({ diagnostics: diagnosticsField }).optional().describe("Warnings about the list, if there are any."),
});

export function addDeckRoutes(api: Routes, context: ServerContext): void {
  const listing = { tags, querystring: listingQuery, response: successPage(deckSummary) };
  const one = { tags, params: idParams };

  api.get(
    "/decks",
    { schema: { summary: "List my decks, the last changed first", ...listing }, config: READ },
    async (request) => page(await listDecks(serviceContextOf(context), userOf(request), request.query), request.query),
  );

  api.get(
    "/explore/decks",
    {
      schema: { summary: "Search the public decks by name, owner, format and commander", ...listing },
      config: READ_SHARED,
    },
    async ({ query }) => page(await listDecks(serviceContextOf(context), "public", query), query),
  );

  api.post(
    "/decks",
    {
      schema: {
        summary: "Create a deck",
        tags,
        headers: idempotencyHeader,
        body: newDeck,
        response: { 201: deckFromList },
      },
      config: WRITE,
    },
    async (request, reply) => {
      const { list = "", ...details } = await resolveListLink(context, request, "deck");
      const listed = await context.runJob(readCards, list, context.keeper.current());
      return idempotently(context.db, reply.code(201), async (db) =>
        withWarnings(await createDeck(serviceContextOf({ ...context, db }), userOf(request), details, listed)),
      );
    },
  );

  api.get(
    "/decks/:id",
    { schema: { summary: "Get a deck", ...one, response: success(deck) }, config: READ_SHARED },
    async ({ caller, params }) => ({ data: await viewDeck(serviceContextOf(context), caller.user, params.id) }),
  );

  api.patch(
    "/decks/:id",
    {
      schema: { summary: "Edit a deck", ...one, body: newDeck.partial(), response: { 200: deckFromList } },
      config: WRITE,
    },
    async (request) => {
      const body = await resolveListLink(context, request, "deck");
      return withWarnings(await editDeck(serviceContextOf(context), userOf(request), request.params.id, body));
    },
  );

  api.delete(
    "/decks/:id",
    { schema: { summary: "Delete a deck and its versions", ...one, response: done }, config: WRITE },
    async (request) => {
      await deckHistory.remove(context.db, userOf(request), request.params.id);
      return DONE;
    },
  );

  const batch = {
    headers: idempotencyHeader,
    body: z.strictObject({ cards: z.array(cardChange).min(1).max(MAX_BATCH) }),
  };
  api.post(
    "/decks/:id/cards/batch",
    {
      schema: { summary: "Add and remove cards, all or none", ...one, ...batch, response: success(deck) },
      config: WRITE,
    },
    async (request, reply) => {
      const { params, body } = request;
      const suggestions = await suggestionsFor(serviceContextOf(context), body.cards);
      await preloadDeckCards(serviceContextOf(context), userOf(request), params.id);
      return idempotently(context.db, reply, async (db) => ({
        data: await changeDeckCards(
          serviceContextOf({ ...context, db }),
          userOf(request),
          params.id,
          body.cards,
          suggestions,
        ),
      }));
    },
  );

  const body = z.strictObject({ name: nameField.optional() }).nullish();
  api.post(
    "/decks/:id/clone",
    { schema: { summary: "Make my own private copy of a deck", ...one, body, response: created(deck) }, config: WRITE },
    async (request, reply) => {
      reply.code(201);
      return {
        data: await cloneDeck(serviceContextOf(context), userOf(request), request.params.id, request.body?.name),
      };
    },
  );
}

function withWarnings({ value, diagnostics }: Reading<SavedDeck>): z.infer<typeof deckFromList> {
  return { data: value, ...(diagnostics.length > 0 && { meta: { diagnostics } }) };
}
