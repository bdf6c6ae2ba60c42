// The OpenAPI document, made from each route's schema and config.
import swagger from "@fastify/swagger";
import type { FastifySchema } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import type { Access } from "../services/callers.ts";
import { packageVersion } from "../store/package-files.ts";
import type { Routes } from "./context.ts";
import { errorEnvelope } from "./envelope.ts";
import { SESSION_COOKIE } from "./session-cookie.ts";

export const API_PREFIX = "/api/v1";

const DESCRIPTION = [
  "Send an API key as `Authorization: Bearer mtgf_…`. A success is `{data}`, with `meta` on a list; a failure is an `ApiError`.",
  "Requests are limited over a rolling minute. Every reply has `X-RateLimit-Limit`, `X-RateLimit-Remaining`, `X-RateLimit-Reset` and `X-Request-Id`, and a 429 has `Retry-After`.",
  "In a list, `offset + limit` may be at most 10,000. In a PATCH, a field that is left out stays as it is, and `null` clears it.",
].join("\n\n");

/** Call it before the routes are added. */
export async function describeRoutes(server: Routes): Promise<void> {
  await server.register(swagger, {
    openapi: {
      openapi: "3.1.0",
      info: { title: "Deckwright API", version: packageVersion(), description: DESCRIPTION },
      servers: [{ url: API_PREFIX }],
      components: {
        securitySchemes: {
          bearerAuth: { type: "http", scheme: "bearer", bearerFormat: "mtgf_…" },
          cookieAuth: { type: "apiKey", in: "cookie", name: SESSION_COOKIE },
        },
      },
    },
    transform({ schema = {}, ...rest }) {
      const hide = schema.hide || !rest.url.startsWith(`${API_PREFIX}/`);
      const response = { ...(schema.response as object), default: errorEnvelope };
      return jsonSchemaTransform({ ...rest, schema: { ...schema, ...security(rest.route.config), response, hide } });
    },
    transformObject: jsonSchemaTransformObject,
  });
}

function security({ scope, orAnonymous, signedIn }: Access = {}): FastifySchema & { "x-scope"?: string } {
  if (signedIn) return { security: [{ cookieAuth: [] }] };
  return { security: scope && !orAnonymous ? [{ bearerAuth: [] }] : [{}, { bearerAuth: [] }], "x-scope": scope };
}
