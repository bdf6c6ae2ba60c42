// The OpenAPI document, made from each route's schema and config.
import { STATUS_CODES } from "node:http";
import swagger from "@fastify/swagger";
import type { FastifySchema, RouteOptions } from "fastify";
import { jsonSchemaTransform, jsonSchemaTransformObject } from "fastify-type-provider-zod";
import { packageVersion } from "../../../adapters/store/package-files.ts";
import type { Access } from "../../../services/accounts/callers.ts";
import { takeTurn } from "../../../services/event-loop/turns.ts";
import type { Routes } from "../http/context.ts";
import { errorEnvelope } from "../http/envelope.ts";
import { SESSION_COOKIE } from "../http/session-cookie.ts";
import { type ApiDocument, type Schema, schemaOf } from "./document.ts";

export const API_PREFIX = "/api/v1";

const OPENAPI_VERSION = "3.1.0";

type Description = ReturnType<typeof jsonSchemaTransform>;

declare module "fastify" {
  interface FastifyInstance {
    /** Every route, with its OpenAPI description once that has been computed. */
    descriptions: Map<RouteOptions, Description | undefined>;
  }
}

const DESCRIPTION = [
  "Send an API key as `Authorization: Bearer mtgf_…`. A success is `{data}`, with `meta` on a list; a failure is an `ApiError`.",
  "Requests are limited over a rolling minute. Every reply has `X-RateLimit-Limit`, `X-RateLimit-Remaining`, `X-RateLimit-Reset` and `X-Request-Id`, and a 429 has `Retry-After`.",
  "In a list, `offset + limit` may be at most 10,000. In a PATCH, a field that is left out stays as it is, and `null` clears it.",
].join("\n\n");

/** Starts collecting routes for the OpenAPI document. Call it before the routes are added. */
export async function describeRoutes(server: Routes): Promise<void> {
  const descriptions: Routes["descriptions"] = new Map();
  server.decorate("descriptions", descriptions);
  server.addHook("onRoute", (route) => {
    if (route.method !== "HEAD") descriptions.set(route, undefined);
  });
  await server.register(swagger, {
    openapi: {
      openapi: OPENAPI_VERSION,
      info: { title: "Deckwright API", version: packageVersion(), description: DESCRIPTION },
      servers: [{ url: API_PREFIX }],
      components: {
        securitySchemes: {
          bearerAuth: { type: "http", scheme: "bearer", bearerFormat: "mtgf_…" },
          cookieAuth: { type: "apiKey", in: "cookie", name: SESSION_COOKIE },
        },
      },
    },
    transform: ({ route }) => descriptions.get(route) ?? describe(route),
  });
}

function describe(route: RouteOptions): Description {
  const { schema = {}, url, config } = route;
  const hide = schema.hide || !url.startsWith(`${API_PREFIX}/`);
  const response = { ...(schema.response as object), default: errorEnvelope };
  const whole = { ...schema, ...security(config), response, hide };
  return jsonSchemaTransform({ route, url, schema: whole, openapiObject: { openapi: OPENAPI_VERSION } });
}

/** Builds the OpenAPI document. Call it once the server is ready. */
export async function documentOf(server: Routes): Promise<ApiDocument> {
  // Describing all the routes at once would block the event loop.
  for (const route of server.descriptions.keys()) {
    await takeTurn();
    server.descriptions.set(route, server.descriptions.get(route) ?? describe(route));
  }
  await takeTurn();
  const openapiObject = server.swagger();
  await takeTurn();
  const described = jsonSchemaTransformObject({ openapiObject } as never) as ApiDocument;
  await takeTurn();
  const document = withoutIntegerBounds({ ...described, paths: {} as ApiDocument["paths"] });
  for (const [path, given] of Object.entries(described.paths)) {
    await takeTurn();
    const methods = withoutIntegerBounds(given);
    for (const { requestBody, responses } of Object.values(methods)) {
      if (requestBody) requestBody.required = !schemaOf(requestBody).anyOf?.some(({ type }) => type === "null");
      for (const [status, reply] of Object.entries(responses)) {
        responses[status] = { ...allowExtraProperties(reply), description: STATUS_CODES[status] ?? "A failure" };
      }
    }
    document.paths[path] = methods;
  }
  await takeTurn();
  document.components.schemas = allowExtraProperties(usedSchemas(document));
  return document;
}

// Zod gives every integer the bounds of a safe integer. They tell the reader nothing, so they are dropped.
function withoutIntegerBounds<Part>(part: Part): Part {
  const isBound = (value: unknown): boolean => typeof value === "number" && Math.abs(value) === Number.MAX_SAFE_INTEGER;
  return JSON.parse(JSON.stringify(part, (_, value) => (isBound(value) ? undefined : value)));
}

// Removes `additionalProperties: false`, because a later release may add fields to a reply.
function allowExtraProperties<Part>(part: Part): Part {
  return JSON.parse(
    JSON.stringify(part, (key, value) => (key === "additionalProperties" && !value ? undefined : value)),
  );
}

// Drops unused schemas. Each named schema is generated in an input form and an output form, and most routes use only
// one.
function usedSchemas({ paths, components: { schemas } }: ApiDocument): Record<string, Schema> {
  const namesIn = (part: unknown): string[] => JSON.stringify(part).match(/(?<="#\/components\/schemas\/)[^"]+/g) ?? [];
  const used = new Set(namesIn(paths));
  for (const name of used) for (const further of namesIn(schemas[name])) used.add(further);
  return Object.fromEntries([...used].sort().map((name) => [name, schemas[name] as Schema]));
}

function security({ scope, orAnonymous, signedIn }: Access = {}): FastifySchema & { "x-scope"?: string } {
  if (signedIn) return { security: [{ cookieAuth: [] }] };
  return { security: scope && !orAnonymous ? [{ bearerAuth: [] }] : [{}, { bearerAuth: [] }], "x-scope": scope };
}
