import { z } from "zod";
import { DETAILS } from "../../../services/cubes/content.ts";
import {
  compareCubeVersions,
  listCubeVersions,
  restoreCubeVersion,
  viewCubeVersion,
} from "../../../services/cubes/versions.ts";
import { userOf } from "../http/admission.ts";
import { type Routes, type ServerContext, serviceContextOf } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams } from "../http/fields.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { sendCube } from "./reply.ts";
import { countChanges, cube, READ_SHARED, WRITE } from "./schemas.ts";

const tags = ["Cube versions"];

const number = z.coerce.number<number>().int().min(1).max(1_000_000_000);
const version = z.object({
  version: z.int(),
  change: z.string().describe("What changed, in a line."),
  note: z.string().nullable(),
  createdAt: z.string(),
});
const snapshot = cube
  .pick({ name: true, description: true, visibility: true, cardCount: true, list: true })
  .extend(version.shape);

const comparison = z.object({
  from: z.int(),
  to: z.int(),
  details: z.array(z.object({ field: z.enum(DETAILS), before: z.string().nullable(), after: z.string().nullable() })),
  cards: countChanges,
});

export function addCubeVersionRoutes(api: Routes, context: ServerContext): void {
  const { db } = context;
  const one = { tags, params: idParams.extend({ version: number }) };

  const listing = { tags, params: idParams, querystring: pagedQuery({}, { defaultLimit: 20, maxLimit: 100 }) };
  api.get(
    "/cubes/:id/versions",
    {
      schema: { summary: "List a cube's versions, the newest first", ...listing, response: successPage(version) },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => page(await listCubeVersions(db, caller.user, params.id, query), query),
  );

  api.get(
    "/cubes/:id/versions/:version",
    { schema: { summary: "Get a cube as it was", ...one, response: success(snapshot) }, config: READ_SHARED },
    async ({ caller, params }, reply) =>
      sendCube(db, reply, await viewCubeVersion(db, caller.user, params.id, params.version)),
  );

  const querystring = z.object({
    from: number.optional().describe("The version before `to`, unless given."),
    to: number.optional().describe("The latest version, unless given."),
  });
  api.get(
    "/cubes/:id/diff",
    {
      schema: {
        summary: "Compare two versions of a cube",
        tags,
        params: idParams,
        querystring,
        response: success(comparison),
      },
      config: READ_SHARED,
    },
    async ({ caller, params, query }) => ({
      data: await compareCubeVersions(serviceContextOf(context), caller.user, params.id, query),
    }),
  );

  api.post(
    "/cubes/:id/versions/:version/restore",
    {
      schema: {
        summary: "Make a cube's old version the latest, but for its visibility",
        ...one,
        response: success(cube),
      },
      config: WRITE,
    },
    async (request, reply) =>
      sendCube(db, reply, await restoreCubeVersion(db, userOf(request), request.params.id, request.params.version)),
  );
}
