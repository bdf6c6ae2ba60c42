import { z } from "zod";
import { addCoOwner, listCoOwnedCubes, removeCoOwner } from "../../../services/cubes/co-owners.ts";
import { cloneCube, createCube, findCube, listCubes, removeCube } from "../../../services/cubes/cubes.ts";
import { changeCubeCards, editCube } from "../../../services/cubes/edits.ts";
import { prepareList } from "../../../services/cubes/jobs.ts";
import { listTexts, withPieces } from "../../../services/cubes/pieces.ts";
import { viewCubeVersion } from "../../../services/cubes/versions.ts";
import { slicesOf } from "../../../services/event-loop/json-in-turns.ts";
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
  visibilityField,
} from "../http/fields.ts";
import { idempotencyHeader, idempotently } from "../http/idempotent.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { resolveListLink } from "../links/list-input.ts";
import { listless, sendCube, sendWithList } from "./reply.ts";
import {
  bodyLimit,
  changesField,
  cube,
  cubeSummary,
  listField,
  noteField,
  READ,
  READ_SHARED,
  tags,
  WRITE,
} from "./schemas.ts";

const newCube = z.strictObject({
  name: nameField,
  description: descriptionField.nullable().optional(),
  visibility: visibilityField.optional(),
  list: listField.refine((text) => !/[\0\p{Cs}]/u.test(text), "Use no NUL and no unpaired surrogate.").optional(),
});

const cubeEdit = newCube.partial().extend({
  version: z.int().min(1).optional().describe("The version that was edited. If the cube has changed since: 409."),
  note: noteField,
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
      const prepared = await runJob(prepareList, list, keeper.current());
      // A repeated request brings its list again, so its record leaves the list out. Only a link's list is recorded.
      const recordedList = list === request.body.list ? "" : list;
      const answer = await withPieces(db, prepared.rows, () =>
        idempotently(db, reply.code(201), async (db) =>
          listless(await createCube(db, userOf(request), details, prepared), prepared.diagnostics, recordedList),
        ),
      );
      return sendWithList(reply, answer, slicesOf(list));
    },
  );

  api.get(
    "/cubes/:id",
    { schema: { summary: "Get a cube with its list", ...one, response: success(cube) }, config: READ_SHARED },
    async ({ caller, params }, reply) => sendCube(db, reply, await findCube(db, caller.user, params.id)),
  );

  const edit = { ...one, body: cubeEdit, response: { 200: saved } };
  api.patch(
    "/cubes/:id",
    { schema: { summary: "Edit or share a cube", ...edit }, config: WRITE, bodyLimit },
    async (request, reply) => {
      const body = await resolveListLink(context, request, "cube");
      const { value, diagnostics } = await editCube(
        serviceContextOf(context),
        userOf(request),
        request.params.id,
        body,
      );
      return sendCube(db, reply, value, diagnostics);
    },
  );

  const batch = {
    ...one,
    headers: idempotencyHeader,
    body: z.strictObject({ cards: changesField.min(1), note: noteField }),
    response: { 200: saved },
  };
  api.post(
    "/cubes/:id/cards/batch",
    { schema: { summary: "Add, remove, swap and tag cards, all or none", ...batch }, config: WRITE },
    async (request, reply) => {
      const [user, { id }] = [userOf(request), request.params];
      const answer = await changeCubeCards(serviceContextOf(context), user, id, request.body, (save) =>
        idempotently(db, reply, (db) => save(db).then(({ value, diagnostics }) => listless(value, diagnostics))),
      );
      // The idempotency record has no list. It names the version, which has.
      const { data } = (typeof answer === "string" ? JSON.parse(answer) : answer) as z.infer<typeof saved>;
      const { pieces } = await viewCubeVersion(db, user, id, data.version);
      return sendWithList(reply, answer, listTexts(db, pieces));
    },
  );

  api.delete(
    "/cubes/:id",
    { schema: { summary: "Delete a cube", ...one, response: done }, config: WRITE },
    async (request) => {
      await removeCube(db, userOf(request), request.params.id);
      return DONE;
    },
  );

  const copy = { ...one, body: z.strictObject({ name: nameField.optional() }).nullish(), response: created(cube) };
  api.post(
    "/cubes/:id/clone",
    { schema: { summary: "Make my own private copy of a cube", ...copy }, config: WRITE },
    async (request, reply) =>
      sendCube(db, reply.code(201), await cloneCube(db, userOf(request), request.params.id, request.body?.name)),
  );

  const coOwned = { ...listing, querystring: pagedQuery({}, { defaultLimit: 20, maxLimit: 100 }) };
  api.get(
    "/co-owned/cubes",
    { schema: { summary: "List the cubes that I co-own, the last changed first", ...coOwned }, config: READ },
    async (request) => page(await listCoOwnedCubes(db, userOf(request), request.query), request.query),
  );

  const coOwners = success(z.object({ coOwners: z.array(z.string()) }));
  const naming = {
    ...one,
    body: z.strictObject({ name: nameField.describe("An account's name.") }),
    response: coOwners,
  };
  api.post(
    "/cubes/:id/co-owners",
    { schema: { summary: "Let another account edit a cube", ...naming }, config: WRITE },
    async (request) => ({
      data: { coOwners: await addCoOwner(db, userOf(request), request.params.id, request.body.name) },
    }),
  );

  const leaving = { tags, params: idParams.extend({ name: z.string() }), response: coOwners };
  api.delete(
    "/cubes/:id/co-owners/:name",
    { schema: { summary: "Remove a co-owner, or stop being one", ...leaving }, config: WRITE },
    async (request) => ({
      data: { coOwners: await removeCoOwner(db, userOf(request), request.params.id, request.params.name) },
    }),
  );
}
