import { z } from "zod";
import { checkEntry, type EntryCheck, enterLeague, removeEntry } from "../../../services/leagues/entries.ts";
import { viewStamp } from "../../../services/stamps/stamps.ts";
import { withDeck } from "../budget/schemas.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { idParams, nameField } from "../http/fields.ts";
import { deckListOf } from "../links/list-input.ts";
import { changesField, stampView } from "../stamps/schemas.ts";
import { READ_SHARED, tags, WRITE } from "./schemas.ts";

const check = z
  .object({
    matches: z.boolean(),
    changes: changesField.nullable().describe("Null while the entry is hidden from the caller."),
  })
  .meta({ id: "EntryCheck" }) satisfies z.ZodType<EntryCheck>;

export function addLeagueEntryRoutes(api: Routes, context: ServerContext): void {
  const one = { tags, params: idParams.extend({ entryId: z.string() }) };

  const entering = {
    tags,
    params: idParams,
    body: withDeck({ name: nameField.optional() }),
    response: created(stampView),
  };
  api.post(
    "/leagues/:id/entries",
    { schema: { summary: "Enter a deck, or replace my entry, and get its stamp", ...entering }, config: WRITE },
    async (request, reply) => {
      const given = { list: await deckListOf(context, request), name: request.body.name };
      const [services, user] = [serviceContextOf(context), userOf(request)];
      const { id } = await enterLeague(services, user, request.params.id, given);
      reply.code(201);
      return { data: await viewStamp(services, user, id) };
    },
  );

  api.delete(
    "/leagues/:id/entries/:entryId",
    {
      schema: { summary: "Withdraw my entry or, as the organiser, remove one", ...one, response: done },
      config: WRITE,
    },
    async (request) => {
      await removeEntry(context.db, userOf(request), request.params.id, request.params.entryId);
      return DONE;
    },
  );

  api.post(
    "/leagues/:id/entries/:entryId/check",
    {
      schema: {
        summary: "Check a list against a player's entry",
        ...one,
        body: withDeck({}),
        response: success(check),
      },
      config: READ_SHARED,
    },
    async (request) => {
      const { caller, params } = request;
      const list = await deckListOf(context, request);
      return { data: await checkEntry(serviceContextOf(context), caller.user, params.id, params.entryId, list) };
    },
  );
}
