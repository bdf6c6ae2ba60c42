import { randomUUID } from "node:crypto";
import { type IncomingMessage, maxHeaderSize } from "node:http";
import fastify, { LogController } from "fastify";
import { serializerCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import helmet from "helmet";
import { openWorkers } from "../../services/jobs/workers.ts";
import { addApi } from "./api.ts";
import { addMtgioRoutes } from "./catalogue/mtgio.ts";
import { takeWebSockets, WebSocketsOnly } from "./drafts/upgrades.ts";
import { addHealthRoute } from "./health.ts";
import { boundedValidator } from "./http/bodies.ts";
import type { Routes, ServerContext } from "./http/context.ts";
import { errorHandler, refuseUnreadable } from "./http/envelope.ts";
import { boundReplies } from "./http/replies.ts";
import { logOptions, logRequests } from "./log.ts";
import { addPages } from "./pages.ts";
import { describeRoutes } from "./reference/openapi.ts";
import { addReferencePage } from "./reference/page.ts";
import { takeTurns } from "./turns.ts";
import { drainOnClose, sweepWhileServing } from "./upkeep.ts";

/** Room for a list of 1 MB once its quotes and line ends are escaped. */
const BODY_LIMIT_BYTES = 2 * 1024 * 1024;

const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  // A cube's custom cards keep their pictures on any host.
  imgSrc: ["'self'", "https:"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
  objectSrc: ["'none'"],
};

const addSecurityHeaders = helmet({
  contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
  // TLS, and so Strict-Transport-Security, is the business of the proxy in front.
  strictTransportSecurity: false,
  // Over plain HTTP, the Referer is all that tells our own page's reads from a script's.
  referrerPolicy: { policy: "same-origin" },
});

export async function buildServer(site: Omit<ServerContext, "runJob">): Promise<Routes> {
  const { settings } = site;
  const { runJob, close } = openWorkers(settings.jobs);
  const context = { ...site, runJob };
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
    rewriteUrl: routable,
    frameworkErrors: (error, request, reply) => onError(error, request, reply.header("x-request-id", request.id)),
    clientErrorHandler: refuseUnreadable,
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

  await takeWebSockets(server);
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

// A path that cannot be decoded would reach no hook, and so have none of our headers. Escaped, it is refused in turn.
function routable({ url = "/" }: IncomingMessage): string {
  try {
    if (url.includes("%")) decodeURIComponent(url.split("?")[0] as string);
    return url;
  } catch {
    return url.replaceAll("%", "%25");
  }
}
