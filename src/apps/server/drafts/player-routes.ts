// The routes for what players and the host do around their picks. The changed table reaches them over the socket.
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { DRAFT_LIMITS } from "../../../core/draft/draft.ts";
import { skipPlayer } from "../../../services/drafts/actions.ts";
import { addChatMessage, CHAT_LIMITS } from "../../../services/drafts/chat.ts";
import type { LiveTables } from "../../../services/drafts/live-tables.ts";
import {
  answerReadyCheck,
  arrangeSeats,
  callReadyCheck,
  handOverTable,
  setSpectatorToken,
} from "../../../services/drafts/lobby.ts";
import { MAX_QUEUE, saveQueue, saveSideboard } from "../../../services/drafts/plans.ts";
import type { Table, Visitor } from "../../../services/drafts/table.ts";
import { newToken } from "../../../services/tokens.ts";
import type { Routes } from "../http/context.ts";
import { created, DONE, done } from "../http/envelope.ts";
import { atSeat, atTable, visitorOf, WRITE } from "./schemas.ts";

const cards = (most: number): z.ZodObject<{ cards: z.ZodArray<z.ZodInt> }> =>
  z.strictObject({ cards: z.array(z.int()).max(most) });

export function addPlayerRoutes(api: Routes, liveTables: LiveTables): void {
  function change(
    request: FastifyRequest<{ Params: { id: string } }>,
    next: (table: Table, visitor: Visitor) => Table,
  ): Promise<typeof DONE> {
    return liveTables.change(
      request.params.id,
      (table) => next(table, visitorOf(request)),
      () => DONE,
    );
  }
  const onTable = { ...atTable, response: done };
  const onSeat = { ...atSeat, response: done };

  api.post(
    "/drafts/:id/queue",
    { schema: { summary: "Set my queue of picks", ...onTable, body: cards(MAX_QUEUE) }, config: WRITE },
    (request) => change(request, (table, visitor) => saveQueue(table, visitor, request.body.cards)),
  );

  api.post(
    "/drafts/:id/sideboard",
    { schema: { summary: "Set my sideboard", ...onTable, body: cards(DRAFT_LIMITS.openCards) }, config: WRITE },
    (request) => change(request, (table, visitor) => saveSideboard(table, visitor, request.body.cards)),
  );

  const message = z.strictObject({ text: z.string().trim().min(1).max(CHAT_LIMITS.length) });
  api.post(
    "/drafts/:id/chat",
    { schema: { summary: "Say something at the table", ...onTable, body: message }, config: WRITE },
    (request) => change(request, (table, visitor) => addChatMessage(table, visitor, request.body.text)),
  );

  api.post(
    "/drafts/:id/ready-check",
    { schema: { summary: "Ask whether everyone is ready", ...onTable }, config: WRITE },
    (request) => change(request, callReadyCheck),
  );

  const ready = z.strictObject({ isReady: z.boolean() });
  api.post(
    "/drafts/:id/ready",
    { schema: { summary: "Say whether I am ready", ...onTable, body: ready }, config: WRITE },
    (request) => change(request, (table, visitor) => answerReadyCheck(table, visitor, request.body.isReady)),
  );

  const seating = z.strictObject({
    order: z.array(z.int()).max(DRAFT_LIMITS.seats).describe("The players' present seats, in their new order."),
  });
  api.post(
    "/drafts/:id/seating",
    { schema: { summary: "Arrange the seats", ...onTable, body: seating }, config: WRITE },
    (request) => change(request, (table, visitor) => arrangeSeats(table, visitor, request.body.order)),
  );

  api.post(
    "/drafts/:id/seats/:seat/host",
    { schema: { summary: "Make a player the host", ...onSeat }, config: WRITE },
    (request) => change(request, (table, visitor) => handOverTable(table, visitor, request.params.seat)),
  );

  api.post(
    "/drafts/:id/seats/:seat/skip",
    { schema: { summary: "Take an absent player's turn as the timer would", ...onSeat }, config: WRITE },
    (request) => change(request, (table, visitor) => skipPlayer(table, visitor, request.params.seat)),
  );

  const link = created(z.object({ token: z.string().describe("Shown only now. Send it as X-Seat-Token.") }));
  api.post(
    "/drafts/:id/spectators",
    { schema: { summary: "Make a spectator link, in place of any other", ...atTable, response: link }, config: WRITE },
    async (request, reply) => {
      const token = newToken("dsp");
      await change(request, (table, visitor) => setSpectatorToken(table, visitor, token));
      return reply.code(201).send({ data: { token } });
    },
  );

  api.delete(
    "/drafts/:id/spectators",
    { schema: { summary: "Turn the spectator link off", ...onTable }, config: WRITE },
    (request) => change(request, (table, visitor) => setSpectatorToken(table, visitor, undefined)),
  );
}
