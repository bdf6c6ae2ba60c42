import { z } from "zod";
import type { Reading } from "../../../core/text/diagnostic.ts";
import {
  CUBES,
  cloneCube,
  createCube,
  editCube,
  listColumns,
  listCubes,
  type SavedCube,
  viewCube,
} from "../../../services/cubes/cubes.ts";
import { removeOwned } from "../../../services/ownership/ownership.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import {
  descriptionField,
  diagnosticsField,
  idParams,
  listingQuery,
  nameField,
  ownedFields,
  visibilityField,
} from "../http/fields.ts";
import { idempotencyHeader, idempotently } from "../http/idempotent.ts";
import { page, successPage } from "../http/paging.ts";
import { resolveListLink } from "../links/list-input.ts";
import { bodyLimit, listField, READ, READ_SHARED, tags, WRITE } from "./schemas.ts";

const summary = z.object({
  ...ownedFields,
  description: z.string().nullable(),
  cardCount: z.int().describe("Copies, over all sheets."),
  version: z.int().describe("Starts at 1, and grows with each change."),
});
const cubeSummary = summary.meta({ id: "CubeSummary" });
const cube = summary.extend({ list: z.string() }).meta({ id: "Cube" }) satisfies z.ZodType<SavedCube>;

const newCube = z.strictObject({
  name: nameField,
  description: descriptionField.nullable().optional(),
  visibility: visibilityField.optional(),
  list: listField.refine((text) => !/[\0\p{Cs}]/u.test(text), "Use no NUL and no unpaired surrogate.").optional(),
});

const cubeEdit = newCube.partial().extend({
  version: z.int().min(1).optional().describe("The version that was edited. If the cube has changed since: 409."),
});

const saved = z.object({
  data: cube,
  meta: z.object({ diagnostics: diagnosticsField }).optional().describe("Warnings about the list, if there are any."),
});

export function addCubeRoutes(api: Routes, context: ServerContext): void {
  const { db, keeper, runJob } = context;
  const listing = { tags, querystring: listingQuery, response: successPage(cubeSummary) };
  const one = { tags, params: idParams };

  api.get(
    "/cubes",
    { schema: { summary: "List my cubes, the last changed first", ...listing }, config: READ },
    async (request) => page(await listCubes(db, userOf(request), request.query), request.query),
  );

  api.get(
    "/explore/cubes",
    { schema: { summary: "Search the public cubes by name and owner", ...listing }, config: READ_SHARED },
    async ({ query }) => page(await listCubes(db, "public", query), query),
  );

  const creation = { tags, headers: idempotencyHeader, body: newCube, response: { 201: saved } };
  api.post(
    "/cubes",
    { schema: { summary: "Save a cube", ...creation }, config: WRITE, bodyLimit },
    async (request, reply) => {
      const { list = "", ...details } = await resolveListLink(context, request, "cube");
      const listed = await runJob(listColumns, list, keeper.current());
      return idempotently(db, reply.code(201), async (db) =>
        replyOf(await createCube(db, userOf(request), details, listed)),
      );
    },
  );

  api.get(
    "/cubes/:id",
    { schema: { summary: "Get a cube with its list", ...one, response: success(cube) }, config: READ_SHARED },
    async ({ caller, params }) => ({ data: await viewCube(db, caller.user, params.id) }),
  );

  const edit = { ...one, body: cubeEdit, response: { 200: saved } };
  api.patch(
    "/cubes/:id",
    { schema: { summary: "Edit or share a cube", ...edit }, config: WRITE, bodyLimit },
    async (request) => {
      const body = await resolveListLink(context, request, "cube");
      return replyOf(await editCube(serviceContextOf(context), userOf(request), request.params.id, body));
    },
  );

  api.delete(
    "/cubes/:id",
    { schema: { summary: "Delete a cube", ...one, response: done }, config: WRITE },
    async (request) => {
      await removeOwned(db, CUBES, userOf(request), request.params.id);
      return DONE;
    },
  );

  const copy = { ...one, body: z.strictObject({ name: nameField.optional() }).nullish(), response: created(cube) };
  api.post(
    "/cubes/:id/clone",
    { schema: { summary: "Make my own private copy of a cube", ...copy }, config: WRITE },
    async (request, reply) => {
      reply.code(201);
      return { data: await cloneCube(db, userOf(request), request.params.id, request.body?.name) };
    },
  );
}

function replyOf({ value: data, diagnostics }: Reading<SavedCube>): z.infer<typeof saved> {
  return diagnostics.length > 0 ? { data, meta: { diagnostics } } : { data };
}
