import { z } from "zod";
import { COLORS } from "../../cards/card.ts";
import type { DeckStats } from "../../decks/analysis/stats.ts";
import { DECK_FORMATS } from "../../decks/formats/table.ts";
import { exportDeck, exportDecks, legalityOfDeck, statsOfDeck } from "../../services/decks/reports.ts";
import { userOf } from "../admission.ts";
import type { Routes, ServerContext } from "../context.ts";
import { success } from "../envelope.ts";
import { diagnosticsField, idParams } from "../fields.ts";
import { page, pagedQuery, successPage } from "../paging.ts";
import { playFormat, READ, READ_SHARED, shelfOf, tags } from "./deck-schemas.ts";

const format = z.enum(DECK_FORMATS.map(({ id }) => id)).default("text");

const file = z
  .object({
    id: z.string().describe("The deck's id."),
    filename: z.string(),
    mediaType: z.string(),
    content: z.string(),
    diagnostics: diagnosticsField.describe("What the format has no place for."),
  })
  .meta({ id: "DeckFile" });

const stats = z.object({
  cards: z.int(),
  lands: z.int(),
  unknown: z.int().describe("Copies that the catalogue lacks."),
  types: z.array(z.object({ type: z.string(), count: z.int() })),
  curve: z.array(z.int()).describe("Spells by mana value, from 0; the last is for 7 and over."),
  averageManaValue: z.number().nullable(),
  colors: z.array(z.object({ color: z.enum(COLORS), pips: z.number(), landSources: z.int(), otherSources: z.int() })),
  openingLands: z.array(z.number()).describe("The chance of exactly 0 to 7 lands in the opening hand."),
  price: z.object({ cents: z.int(), unpriced: z.int() }),
}) satisfies z.ZodType<DeckStats>;

const legality = z.object({
  legal: z.boolean(),
  format: z.string().describe("The format's name."),
  problems: z.array(z.object({ card: z.string().nullable(), message: z.string() })),
  notes: z.array(z.string()).describe("What was assumed or left unchecked."),
});

export function addDeckReportRoutes(api: Routes, context: ServerContext): void {
  const one = { tags, params: idParams };

  const querystring = pagedQuery({ format }, { usual: 100, most: 100 });
  api.get(
    "/decks/export",
    { schema: { summary: "Export all my decks", tags, querystring, response: successPage(file) }, config: READ },
    async (request) => {
      const { query } = request;
      return page(await exportDecks(shelfOf(context), userOf(request), query.format, query), query);
    },
  );

  api.get(
    "/decks/:id/export",
    {
      schema: { summary: "Export a deck", ...one, querystring: z.object({ format }), response: success(file) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await exportDeck(shelfOf(context), caller.user, params.id, query.format),
    }),
  );

  api.get(
    "/decks/:id/stats",
    {
      schema: { summary: "Get a deck's curve, colours, odds and price", ...one, response: success(stats) },
      config: READ_SHARED,
    },
    async ({ caller, params }) => ({ data: await statsOfDeck(shelfOf(context), caller.user, params.id) }),
  );

  const inFormat = z.object({ format: playFormat.optional().describe("The deck's own, unless given.") });
  api.get(
    "/decks/:id/legality",
    {
      schema: { summary: "Check a deck against a format", ...one, querystring: inFormat, response: success(legality) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await legalityOfDeck(shelfOf(context), caller.user, params.id, query.format, context.rules),
    }),
  );
}
