// The HTTP routes for opening a draft table, joining it and picking.

import type { FastifyReply, FastifyRequest } from "fastify";
import { z } from "zod";
import { MAX_SETS } from "../../../core/cube/from-set.ts";
import { applyAnswer } from "../../../services/drafts/actions.ts";
import type { LiveTables } from "../../../services/drafts/live-tables.ts";
import { editTable, handToBot, joinTable, leaveTable, startTable } from "../../../services/drafts/lobby.ts";
import { openTable } from "../../../services/drafts/opening.ts";
import { saveSelection } from "../../../services/drafts/selection.ts";
import { listTables, summarizeTable } from "../../../services/drafts/summaries.ts";
import { roleOf, type Table, type Visitor } from "../../../services/drafts/table.ts";
import { type ShownTable, showTable } from "../../../services/drafts/view.ts";
import { newToken } from "../../../services/tokens.ts";
import { bodyLimit, listField } from "../cubes/schemas.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { nameField } from "../http/fields.ts";
import { addressOf, refuseCrossSite } from "../http/origin.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { readerOf, resolveListLink } from "../links/list-input.ts";
import { sendInTurns } from "./reply.ts";
import {
  answer,
  atSeat,
  atTable,
  READ,
  selection,
  settings,
  status,
  table,
  tags,
  visitorOf,
  WRITE,
} from "./schemas.ts";

const playerName = nameField.max(40);

const opening = settings.partial().extend({
  cubeId: z.string().optional().describe("Give this, `example`, `list` or `boosters`."),
  example: z.string().optional().describe("An id from /examples/cubes."),
  list: listField.optional(),
  boosters: z
    .object({
      sets: z.array(z.string().max(100)).max(MAX_SETS).optional().describe("Codes from /boosters, round by round."),
      chaos: z
        .boolean()
        .optional()
        .describe("Make each pack from any of the sets, or of random ones if none is given."),
    })
    .optional(),
  name: nameField.optional(),
  player: playerName.optional().describe("Seats the host under this name."),
  start: z.boolean().optional().describe("Start at once, against bots."),
});

const summary = z.object({
  id: z.string(),
  name: z.string(),
  status,
  createdAt: z.string(),
  updatedAt: z.string(),
  mode: z.string().optional(),
  waitingFor: z.array(z.string()).optional().describe("The names of the players whose turn it is."),
  isMyTurn: z.boolean().optional(),
});
const seated = created(z.object({ token: z.string().describe("Shown only now. Send it as X-Seat-Token."), table }));
const response = success(table);

export function addTableRoutes(api: Routes, context: ServerContext, liveTables: LiveTables): void {
  const shown = (table: Table, visitor: Visitor): ShownTable => showTable(table, roleOf(table, visitor));
  function change(
    request: FastifyRequest<{ Params: { id: string } }>,
    reply: FastifyReply,
    next: (table: Table, visitor: Visitor) => Table | Promise<Table>,
  ): Promise<never> {
    const visitor = visitorOf(request);
    const send = (table: Table): Promise<never> => sendInTurns(reply, shown(table, visitor));
    return liveTables.change(request.params.id, (table) => next(table, visitor), send);
  }

  const querystring = pagedQuery({}, { defaultLimit: 20, maxLimit: 100 });
  api.get(
    "/drafts",
    {
      schema: { summary: "List the tables that I host or sit at", tags, querystring, response: successPage(summary) },
      config: { scope: READ.scope },
    },
    async (request) => page(await listTables(context.db, userOf(request), request.query), request.query),
  );

  api.post(
    "/drafts",
    {
      schema: { summary: "Open a table", tags, body: opening, response: seated },
      config: WRITE,
      bodyLimit,
      onRequest: refuseCrossSite,
    },
    async (request, reply) => {
      const opener = {
        user: request.caller.user,
        address: addressOf(request),
        cubeReader: readerOf(request, "cubes:read"),
        isSignUpOpen: context.settings.signUpOpen,
      };
      const { token, id, table } = await openTable(
        serviceContextOf(context),
        opener,
        await resolveListLink(context, request, "cube"),
      );
      const send = (table: Table): Promise<never> =>
        sendInTurns(reply.code(201), { token, table: shown(table, { token }) });
      return table ? send(table) : liveTables.change(id, (table) => table, send);
    },
  );

  api.get(
    "/drafts/:id",
    { schema: { summary: "See a table from my seat", ...atTable, response }, config: READ },
    (request, reply) =>
      liveTables.read(request.params.id, (table) => sendInTurns(reply, shown(table, visitorOf(request)))),
  );

  api.get(
    "/drafts/:id/summary",
    { schema: { summary: "See whose turn it is", ...atTable, response: success(summary) }, config: READ },
    async (request) => ({ data: await summarizeTable(context.db, request.params.id, visitorOf(request)) }),
  );

  const edit = settings.extend({ name: nameField, paused: z.boolean() }).partial();
  api.patch(
    "/drafts/:id",
    { schema: { summary: "Change a table's settings, or pause it", ...atTable, body: edit, response }, config: WRITE },
    (request, reply) =>
      change(request, reply, (table, visitor) => editTable(table, visitor, request.body, context.runJob)),
  );

  api.delete(
    "/drafts/:id",
    { schema: { summary: "Delete a table", ...atTable, response: done }, config: WRITE },
    async (request) => {
      await liveTables.remove(request.params.id, visitorOf(request));
      return DONE;
    },
  );

  api.post(
    "/drafts/:id/start",
    { schema: { summary: "Start the draft", ...atTable, response }, config: WRITE },
    (request, reply) => change(request, reply, (table, visitor) => startTable(table, visitor, context.runJob)),
  );

  api.post(
    "/drafts/:id/actions",
    { schema: { summary: "Pick, or answer a question", ...atTable, body: answer, response }, config: WRITE },
    (request, reply) => change(request, reply, (table, visitor) => applyAnswer(table, visitor, request.body)),
  );

  api.post(
    "/drafts/:id/selection",
    { schema: { summary: "Mark cards for the timer to take", ...atTable, body: selection, response }, config: WRITE },
    (request, reply) => change(request, reply, (table, visitor) => saveSelection(table, visitor, request.body)),
  );

  api.post(
    "/drafts/:id/seats",
    {
      schema: { summary: "Take a seat", ...atTable, body: z.strictObject({ name: playerName }), response: seated },
      config: WRITE,
    },
    async (request, reply) => {
      const visitor = visitorOf(request);
      const { token = newToken("dst") } = visitor;
      return liveTables.change(
        request.params.id,
        (table) => joinTable(table, visitor, request.body.name, token),
        (table) => sendInTurns(reply.code(201), { token, table: shown(table, { ...visitor, token }) }),
      );
    },
  );

  api.patch(
    "/drafts/:id/seats/:seat",
    {
      schema: {
        summary: "Hand a seat to a bot, or back",
        ...atSeat,
        body: z.strictObject({ isBot: z.boolean() }),
        response,
      },
      config: WRITE,
    },
    (request, reply) =>
      change(request, reply, (table, visitor) => handToBot(table, visitor, request.params.seat, request.body.isBot)),
  );

  api.delete(
    "/drafts/:id/seats/:seat",
    { schema: { summary: "Leave the lobby, or remove a player from it", ...atSeat, response: done }, config: WRITE },
    (request) =>
      liveTables.change(
        request.params.id,
        (table) => leaveTable(table, visitorOf(request), request.params.seat),
        () => DONE,
      ),
  );
}
