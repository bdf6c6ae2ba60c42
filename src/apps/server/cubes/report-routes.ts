import { z } from "zod";
import { COLORS } from "../../../core/cards/card.ts";
import type { CubeReport } from "../../../core/cube/check.ts";
import { CUBE_LIMITS } from "../../../core/cube/limits.ts";
import type { Odds } from "../../../core/cube/odds/odds.ts";
import type { Caller } from "../../../services/accounts/callers.ts";
import { viewCube } from "../../../services/cubes/cubes.ts";
import {
  AS_SAVED,
  checkList,
  oddsJson,
  packsJson,
  readList,
  SAMPLE_LIMITS,
  statsOfList,
} from "../../../services/cubes/reports.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { diagnosticsField, idParams } from "../http/fields.ts";
import { sendData, sendParts } from "../http/replies.ts";
import { resolveListLink } from "../links/list-input.ts";
import { bodyLimit, listField, READ_SHARED, tags } from "./schemas.ts";

const upTo = (most: number) => z.coerce.number<number>().int().min(1).max(most);

const table = {
  players: upTo(CUBE_LIMITS.players).optional().describe("8 by default."),
  packs: upTo(CUBE_LIMITS.rounds).optional().describe("For each player; by default as the list says."),
};

function overrides<Flag extends z.ZodType<boolean>>(flag: Flag) {
  const setting = flag.optional().describe("Instead of the list's setting.");
  return {
    withReplacement: setting,
    duplicateProtection: setting,
    colorBalance: setting,
    packSize: upTo(CUBE_LIMITS.packCards).optional().describe("For a list with no slots."),
  };
}

const tableQuery = z.object({ ...table, ...overrides(z.stringbool()) });

const packsQuery = z.object({
  count: upTo(SAMPLE_LIMITS.packs).default(1),
  seed: z.string().max(200).optional().describe("The same seed deals the same packs. By default, a new one."),
  players: upTo(SAMPLE_LIMITS.packs).optional().describe("Packs to a round; by default the count is one whole draft."),
  ...overrides(z.stringbool()),
});

const counts = z.record(z.string(), z.int());

const report = z
  .object({
    valid: z.boolean(),
    name: z.string().nullable(),
    sheets: counts.describe("Copies, by sheet."),
    customCards: z.int(),
    layouts: z.array(z.string()),
    packSizes: z.array(z.int()),
    supply: z
      .object({
        players: z.int(),
        packs: z.int(),
        enough: z.boolean(),
        maxPlayers: z.int(),
        shortages: z.array(
          z.object({ sheet: z.string(), has: z.int(), least: z.int(), most: z.int(), short: z.int() }),
        ),
      })
      .nullable()
      .describe("Null while the list has errors of its own."),
    diagnostics: diagnosticsField,
  })
  .meta({ id: "CubeReport" }) satisfies z.ZodType<CubeReport>;

const stats = z.object({
  copies: z.int(),
  names: z.int(),
  unknown: z.int(),
  colors: counts,
  curve: counts,
  types: counts,
  rarities: counts,
});

const odds = z.object({
  method: z.enum(["exact", "simulated"]),
  simulatedPacks: z.int(),
  players: z.int(),
  packs: z.int(),
  cards: z.array(z.object({ name: z.string(), perPack: z.number(), exact: z.boolean() })),
}) satisfies z.ZodType<Odds>;

const packCard = z.object({
  name: z.string(),
  colors: z.array(z.enum(COLORS)).readonly(),
  slot: z.string(),
  sheet: z.string(),
  foil: z.boolean(),
});
const sample = z.object({ seed: z.string(), packs: z.array(z.array(packCard)) });

export function addCubeReportRoutes(api: Routes, context: ServerContext): void {
  const { db, keeper, runJob } = context;
  const listOf = async ({ caller, params }: { caller: Caller; params: { id: string } }): Promise<string> =>
    (await viewCube(db, caller.user, params.id)).list;
  const reading = <Schema extends object>(summary: string, schema: Schema) => ({
    schema: { summary, tags, params: idParams, ...schema },
    config: READ_SHARED,
  });

  const body = z.strictObject({
    list: listField,
    allowUnknown: z.boolean().optional().describe("Keep cards that the catalogue lacks, by name."),
    ...table,
    ...overrides(z.boolean()),
  });
  api.post(
    "/cubes/check",
    {
      schema: { summary: "Check a list, and whether it supplies a table", tags, body, response: success(report) },
      bodyLimit,
    },
    async (request) => {
      const { list, ...options } = await resolveListLink(context, request, "cube");
      return { data: await runJob(checkList, list, keeper.current(), options) };
    },
  );

  const cube = z
    .unknown()
    .describe("What `readCube` of the library gives; null if it has over 20,000 different cards, or would pass 32 MB.");
  api.post(
    "/cubes/read",
    {
      schema: {
        summary: "Check a list, and get the cube that it makes",
        tags,
        body: body.pick({ list: true, allowUnknown: true }),
        response: success(z.object({ report, cube })),
      },
      bodyLimit,
    },
    async ({ body: { list, ...options } }, reply) => {
      const read = await runJob(readList, list, keeper.current(), options);
      const head = `{"data":{"report":${JSON.stringify(report.parse(read.report))},"cube":`;
      sendParts(reply, [Buffer.from(head), read.cube, Buffer.from("}}")]);
    },
  );

  api.get(
    "/cubes/:id/check",
    reading("Check a saved cube", { querystring: tableQuery, response: success(report) }),
    async (request) => ({
      data: await runJob(checkList, await listOf(request), keeper.current(), { ...request.query, ...AS_SAVED }),
    }),
  );

  api.get(
    "/cubes/:id/stats",
    reading("Count a cube's colours, curve and types", { response: success(stats) }),
    async (request) => ({
      data: await runJob(statsOfList, await listOf(request), keeper.current()),
    }),
  );

  api.get(
    "/cubes/:id/odds",
    reading("Get each card's expected copies a pack", { querystring: tableQuery, response: success(odds) }),
    async (request, reply) =>
      sendData(reply, await runJob(oddsJson, await listOf(request), keeper.current(), request.query)),
  );

  api.get(
    "/cubes/:id/packs",
    reading("Deal sample packs", { querystring: packsQuery, response: success(sample) }),
    async (request, reply) =>
      sendData(reply, await runJob(packsJson, await listOf(request), keeper.current(), request.query)),
  );
}
