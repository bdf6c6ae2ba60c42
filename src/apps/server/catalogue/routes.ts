import { z } from "zod";
import { BUDGET_FORMAT_IDS, budgetFormatNamed } from "../../../core/budget/rules.ts";
import { PLAY_FORMATS } from "../../../core/decks/legality/play-formats.ts";
import { autocomplete } from "../../../core/search/index.ts";
import { listSets } from "../../../core/search/sets.ts";
import { cardNamed } from "../../../services/catalogue/card-named.ts";
import { cardWithId, printingsOf, randomCard, searchWithoutBlocking } from "../../../services/catalogue/cards.ts";
import { inTurns } from "../../../services/catalogue/in-turns.ts";
import { ownedForQuery } from "../../../services/collections/cache.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { page, pagedQuery, pageOf, successPage } from "../http/paging.ts";
import { sendParts } from "../http/replies.ts";
import { readerOf } from "../links/list-input.ts";
import { cardPageParts, cardSchema, cardView } from "./schemas.ts";

const tags = ["Cards"];
const q = z.string().default("").describe("A query in Scryfall's syntax. An empty one matches every card.");
const oneCard = success(cardSchema);
const warnings = z
  .array(z.object({ column: z.int(), message: z.string() }))
  .describe("Terms that name something the catalogue has none of.");

const set = z.object({
  code: z.string(),
  name: z.string(),
  type: z.string(),
  releasedAt: z.string(),
  digital: z.boolean(),
  printings: z.int(),
});

const format = z.object({
  id: z.string(),
  name: z.string(),
  minCards: z.int(),
  maxCards: z.int().nullable(),
  maxSideboard: z.int().nullable(),
  maxCopies: z.int().nullable(),
  commander: z.boolean().describe("Whether a deck has a command zone."),
});

export function addCardRoutes(api: Routes, context: ServerContext): void {
  const { keeper, rules, runJob } = context;
  api.get(
    "/cards",
    {
      schema: {
        summary: "Search cards",
        tags,
        querystring: pagedQuery({ q }, { defaultLimit: 50, maxLimit: 175 }),
        response: successPage(cardSchema, { warnings }),
      },
    },
    async (request, reply) => {
      const [{ query }, services] = [request, serviceContextOf(context)];
      const owned = await ownedForQuery(services, readerOf(request, "collections:read"), query.q);
      const { total, cards, warnings } = await searchWithoutBlocking(runJob, services.catalogue, query.q, {
        ...query,
        owned,
      });
      const { data, meta } = page({ items: cards, total }, query);
      sendParts(reply, cardPageParts({ data, meta: { ...meta, warnings } }));
    },
  );

  const named = z.object({ name: z.string().min(1).max(500), set: z.string().max(20).optional() });
  api.get(
    "/cards/named",
    { schema: { summary: "Get a card by its name", tags, querystring: named, response: oneCard } },
    ({ query }) => ({
      data: cardView(cardNamed(keeper.current(), query.name, query.set)),
    }),
  );

  const typed = z.object({
    q: z.string().max(500).describe("The start of a name, or part of one. A typo is forgiven."),
  });
  api.get(
    "/cards/autocomplete",
    { schema: { summary: "Complete a card's name", tags, querystring: typed, response: success(z.array(z.string())) } },
    async ({ query }) => {
      const catalogue = keeper.current();
      return { data: await inTurns(catalogue, () => autocomplete(catalogue, query.q)) };
    },
  );

  api.get(
    "/cards/random",
    { schema: { summary: "Get a random card", tags, querystring: z.object({ q }), response: oneCard } },
    async (request, reply) => {
      const [{ query }, services] = [request, serviceContextOf(context)];
      const owned = await ownedForQuery(services, readerOf(request, "collections:read"), query.q);
      reply.header("cache-control", "no-store");
      return { data: cardView(await randomCard(runJob, services.catalogue, query.q, owned)) };
    },
  );

  api.get(
    "/cards/:id",
    { schema: { summary: "Get a card by its Scryfall id or Oracle id", tags, params: idParams, response: oneCard } },
    ({ params }) => ({
      data: cardView(cardWithId(keeper.current(), params.id)),
    }),
  );

  api.get(
    "/cards/:id/printings",
    {
      schema: {
        summary: "List a card's printings, newest first",
        tags,
        params: idParams,
        querystring: pagedQuery({}, { defaultLimit: 50, maxLimit: 175 }),
        response: successPage(cardSchema),
      },
    },
    ({ params, query }) => {
      const { data, meta } = pageOf(printingsOf(keeper.current(), cardWithId(keeper.current(), params.id)), query);
      return { data: data.map(cardView), meta };
    },
  );

  const paging = pagedQuery({}, { defaultLimit: 100, maxLimit: 2000 });
  api.get(
    "/sets",
    { schema: { summary: "List the sets, newest first", tags, querystring: paging, response: successPage(set) } },
    ({ query }) => pageOf(listSets(keeper.current()), query),
  );

  const budgetFormats = BUDGET_FORMAT_IDS.map((id) => {
    const { name, minCards, maxSideboard, maxCopies } = budgetFormatNamed(id, rules) ?? rules;
    return { id, name, minCards, maxCards: null, maxSideboard, maxCopies, commander: false };
  });
  const formats = [...PLAY_FORMATS.map((each) => ({ ...each, commander: each.leader !== null })), ...budgetFormats];
  api.get(
    "/formats",
    {
      schema: {
        summary: "List the formats that a deck can be checked in",
        tags,
        querystring: paging,
        response: successPage(format),
      },
    },
    ({ query }) => pageOf(formats, query),
  );
}
