import { z } from "zod";
import { newToken } from "../../../services/tokens.ts";
import { watchChanges } from "../../../services/tournaments/changes.ts";
import { EXPORT_FORMATS, exportEvent } from "../../../services/tournaments/exports.ts";
import { openEvent } from "../../../services/tournaments/opening.ts";
import { editEvent } from "../../../services/tournaments/rounds.ts";
import { loadEvent, removeEvent } from "../../../services/tournaments/storage.ts";
import { listEvents, showEvent, summarise } from "../../../services/tournaments/view.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { nameField } from "../http/fields.ts";
import { addressOf, refuseCrossSite } from "../http/origin.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { addPlayerRoutes } from "./player-routes.ts";
import { addRecordRoutes } from "./record-routes.ts";
import { addRoundRoutes } from "./round-routes.ts";
import { atTournament, headers, playerNames, READ, settings, summary, tags, tournament, WRITE } from "./schemas.ts";
import { changeAndShow, visitorOf } from "./visitor.ts";

const opening = settings.partial().extend({
  name: nameField.optional(),
  draftId: z.string().optional().describe("A finished draft that the caller hosts. Its people become the players."),
  leagueId: z.string().optional().describe("A league that the caller organises. Its entrants become the players."),
  players: playerNames.optional(),
  start: z.boolean().optional().describe("Pair the first round at once."),
});

export function addTournamentRoutes(api: Routes, context: ServerContext): void {
  api.register(async (routes: Routes) => {
    // Replies depend on the seat token, which caches do not take into account.
    routes.addHook("onRequest", async (_, reply) => void reply.header("cache-control", "no-store"));
    for (const add of [addMainRoutes, addPlayerRoutes, addRoundRoutes, addRecordRoutes]) add(routes, context);
  });
}

function addMainRoutes(api: Routes, context: ServerContext): void {
  const { db } = context;
  const response = success(tournament);
  const changes = watchChanges(db);
  api.addHook("preClose", async () => changes.close());

  api.get(
    "/tournaments",
    {
      schema: {
        summary: "List the tournaments that I organise or play in",
        tags,
        querystring: pagedQuery({}, { defaultLimit: 20, maxLimit: 100 }),
        response: successPage(summary),
      },
      config: { scope: READ.scope },
    },
    async (request) => page(await listEvents(db, await visitorOf(db, request), request.query), request.query),
  );

  const opened = tournament.extend({ token: z.string().describe("Shown only now. Send it as X-Seat-Token.") });
  api.post(
    "/tournaments",
    {
      schema: { summary: "Open a tournament", tags, headers, body: opening, response: created(opened) },
      config: WRITE,
      onRequest: refuseCrossSite,
    },
    async (request, reply) => {
      const { holders, token = newToken("tst") } = await visitorOf(db, request);
      const opener = { user: request.caller.user, token, address: addressOf(request) };
      const event = await openEvent(context, { ...opener, isSignUpOpen: context.settings.signUpOpen }, request.body);
      reply.code(201);
      return { data: { ...(await showEvent(db, event, { holders, token })), token } };
    },
  );

  const after = z.coerce.number<number>().int().optional();
  const querystring = z.object({ after: after.describe("Waits up to 25 seconds for a version other than this.") });
  api.get(
    "/tournaments/:id",
    {
      schema: { summary: "Get a tournament, or wait for it to change", ...atTournament, querystring, response },
      config: READ,
    },
    async (request, reply) => {
      const { params, query } = request;
      if (query.after !== undefined && query.after === (await loadEvent(db, params.id)).version) {
        const gone = new AbortController();
        reply.raw.once("close", () => gone.abort());
        await changes.wait(params.id, query.after, gone.signal);
      }
      return { data: await showEvent(db, await loadEvent(db, params.id), await visitorOf(db, request)) };
    },
  );

  api.get(
    "/tournaments/:id/summary",
    {
      schema: { summary: "Get what waits for me in a tournament", ...atTournament, response: success(summary) },
      config: READ,
    },
    async (request) => ({ data: summarise(await loadEvent(db, request.params.id), await visitorOf(db, request)) }),
  );

  const edit = settings.extend({ name: nameField, ended: z.boolean().describe("Ends it before its last round.") });
  api.patch(
    "/tournaments/:id",
    {
      schema: { summary: "Change a tournament's settings, or end it", ...atTournament, body: edit.partial(), response },
      config: WRITE,
    },
    (request) => changeAndShow(db, request, (event, visitor) => editEvent(context, event, visitor, request.body)),
  );

  api.delete(
    "/tournaments/:id",
    { schema: { summary: "Delete a tournament", ...atTournament, response: done }, config: WRITE },
    async (request) => {
      await removeEvent(db, request.params.id, await visitorOf(db, request));
      return DONE;
    },
  );

  api.get(
    "/tournaments/:id/export",
    {
      schema: {
        summary: "Export the standings or the matches as CSV, or both as JSON",
        ...atTournament,
        querystring: z.object({ format: z.enum(EXPORT_FORMATS).default("standings") }),
        response: success(z.object({ filename: z.string(), content: z.string() })),
      },
      config: READ,
    },
    async ({ params, query }) => ({ data: exportEvent(await loadEvent(db, params.id), query.format) }),
  );
}
