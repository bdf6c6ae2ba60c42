import { z } from "zod";
import { changeRules, namedApartFrom } from "../../../core/budget/rules.ts";
import { ruleChangesSchema } from "../../../core/budget/rules-schema.ts";
import { stampSchema } from "../../../core/budget/stamp.ts";
import { checkStamp, type StampCheck } from "../../../services/stamps/check.ts";
import { instancePublicKey } from "../../../services/stamps/signing.ts";
import {
  findStamp,
  listStamps,
  removeStamp,
  type StampSummary,
  stampFile,
  stampList,
  viewStamp,
} from "../../../services/stamps/stamps.ts";
import { listField, withDeck } from "../budget/schemas.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { serviceContextOf } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { idParams, nameField } from "../http/fields.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { deckListOf, readerOf, resolveListLink } from "../links/list-input.ts";
import { caveatField, changesField, stampView } from "./schemas.ts";

const tags = ["Stamps"];
const READ = { scope: "stamps:read" } as const;
const WRITE = { scope: "stamps:write" } as const;

const summary = stampSchema
  .pick({
    id: true,
    name: true,
    approved: true,
    mainCents: true,
    sideboardCents: true,
    hash: true,
    league: true,
    stampedAt: true,
  })
  .meta({ id: "StampSummary" }) satisfies z.ZodType<StampSummary>;

const check = z
  .object({
    valid: z.boolean().describe("The stamp is genuine, and the list, if one was given, is the one on it."),
    genuine: z.boolean().describe("This site's key signed it, and it has not changed since."),
    message: z.string(),
    stamp: stampSchema.nullable().describe("Null unless it is genuine."),
    caveat: caveatField,
    changes: changesField.nullable().describe("Null unless a list was compared."),
  })
  .meta({ id: "StampCheck" }) satisfies z.ZodType<StampCheck>;

const file = z.object({ filename: z.string(), mediaType: z.string(), content: z.string() });
const key = z
  .object({ keyId: z.string(), publicKey: z.string().describe("Ed25519, in hex.") })
  .meta({ id: "StampKey" });

export function addStampRoutes(api: Routes, context: ServerContext): void {
  const { db, keeper, runJob } = context;
  const one = { tags, params: idParams };

  const listing = {
    tags,
    querystring: pagedQuery({}, { defaultLimit: 20, maxLimit: 100 }),
    response: successPage(summary),
  };
  api.get(
    "/stamps",
    { schema: { summary: "List my stamps, the newest first", ...listing }, config: READ },
    async (request) => page(await listStamps(db, userOf(request), request.query), request.query),
  );

  const body = withDeck({ name: nameField.optional(), rules: ruleChangesSchema.optional() });
  api.post(
    "/stamps",
    {
      schema: { summary: "Stamp the verdict on a list or a saved deck", tags, body, response: created(stampView) },
      config: WRITE,
    },
    async (request, reply) => {
      const given = { list: await deckListOf(context, request), name: request.body.name };
      const [services, user] = [serviceContextOf(context), userOf(request)];
      const rules = namedApartFrom(context.rules, changeRules(context.rules, request.body.rules ?? {}));
      const { id } = await stampList(services, user, given, rules);
      reply.code(201);
      return { data: await viewStamp(services, user, id) };
    },
  );

  api.get(
    "/stamps/key",
    { schema: { summary: "Get the public key that checks this site's stamps", tags, response: success(key) } },
    async () => ({
      data: await instancePublicKey(db),
    }),
  );

  const upload = z.strictObject({
    stamp: z.string().describe("The text of a stamp's file."),
    list: listField.optional(),
  });
  api.post(
    "/stamps/check",
    {
      schema: {
        summary: "Check a stamp's file against this site's key, and a list against it",
        tags,
        body: upload,
        response: success(check),
      },
    },
    async (request) => {
      const { stamp, list } = await resolveListLink(context, request, "deck");
      return { data: await runJob(checkStamp, stamp, await instancePublicKey(db), list, keeper.current()) };
    },
  );

  api.get(
    "/stamps/:id",
    { schema: { summary: "Get a stamp, with today's prices", ...one, response: success(stampView) } },
    async (request) => ({
      data: await viewStamp(serviceContextOf(context), readerOf(request, READ.scope), request.params.id),
    }),
  );

  api.get(
    "/stamps/:id/file",
    { schema: { summary: "Get a stamp's file", ...one, response: success(file) } },
    async (request) => ({
      data: stampFile(await findStamp(db, readerOf(request, READ.scope), request.params.id)),
    }),
  );

  api.post(
    "/stamps/:id/check",
    { schema: { summary: "Check a list against a stamp", ...one, body: withDeck({}), response: success(check) } },
    async (request) => {
      const { content } = stampFile(await findStamp(db, readerOf(request, READ.scope), request.params.id));
      const list = await deckListOf(context, request);
      return { data: await runJob(checkStamp, content, await instancePublicKey(db), list, keeper.current()) };
    },
  );

  api.delete(
    "/stamps/:id",
    { schema: { summary: "Delete a stamp's page; its file stays valid", ...one, response: done }, config: WRITE },
    async (request) => {
      await removeStamp(db, userOf(request), request.params.id);
      return DONE;
    },
  );
}
