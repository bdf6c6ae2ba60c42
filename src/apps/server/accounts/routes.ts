import type { FastifyReply } from "fastify";
import { z } from "zod";
import { closeAccount } from "../../../services/account-deletion.ts";
import { createKey, listKeys, MAX_KEYS, revokeKey } from "../../../services/accounts/keys.ts";
import { SCOPES } from "../../../services/accounts/scopes.ts";
import { changePassword, type Session, signIn, signOut, signUp } from "../../../services/accounts/sessions.ts";
import type { User } from "../../../services/accounts/users.ts";
import { userOf } from "../http/admission.ts";
import type { Routes, ServerContext } from "../http/context.ts";
import { created, DONE, done, success } from "../http/envelope.ts";
import { idParams, nameField } from "../http/fields.ts";
import { addressOf, refuseCrossSite } from "../http/origin.ts";
import { page, pagedQuery, successPage } from "../http/paging.ts";
import { sessionToken, setSessionCookie } from "../http/session-cookie.ts";

const tags = ["Accounts"];
const config = { signedIn: true } as const;

const user = z.object({ id: z.string(), name: z.string() }).meta({ id: "User" });
const text = z.string().max(1000);
const credentials = z.strictObject({ name: text, password: text });
const scopes = z.array(z.enum(SCOPES));
const key = z.object({
  id: z.string(),
  name: z.string(),
  prefix: z.string().describe("The first characters of the key."),
  scopes,
  createdAt: z.string(),
});

export function addAccountRoutes(api: Routes, context: ServerContext): void {
  api.post(
    "/account",
    {
      schema: { summary: "Sign up, and be signed in", tags, body: credentials, response: created(user) },
      preParsing: refuseCrossSite,
    },
    async (request, reply) => startSession(await signUp(context, request.body, addressOf(request)), reply.code(201)),
  );

  const passwords = z.strictObject({ current: text, password: text });
  api.post(
    "/account/password",
    {
      schema: { summary: "Change my password, and sign out elsewhere", tags, body: passwords, response: done },
      config,
    },
    async (request, reply) => {
      startSession(await changePassword(context, userOf(request), request.body, addressOf(request)), reply);
      return DONE;
    },
  );

  const body = z.strictObject({ password: text });
  api.post(
    "/account/delete",
    { schema: { summary: "Delete my account and everything that it owns", tags, body, response: done }, config },
    async (request, reply) => {
      await closeAccount(context, userOf(request), request.body.password, addressOf(request));
      setSessionCookie(reply);
      return DONE;
    },
  );

  const session = z.object({ user: user.nullable(), signUpOpen: z.boolean() });
  api.get("/session", { schema: { summary: "Say who I am", tags, response: success(session) } }, ({ caller }) => ({
    data: { user: caller.user ?? null, signUpOpen: context.settings.signUpOpen },
  }));

  api.post(
    "/session",
    { schema: { summary: "Sign in", tags, body: credentials, response: success(user) }, preParsing: refuseCrossSite },
    async (request, reply) => startSession(await signIn(context, request.body, addressOf(request)), reply),
  );

  api.delete("/session", { schema: { summary: "Sign out", tags, response: done } }, async (request, reply) => {
    const token = sessionToken(request);
    if (token) await signOut(context.db, token);
    setSessionCookie(reply);
    return DONE;
  });
}

export function addKeyRoutes(api: Routes, { db }: ServerContext): void {
  const querystring = pagedQuery({}, { defaultLimit: MAX_KEYS, maxLimit: MAX_KEYS });
  api.get(
    "/keys",
    { schema: { summary: "List my API keys", tags, querystring, response: successPage(key) }, config },
    async (request) => {
      const { limit, offset } = request.query;
      const keys = await listKeys(db, userOf(request));
      return page({ items: keys.slice(offset, offset + limit), total: keys.length }, request.query);
    },
  );

  const body = z.strictObject({ name: nameField.optional(), scopes: scopes.min(1) });
  const response = created(key.extend({ key: z.string().describe("It is never shown again.") }));
  api.post(
    "/keys",
    { schema: { summary: "Make an API key", tags, body, response }, config },
    async (request, reply) => {
      reply.code(201);
      return { data: await createKey(db, userOf(request), request.body) };
    },
  );

  api.delete(
    "/keys/:id",
    { schema: { summary: "Revoke an API key", tags, params: idParams, response: done }, config },
    async (request) => {
      await revokeKey(db, userOf(request), request.params.id);
      return DONE;
    },
  );
}

/** Sets the new session's cookie, and returns the reply's body. */
function startSession({ user, token }: Session, reply: FastifyReply): { data: User } {
  setSessionCookie(reply, token);
  return { data: user };
}
