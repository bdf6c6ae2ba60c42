import { z } from "zod";
import { DETAILS } from "../../../services/decks/content.ts";
import { compareVersions, deckHistory, restoreVersion } from "../../../services/decks/versions.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { deck, READ_SHARED, WRITE, zone } from "./schemas.ts";

const tags = ["Deck versions"];

const number = z.coerce.number<number>().int().min(1).max(1_000_000_000);
const version = z.object({
  version: z.int(),
  change: z.string().describe("What changed, in a line."),
  createdAt: z.string(),
});
const snapshot = deck
  .pick({ name: true, format: true, description: true, visibility: true, coverCardId: true, cards: true })
  .extend(version.shape);

const comparison = z.object({
  from: z.int(),
  to: z.int(),
  details: z.array(z.object({ field: z.enum(DETAILS), before: z.string().nullable(), after: z.string().nullable() })),
  cards: z.array(z.object({ zone, name: z.string(), before: z.int(), after: z.int() })),
});

export function addDeckVersionRoutes(api: Routes, context: ServerContext): void {
  const one = { tags, params: idParams.extend({ version: number }) };

  const listing = { tags, params: idParams, querystring: pagedQuery({}, { defaultLimit: 20, maxLimit: 100 }) };
  api.get(
    "/decks/:id/versions",
    {
      schema: { summary: "List a deck's versions, the newest first", ...listing, response: successPage(version) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => page(await deckHistory.list(context.db, caller.user, params.id, query), query),
  );

  api.get(
    "/decks/:id/versions/:version",
    { schema: { summary: "Get a deck as it was", ...one, response: success(snapshot) }, config: READ_SHARED },
    async ({ caller, params }) => ({
      data: await deckHistory.view(context.db, caller.user, params.id, params.version),
    }),
  );

  const querystring = z.object({
    from: number.optional().describe("The version before `to`, unless given."),
    to: number.optional().describe("The latest version, unless given."),
  });
  api.get(
    "/decks/:id/diff",
    {
      schema: { summary: "Compare two versions", tags, params: idParams, querystring, response: success(comparison) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await compareVersions(serviceContextOf(context), caller.user, params.id, query),
    }),
  );

  api.post(
    "/decks/:id/versions/:version/restore",
    {
      schema: { summary: "Make an old version the latest, but for its visibility", ...one, response: success(deck) },
      config: WRITE,
    },
    async (request) => ({
      data: await restoreVersion(serviceContextOf(context), userOf(request), request.params.id, request.params.version),
    }),
  );
}
