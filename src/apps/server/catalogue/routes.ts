import { z } from "zod";
import { BUDGET_FORMAT_IDS, budgetFormatNamed } from "../../../core/budget/rules.ts";
import { boostersOnOffer } from "../../../core/cube/boosters/find.ts";
import { PLAY_FORMATS } from "../../../core/decks/legality/play-formats.ts";
import { nameSoughtBy } from "../../../core/search/compile.ts";
import { completeTerm } from "../../../core/search/complete-term.ts";
import { autocomplete, suggestName } from "../../../core/search/index.ts";
import { listSets } from "../../../core/search/sets.ts";
import { cardDetails } from "../../../services/catalogue/card-details.ts";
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
  .describe("Terms that name something the catalogue has none of, and display terms that were ignored.");
const suggestion = z.string().optional().describe("If nothing was found, the name that the query most nearly spells.");

const NOT_INSTALLED = "Null if this data is not installed.";
const details = z
  .object({
    rulings: z
      .array(z.object({ date: z.string(), source: z.string(), text: z.string() }))
      .nullable()
      .describe(NOT_INSTALLED),
    tags: z.array(z.string()).nullable().describe(`Values for otag:. ${NOT_INSTALLED}`),
    foreignNames: z
      .array(z.object({ language: z.string(), languageName: z.string(), name: z.string() }))
      .nullable()
      .describe(NOT_INSTALLED),
    tokens: z.array(cardSchema).describe("The tokens and emblems that the card makes."),
    related: z.array(cardSchema).describe("Its meld partners, the cards that it names, and the cards that name it."),
  })
  .meta({ id: "CardDetails" });

const set = z.object({
  code: z.string(),
  name: z.string(),
  type: z.string(),
  releasedAt: z.string(),
  digital: z.boolean(),
  printings: z.int(),
});

const booster = z.object({
  code: z.string().describe("What to put in `boosters.sets` when opening a table."),
  name: z.string(),
  kind: z.enum(["draft", "jumpstart"]),
  releasedAt: z.string(),
  isReal: z.boolean().describe("False for an imitation, which goes by rarity alone."),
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
        response: successPage(cardSchema, { warnings, suggestion }),
      },
    },
    async (request, reply) => {
      const [{ query }, services] = [request, serviceContextOf(context)];
      const owned = await ownedForQuery(services, readerOf(request, "collections:read"), query.q);
      const { total, cards, warnings } = await searchWithoutBlocking(runJob, services.catalogue, query.q, {
        ...query,
        owned,
      });
      const mayBeMisspelt = total === 0 && nameSoughtBy(query.q) !== "";
      const suggestion = mayBeMisspelt ? await runJob(suggestName, services.catalogue, query.q) : undefined;
      const { data, meta } = page({ items: cards, total }, query);
      sendParts(reply, cardPageParts({ data, meta: { ...meta, warnings, suggestion } }));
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

  const term = z.object({
    q: z.string().max(200).describe("The term that is being typed, such as `ota` or `otag:rem`."),
  });
  api.get(
    "/cards/terms",
    {
      schema: {
        summary: "Complete a search keyword or its value",
        tags,
        querystring: term,
        response: success(z.array(z.string())),
      },
    },
    async ({ query }) => {
      const catalogue = keeper.current();
      return { data: await inTurns(catalogue, () => completeTerm(catalogue, query.q)) };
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

  api.get(
    "/cards/:id/details",
    {
      schema: {
        summary: "Get a card's rulings, tags, foreign names, tokens and related cards",
        tags,
        params: idParams,
        response: success(details),
      },
    },
    async ({ params }) => {
      const catalogue = keeper.current();
      const card = cardWithId(catalogue, params.id);
      const { tokens, related, ...rest } = await inTurns(catalogue, () => cardDetails(catalogue, card));
      return { data: { ...rest, tokens: tokens.map(cardView), related: related.map(cardView) } };
    },
  );

  const paging = pagedQuery({}, { defaultLimit: 100, maxLimit: 2000 });
  api.get(
    "/sets",
    { schema: { summary: "List the sets, newest first", tags, querystring: paging, response: successPage(set) } },
    ({ query }) => pageOf(listSets(keeper.current()), query),
  );

  api.get(
    "/boosters",
    {
      schema: {
        summary: "List the boosters that a table can open, newest first",
        tags,
        querystring: paging,
        response: successPage(booster),
      },
    },
    async ({ query }) => pageOf(await runJob(boostersOnOffer, keeper.current()), query),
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
