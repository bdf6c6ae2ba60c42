// What a cube's page asks about a list that need not be saved, and the export of one that is.
import { z } from "zod";
import { CUBE_FORMATS } from "../../../core/cube/edit/export.ts";
import { viewCube } from "../../../services/cubes/cubes.ts";
import { changedList, compareLists, cubeFile, filterList } from "../../../services/cubes/jobs.ts";
import { contentsJson } from "../../../services/cubes/reports.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { success } from "../http/envelope.ts";
import { idParams, nameField } from "../http/fields.ts";
import { sendData } from "../http/replies.ts";
import { sendInTurns } from "./reply.ts";
import {
  bodyLimit,
  changesField,
  countChanges,
  cubeFileField as file,
  listField as list,
  READ_SHARED,
  tags,
} from "./schemas.ts";

const format = z
  .enum(CUBE_FORMATS.map(({ id }) => id))
  .default("draftmancer")
  .describe("`draftmancer`, `cubecobra`, `names`, or a deck file format.");

const contents = z
  .object({
    cards: z.array(z.unknown()).describe("As in the cube that `POST /cubes/read` gives, and then the maybeboard's."),
    entries: z.array(
      z.object({
        card: z.int().describe("A position in `cards`."),
        copies: z.int(),
        sheet: z.string().nullable().describe("Null on the maybeboard."),
        tags: z.array(z.string()),
        cents: z.int().nullable().describe("The price of a copy, in its cheapest paper printing."),
      }),
    ),
    tokens: z.array(z.object({ name: z.string(), makers: z.array(z.string()) })),
  })
  .nullable()
  .describe("Null if the list has over 20,000 different cards, or the reply would pass 32 MB.");

export function addCubeEditorRoutes(api: Routes, { db, keeper, runJob }: ServerContext): void {
  const taking = <Body extends z.ZodType, Data extends z.ZodType>(summary: string, body: Body, data: Data) => ({
    schema: { summary, tags, body, response: success(data) },
    bodyLimit,
  });

  api.post(
    "/cubes/contents",
    taking("Get a list's cards, with their tags, prices and tokens", z.strictObject({ list }), contents),
    async ({ body }, reply) => sendData(reply, await runJob(contentsJson, body.list, keeper.current())),
  );

  api.post(
    "/cubes/filter",
    taking(
      "Find a list's cards that match a search, in which tag: is the cube's own tags",
      z.strictObject({ list, q: z.string().max(1000) }),
      z.array(z.string()).describe("The cards' ids."),
    ),
    async ({ body }, reply) => sendInTurns(reply, await runJob(filterList, body.list, body.q, keeper.current())),
  );

  api.post(
    "/cubes/change",
    taking(
      "Make a batch of changes to a list, and save nothing",
      z.strictObject({ list, cards: changesField }),
      z.object({ list: z.string() }),
    ),
    async ({ body }, reply) =>
      sendInTurns(reply, { list: await runJob(changedList, body.list, body.cards, keeper.current()) }),
  );

  api.post(
    "/cubes/compare",
    taking(
      "Get the cards that came into a list and went out of it",
      z.strictObject({ before: list, after: list }),
      countChanges,
    ),
    async ({ body }, reply) =>
      sendInTurns(reply, await runJob(compareLists, body.before, body.after, keeper.current())),
  );

  api.post(
    "/cubes/export",
    taking("Write a list for another tool", z.strictObject({ list, name: nameField.default("Cube"), format }), file),
    async ({ body }, reply) =>
      sendInTurns(reply, await runJob(cubeFile, body.list, body.name, body.format, keeper.current())),
  );

  const exporting = { tags, params: idParams, querystring: z.object({ format }), response: success(file) };
  api.get(
    "/cubes/:id/export",
    { schema: { summary: "Write a saved cube for another tool", ...exporting }, config: READ_SHARED },
    async ({ caller, params, query }, reply) => {
      const { list, name } = await viewCube(db, caller.user, params.id);
      return sendInTurns(reply, await runJob(cubeFile, list, name, query.format, keeper.current()));
    },
  );
}
