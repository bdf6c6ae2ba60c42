import { z } from "zod";
import { COLLECTION_LIMITS, type CollectionRow } from "../../../core/collection/collection.ts";
import { browseCollection, ROW_ORDERS } from "../../../services/collections/browse.ts";
import {
  changeCollectionCards,
  createCollection,
  listCollections,
  listVersions,
  removeBinder,
  restoreCollection,
  shareCollection,
  viewCollection,
} from "../../../services/collections/collections.ts";
import { removeCollection } from "../../../services/collections/storage.ts";
import { userOf } from "../http/admission.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { idParams, nameField } from "../http/fields.ts";
import { page, pagedQuery, pageOf, successPage } from "../http/paging.ts";
import {
  binderQuery,
  collection,
  collectionLink,
  expectedVersion,
  READ,
  row,
  share,
  shown,
  tags,
  versionNumber,
  WRITE,
} from "./schemas.ts";

const MAX_BATCH = 500;

const cardChange = z
  .strictObject({
    ...row.shape,
    name: nameField.optional(),
    count: z
      .int()
      .min(-COLLECTION_LIMITS.copies)
      .max(COLLECTION_LIMITS.copies)
      .describe("Copies to add; a negative number removes."),
    cardId: nameField.toLowerCase().optional().describe("The Scryfall id of a printing."),
    set: nameField.toLowerCase().optional(),
    setName: nameField.optional(),
    number: nameField.optional(),
    binder: nameField.optional(),
    paidCents: z.int().min(0).max(1e11).optional(),
    currency: z
      .string()
      .regex(/^[A-Z]{3}$/, "Use three capitals, such as EUR.")
      .optional(),
    tradeCount: z.int().min(0).optional().describe("How many of the copies that are added or removed are for trade."),
  })
  .refine(({ name, cardId }) => name !== undefined || cardId !== undefined, 'Give "name" or "cardId".')
  .refine(({ count }) => count !== 0, { path: ["count"], message: "Give a number of copies other than 0." });

const foundRow = row
  .extend({
    cents: z.int().nullable().describe("Today's price of one copy."),
    knownAs: z.string().nullable().describe("The card's name in the catalogue, if it is there."),
  })
  .meta({ id: "PricedCollectionRow" });

const version = z.object({ version: z.int(), change: z.string(), createdAt: z.string() });

export function addCollectionRoutes(api: Routes, context: ServerContext): void {
  const { db } = context;
  const one = { tags, params: idParams };
  const whole = { ...one, response: success(collection) };
  const paging = pagedQuery({}, { defaultLimit: 20, maxLimit: 100 });

  const listing = { tags, querystring: paging, response: successPage(collectionLink) };
  api.get(
    "/collections",
    { schema: { summary: "List my collection, and those that are shown to me", ...listing }, config: READ },
    async (request) => pageOf(await listCollections(db, userOf(request)), request.query),
  );

  const creation = { tags, response: created(collection) };
  api.post(
    "/collections",
    { schema: { summary: "Create my collection, empty", ...creation }, config: WRITE },
    async (request, reply) => {
      const { id } = await createCollection(db, userOf(request));
      reply.code(201);
      return { data: await viewCollection(serviceContextOf(context), userOf(request), id) };
    },
  );

  api.get(
    "/collections/:id",
    { schema: { summary: "Get a collection's binders, counts and value", ...whole }, config: READ },
    async (request) => ({ data: await viewCollection(serviceContextOf(context), userOf(request), request.params.id) }),
  );

  api.delete(
    "/collections/:id",
    { schema: { summary: "Delete my collection and its versions", ...one, response: done }, config: WRITE },
    async (request) => {
      await removeCollection(db, userOf(request), request.params.id);
      return DONE;
    },
  );

  const search = {
    querystring: pagedQuery(
      {
        q: z.string().default("").describe("A query in Scryfall's syntax."),
        binder: binderQuery.optional(),
        order: z.enum(ROW_ORDERS).default("name"),
      },
      { defaultLimit: 50, maxLimit: 175 },
    ),
    response: successPage(foundRow, { copies: z.int(), cents: z.number() }),
  };
  api.get(
    "/collections/:id/cards",
    { schema: { summary: "Search a collection", ...one, ...search }, config: READ },
    async (request) => {
      const { params, query } = request;
      const found = await browseCollection(serviceContextOf(context), userOf(request), params.id, query);
      const { data, meta } = page(found, query);
      return { data, meta: { ...meta, copies: found.copies, cents: found.cents } };
    },
  );

  const batch = z.strictObject({ cards: z.array(cardChange).min(1).max(MAX_BATCH), version: expectedVersion });
  api.post(
    "/collections/:id/cards/batch",
    { schema: { summary: "Add and remove cards, all or none", ...whole, body: batch }, config: WRITE },
    async (request) => {
      const { params, body } = request;
      const cards = body.cards.map(withoutEnglish);
      return {
        data: await changeCollectionCards(serviceContextOf(context), userOf(request), params.id, { ...body, cards }),
      };
    },
  );

  const binder = z.object({ name: binderQuery });
  api.delete(
    "/collections/:id/binders",
    { schema: { summary: "Remove a binder with its cards", ...whole, querystring: binder }, config: WRITE },
    async (request) => ({
      data: await removeBinder(serviceContextOf(context), userOf(request), request.params.id, request.query.name),
    }),
  );

  const sharing = {
    body: z.strictObject({
      name: z.string().trim().min(1).max(200).describe("A member's name."),
      shows: shown.nullable().describe("All the cards, only those for trade, or nothing."),
    }),
    response: success(z.array(share)),
  };
  api.post(
    "/collections/:id/shares",
    { schema: { summary: "Choose what a member sees of my collection", ...one, ...sharing }, config: WRITE },
    async (request) => ({ data: await shareCollection(db, userOf(request), request.params.id, request.body) }),
  );

  const history = { ...one, querystring: paging, response: successPage(version) };
  api.get(
    "/collections/:id/versions",
    { schema: { summary: "List my collection's versions, the newest first", ...history }, config: READ },
    async (request) => pageOf(await listVersions(db, userOf(request), request.params.id), request.query),
  );

  const params = idParams.extend({ version: z.coerce.number<number>().pipe(versionNumber) });
  api.post(
    "/collections/:id/versions/:version/restore",
    { schema: { summary: "Put my collection back as it was, in a new version", ...whole, params }, config: WRITE },
    async (request) => {
      const { id, version } = request.params;
      return { data: await restoreCollection(serviceContextOf(context), userOf(request), id, version) };
    },
  );
}

function withoutEnglish<Row extends Pick<CollectionRow, "language">>(row: Row): Row {
  return row.language === "en" ? { ...row, language: undefined } : row;
}
