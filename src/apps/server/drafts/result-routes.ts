// The routes for a finished draft's pools, decks and logs.
import type { FastifyRequest } from "fastify";
import { z } from "zod";
import { DRAFT_LIMITS } from "../../../core/draft/draft.ts";
import { authorize } from "../../../services/accounts/callers.ts";
import type { LiveTables } from "../../../services/drafts/live-tables.ts";
import {
  exportSeat,
  PARTS,
  type SeatRequest,
  saveBuild,
  saveSeatAsDeck,
  seatLog,
  seatResult,
  wholeLog,
} from "../../../services/drafts/results.ts";
import { deck, deckFile, fileFormat } from "../decks/schemas.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { sendInTurns } from "./reply.ts";
import { atSeat, atTable, cards, copies, READ, visitorOf, WRITE } from "./schemas.ts";

const count = z.int().min(0).max(99);
const build = z
  .object({
    main: z.array(z.int()).max(DRAFT_LIMITS.cards).describe("Ids from the pool. The rest is the sideboard."),
    lands: z
      .object({ W: count, U: count, B: count, R: count, G: count, C: count })
      .describe("Basic lands; C is Wastes."),
  })
  .meta({ id: "DraftBuild" });

const turn = z.object({
  round: z.int(),
  turn: z.int(),
  pack: copies,
  picked: z.array(z.int()),
  burned: z.array(z.int()),
  botPicks: z.array(z.int()).optional().describe("What a bot would have picked, if the cards could be chosen freely."),
});
const result = z
  .object({ name: z.string(), pool: copies, build, suggestion: build, turns: z.array(turn), cards })
  .meta({ id: "DraftResult" });

const part = z.enum(PARTS).default("deck");

export function addResultRoutes(api: Routes, context: ServerContext, liveTables: LiveTables): void {
  function withSeat<Result>(
    request: FastifyRequest<{ Params: { id: string; seat: number } }>,
    use: (seatRequest: SeatRequest) => Promise<Result>,
  ): Promise<Result> {
    const { id, seat } = request.params;
    return liveTables.read(id, (table) => use({ table, visitor: visitorOf(request), seat }));
  }

  api.get(
    "/drafts/:id/seats/:seat",
    { schema: { summary: "Get a seat's pool, deck and picks", ...atSeat, response: success(result) }, config: READ },
    (request, reply) => withSeat(request, async (seatRequest) => sendInTurns(reply, await seatResult(seatRequest))),
  );

  api.patch(
    "/drafts/:id/seats/:seat/build",
    { schema: { summary: "Set my deck", ...atSeat, body: build, response: done }, config: WRITE },
    async (request) => {
      const { id, seat } = request.params;
      return liveTables.change(
        id,
        (table) => saveBuild({ table, visitor: visitorOf(request), seat }, request.body),
        () => DONE,
      );
    },
  );

  const querystring = z.object({ format: fileFormat, part });
  api.get(
    "/drafts/:id/seats/:seat/export",
    {
      schema: { summary: "Export a seat's deck or pool", ...atSeat, querystring, response: success(deckFile) },
      config: READ,
    },
    async (request) => ({
      data: await withSeat(request, (seatRequest) =>
        exportSeat(serviceContextOf(context), seatRequest, request.query.part, request.query.format),
      ),
    }),
  );

  api.post(
    "/drafts/:id/seats/:seat/save",
    {
      schema: {
        summary: "Save a seat's deck or pool among my decks",
        ...atSeat,
        querystring: z.object({ part }),
        response: created(deck),
      },
      config: { scope: "decks:write" },
    },
    async (request, reply) => {
      authorize(request.caller, READ);
      const data = await withSeat(request, (seatRequest) =>
        saveSeatAsDeck(serviceContextOf(context), userOf(request), seatRequest, request.query.part),
      );
      return reply.code(201).send({ data });
    },
  );

  const text = success(z.object({ content: z.string() }));
  api.get(
    "/drafts/:id/seats/:seat/log",
    { schema: { summary: "Get a seat's picks in MTGO's layout", ...atSeat, response: text }, config: READ },
    (request, reply) => withSeat(request, (seatRequest) => sendInTurns(reply, { content: seatLog(seatRequest) })),
  );

  const log = success(z.record(z.string(), z.unknown()));
  api.get(
    "/drafts/:id/log",
    { schema: { summary: "Get every pick, as a Draftmancer log", ...atTable, response: log }, config: READ },
    (request, reply) =>
      liveTables.read(request.params.id, (table) => sendInTurns(reply, wholeLog(table, visitorOf(request)))),
  );
}
