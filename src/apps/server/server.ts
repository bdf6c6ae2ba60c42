import { randomUUID } from "node:crypto";
import { type IncomingMessage, maxHeaderSize } from "node:http";
import fastify, { LogController } from "fastify";
import { serializerCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import helmet from "helmet";
import { openWorkers } from "../../services/jobs/workers.ts";
import { addApi } from "./api.ts";
import { addMtgioRoutes } from "./catalogue/mtgio-routes.ts";
import { enableWebSockets, WebSocketsOnly } from "./drafts/upgrades.ts";
import { addHealthRoute } from "./health.ts";
import { boundedValidator } from "./http/bodies.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { errorHandler, handleClientError } from "./http/envelope.ts";
import { boundReplies } from "./http/replies.ts";
import { logOptions, logRequests } from "./log.ts";
import { addPages } from "./pages.ts";
import { describeRoutes } from "./reference/openapi.ts";
import { addReferencePage } from "./reference/routes.ts";
import { takeTurns } from "./turns.ts";
import { drainOnClose, sweepWhileServing } from "./upkeep.ts";

/** The body limit allows for a list of 1 MB after JSON has escaped its quotes and line ends. */
const BODY_LIMIT_BYTES = 2 * 1024 * 1024;

const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  // The pictures of a cube's custom cards can be on any host.
  imgSrc: ["'self'", "https:"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
  objectSrc: ["'none'"],
};

const addSecurityHeaders = helmet({
  contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
  // The reverse proxy handles TLS, so it also decides on Strict-Transport-Security.
  strictTransportSecurity: false,
  // Over plain HTTP, only the Referer header distinguishes the web app's GET requests from another client's.
  referrerPolicy: { policy: "same-origin" },
});

/** Builds the server with all its routes. It is not yet listening. */
export async function buildServer(dependencies: Omit<ServerContext, "runJob">): Promise<Routes> {
  const { settings } = dependencies;
  const { runJob, close } = openWorkers(settings.jobs);
  const context = { ...dependencies, runJob };
  const onError = errorHandler(settings.development);
  const server = fastify({
    http: { IncomingMessage: WebSocketsOnly },
    bodyLimit: BODY_LIMIT_BYTES,
    requestTimeout: 120_000,
    return503OnClosing: false,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    genReqId: requestId,
    logger: logOptions(settings),
    logController: new LogController({ disableRequestLogging: true }),
    routerOptions: { maxParamLength: maxHeaderSize },
    rewriteUrl: escapeMalformedUrl,
    frameworkErrors: (error, request, reply) => onError(error, request, reply.header("x-request-id", request.id)),
    clientErrorHandler: handleClientError,
  }).withTypeProvider<ZodTypeProvider>();

  server.setValidatorCompiler(boundedValidator);
  server.setSerializerCompiler(serializerCompiler);
  server.setErrorHandler(onError);
  server.decorateRequest("caller");
  server.addHook("onRequest", (request, reply, done) => {
    reply.header("x-request-id", request.id);
    addSecurityHeaders(request.raw, reply.raw, () => done());
  });
  if (settings.logLevel === "info") logRequests(server);
  takeTurns(server);
  boundReplies(server);
  sweepWhileServing(server, context);
  drainOnClose(server);
  server.addHook("onClose", close);

  await enableWebSockets(server);
  await describeRoutes(server);
  await addPages(server, context);
  addHealthRoute(server, context);
  addReferencePage(server);
  await addApi(server, context);
  await addMtgioRoutes(server, context);
  return server;
}

function requestId({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[!-~]{1,128}$/.test(given) ? given : randomUUID();
}

// Fastify rejects a path that cannot be decoded before any hook runs, so the reply would lack the usual headers.
// Escaping the path lets it reach the hooks, and api.ts refuses it there.
function escapeMalformedUrl({ url = "/" }: IncomingMessage): string {
  try {
    if (url.includes("%")) decodeURIComponent(url.split("?")[0] as string);
    return url;
  } catch {
    return url.replaceAll("%", "%25");
  }
}
