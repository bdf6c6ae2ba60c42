import { z } from "zod";
import { FIGURE_TABLES } from "../../../core/cube/record/csv.ts";
import { CUT_REASONS, type CubeFigures } from "../../../core/cube/record/figures.ts";
import { viewCube } from "../../../services/cubes/cubes.ts";
import { type CubeDraft, forgetDraft, listCubeDrafts, tallyDrafts } from "../../../services/cubes/drafts.ts";
import { figuresFile, figuresJson } from "../../../services/cubes/jobs.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { DONE, done, success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { sendData } from "../http/replies.ts";
import { sendInTurns } from "./reply.ts";
import { cubeFileField, READ_SHARED, WRITE } from "./schemas.ts";

const tags = ["Cube drafts"];

const record = { wins: z.int(), losses: z.int(), draws: z.int() };

const draft = z
  .object({
    id: z.string().nullable().describe("The table's id, for the cube's owner and co-owners."),
    hasTable: z.boolean().describe("False once the table has expired or been deleted."),
    name: z.string(),
    mode: z.string(),
    finishedAt: z.string(),
    seats: z.array(
      z.object({
        name: z.string(),
        isBot: z.boolean(),
        colors: z.string(),
        deck: z.array(z.string()),
        sideboard: z.array(z.string()),
        record: z.object(record).nullable(),
      }),
    ),
  })
  .meta({ id: "CubeDraft" }) satisfies z.ZodType<CubeDraft>;

const estimate = z
  .object({ value: z.number(), low: z.number(), high: z.number(), drafts: z.int() })
  .meta({ id: "Estimate", description: "A figure, its 95% interval, and the number of drafts behind it." })
  .nullable();

const figures = z
  .object({
    drafts: z.int(),
    closed: z.int().describe("Drafts that are left out because their logs are closed."),
    cards: z.array(
      z.object({
        name: z.string(),
        inCube: z.boolean(),
        seen: z.int(),
        picked: z.int(),
        wheeled: z.int(),
        pooled: z.int(),
        played: z.int(),
        ...record,
        pickRate: estimate,
        averagePick: estimate,
        playRate: estimate,
        winRate: estimate,
      }),
    ),
    pairs: z.array(z.object({ colors: z.string(), decks: z.int(), ...record, share: estimate, winRate: estimate })),
    cuts: z.array(z.object({ name: z.string(), reasons: z.array(z.enum(CUT_REASONS)) })),
  })
  .meta({ id: "CubeFigures" }) satisfies z.ZodType<CubeFigures>;

const whose = z.object({ by: z.enum(["people", "bots"]).default("people").describe("Whose seats to count.") });

export function addCubeDraftRoutes(api: Routes, { db, keeper, runJob }: ServerContext): void {
  const one = { tags, params: idParams };

  const listing = {
    ...one,
    querystring: pagedQuery({}, { defaultLimit: 10, maxLimit: 10 }),
    response: successPage(draft),
  };
  api.get(
    "/cubes/:id/drafts",
    {
      schema: { summary: "List a cube's finished drafts, with their decks and results", ...listing },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => page(await listCubeDrafts(db, caller.user, params.id, query), query),
  );

  const removal = { tags, params: idParams.extend({ draftId: z.string() }), response: done };
  api.delete(
    "/cubes/:id/drafts/:draftId",
    { schema: { summary: "Take a draft out of a cube's statistics", ...removal }, config: WRITE },
    async (request) => {
      await forgetDraft(db, userOf(request), request.params.id, request.params.draftId);
      return DONE;
    },
  );

  api.get(
    "/cubes/:id/draft-stats",
    {
      schema: {
        summary: "Get how a cube's cards and colours fare in its drafts",
        ...one,
        querystring: whose,
        response: success(figures),
      },
      config: READ_SHARED,
    },
    async ({ caller, params, query }, reply) => {
      const { list } = await viewCube(db, caller.user, params.id);
      return sendData(
        reply,
        await runJob(figuresJson, await tallyDrafts(db, params.id, query.by), list, keeper.current()),
      );
    },
  );

  const querystring = whose.extend({ table: z.enum(FIGURE_TABLES).default("cards") });
  api.get(
    "/cubes/:id/draft-stats/export",
    {
      schema: { summary: "Get those figures as CSV", ...one, querystring, response: success(cubeFileField) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }, reply) => {
      const cube = await viewCube(db, caller.user, params.id);
      const { tally } = await tallyDrafts(db, params.id, query.by);
      return sendInTurns(reply, await runJob(figuresFile, tally, cube, query, keeper.current()));
    },
  );
}
