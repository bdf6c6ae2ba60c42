// The two shapes of every /api/v1 reply: { data } and { error: true, ... }.
import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { hasZodFastifySchemaValidationErrors } from "fastify-type-provider-zod";
import { z } from "zod";

export function success<Data extends z.ZodType>(data: Data): { 200: z.ZodObject<{ data: Data }> } {
  return { 200: z.object({ data }) };
}

export function sendError(reply: FastifyReply, statusCode: number, message: string, more: object = {}): FastifyReply {
  const statusMessage = STATUS_CODES[statusCode];
  return reply
    .code(statusCode)
    .send({ error: true, url: reply.request.url, statusCode, statusMessage, message, ...more });
}

export function errorHandler(
  development: boolean,
): (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => void {
  return (error, request, reply) => {
    const stack = development ? { stack: error.stack?.split("\n") } : {};
    if (hasZodFastifySchemaValidationErrors(error)) {
      const issues = error.validation.map(({ instancePath, message }) => ({
        path: instancePath.split("/").filter(Boolean),
        message,
      }));
      const faults = issues.map(({ path, message }) => `${path.join(".") || error.validationContext}: ${message}`);
      sendError(reply, 400, faults.join("; "), { data: { issues }, ...stack });
    } else if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
      sendError(reply, 413, `The request body may be at most ${request.routeOptions.bodyLimit / 2 ** 20} MB.`, stack);
    } else if (error.code === "FST_ERR_CTP_INVALID_MEDIA_TYPE") {
      sendError(reply, 400, "The request body must be JSON, sent as application/json.", stack);
    } else if (error.statusCode !== undefined && error.statusCode < 500) {
      sendError(reply, error.statusCode, error.message, stack);
    } else {
      request.log.error(error);
      sendError(reply, 500, "Something went wrong on the server.", stack);
    }
  };
}
