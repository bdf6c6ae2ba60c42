import { z } from "zod";
import { exportDeck, exportDecks, legalityOfDeck, statsOfDeck } from "../../../services/decks/reports.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { sendItems } from "../http/replies.ts";
import { deckFile, fileFormat, legality, playFormat, READ, READ_SHARED, stats, tags } from "./schemas.ts";

export function addDeckReportRoutes(api: Routes, context: ServerContext): void {
  const one = { tags, params: idParams };

  const querystring = pagedQuery({ format: fileFormat }, { defaultLimit: 100, maxLimit: 100 });
  api.get(
    "/decks/export",
    { schema: { summary: "Export all my decks", tags, querystring, response: successPage(deckFile) }, config: READ },
    async (request, reply) => {
      const { query } = request;
      const { files, ...found } = await exportDecks(serviceContextOf(context), userOf(request), query.format, query);
      return sendItems(reply, files, page(found, query).meta);
    },
  );

  api.get(
    "/decks/:id/export",
    {
      schema: {
        summary: "Export a deck",
        ...one,
        querystring: z.object({ format: fileFormat }),
        response: success(deckFile),
      },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await exportDeck(serviceContextOf(context), caller.user, params.id, query.format),
    }),
  );

  api.get(
    "/decks/:id/stats",
    {
      schema: { summary: "Get a deck's curve, colours, odds and price", ...one, response: success(stats) },
      config: READ_SHARED,
    },
    async ({ caller, params }) => ({ data: await statsOfDeck(serviceContextOf(context), caller.user, params.id) }),
  );

  const inFormat = z.object({
    format: playFormat.optional().describe("Its league's rules or its own format, unless given."),
  });
  api.get(
    "/decks/:id/legality",
    {
      schema: { summary: "Check a deck against a format", ...one, querystring: inFormat, response: success(legality) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await legalityOfDeck(serviceContextOf(context), caller.user, params.id, query.format, context.rules),
    }),
  );
}
