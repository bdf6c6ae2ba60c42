import { randomUUID } from "node:crypto";
import type { IncomingMessage } from "node:http";
import helmet from "@fastify/helmet";
import fastifyStatic from "@fastify/static";
import fastify from "fastify";
import { serializerCompiler, validatorCompiler, type ZodTypeProvider } from "fastify-type-provider-zod";
import { WEB_APP_FOLDER } from "../store/package-files.ts";
import type { Routes, ServerContext } from "./context.ts";
import { errorHandler, sendError } from "./envelope.ts";
import { addCatalogueRoutes } from "./routes/catalogue.ts";
import { addVerifyRoutes } from "./routes/verify.ts";

/** Room for a list of 1 MB once its quotes and line ends are escaped. */
const BODY_LIMIT_BYTES = 2 * 1024 * 1024;

const CONTENT_POLICY = {
  defaultSrc: ["'self'"],
  baseUri: ["'none'"],
  formAction: ["'self'"],
  frameAncestors: ["'none'"],
  objectSrc: ["'none'"],
};

export async function buildServer(context: ServerContext): Promise<Routes> {
  const onError = errorHandler(context.settings.development);
  const server = fastify({
    bodyLimit: BODY_LIMIT_BYTES,
    requestTimeout: 120_000,
    genReqId: requestId,
    logger: { level: "warn", stream: process.stderr },
    frameworkErrors: (error, request, reply) => onError(error, request, reply.header("x-request-id", request.id)),
  }).withTypeProvider<ZodTypeProvider>();

  server.setValidatorCompiler(validatorCompiler);
  server.setSerializerCompiler(serializerCompiler);
  server.setErrorHandler(onError);
  server.setNotFoundHandler((_, reply) => sendError(reply, 404, "There is no such route."));
  server.addHook("onRequest", (request, reply, done) => {
    reply.header("x-request-id", request.id);
    done();
  });

  // TLS, and so Strict-Transport-Security, is the business of the proxy in front.
  await server.register(helmet, {
    contentSecurityPolicy: { useDefaults: false, directives: CONTENT_POLICY },
    strictTransportSecurity: false,
  });
  await server.register(fastifyStatic, { root: WEB_APP_FOLDER });
  server.get("/healthz", () => ({ ok: true }));
  await server.register(
    async (api: Routes) => {
      addVerifyRoutes(api, context);
      addCatalogueRoutes(api, context);
    },
    { prefix: "/api/v1" },
  );
  return server;
}

function requestId({ headers }: IncomingMessage): string {
  const given = headers["x-request-id"];
  return typeof given === "string" && /^[!-~]{1,128}$/.test(given) ? given : randomUUID();
}
