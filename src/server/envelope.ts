// The two shapes of every /api/v1 reply: { data } and { error: true, ... }.
import { STATUS_CODES } from "node:http";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { hasZodFastifySchemaValidationErrors } from "fastify-type-provider-zod";
import { z } from "zod";
import { invalid, type Reason, Refusal } from "../services/refusal.ts";

const STATUS: Record<Reason, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  throttled: 429,
};

export function success<Data extends z.ZodType>(data: Data): { 200: z.ZodObject<{ data: Data }> } {
  return { 200: z.object({ data }) };
}

export function created<Data extends z.ZodType>(data: Data): { 201: z.ZodObject<{ data: Data }> } {
  return { 201: z.object({ data }) };
}

/** The reply of a change that has nothing to return, and its schema. */
export const DONE = { data: { success: true } } as const;
export const done = success(z.object({ success: z.literal(true) }));

export const errorEnvelope = z
  .object({
    error: z.literal(true),
    url: z.string(),
    statusCode: z.int(),
    statusMessage: z.string(),
    message: z.string(),
    data: z
      .object({
        issues: z.array(z.object({ path: z.array(z.string()), message: z.string(), line: z.int().optional() })),
      })
      .optional(),
  })
  .meta({ id: "ApiError" });

function sendError(reply: FastifyReply, statusCode: number, message: string, more: object = {}): FastifyReply {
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
    const refusal = refusalIn(error);
    if (refusal) {
      const { issues, retryAfterMs } = refusal.details;
      if (retryAfterMs !== undefined) reply.header("retry-after", Math.max(1, Math.ceil(retryAfterMs / 1000)));
      if (refusal.reason === "unauthenticated") reply.header("www-authenticate", "Bearer");
      sendError(reply, STATUS[refusal.reason], refusal.message, { ...(issues && { data: { issues } }), ...stack });
    } else if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
      // Hanging up on a client that is still sending would give it a broken pipe in place of this answer.
      reply.removeHeader("connection");
      sendError(reply, 413, `The request body may be at most ${request.routeOptions.bodyLimit / 2 ** 20} MB.`, stack);
    } else if (error.statusCode !== undefined && error.statusCode < 500) {
      sendError(reply, error.statusCode, error.message, stack);
    } else {
      request.log.error({ err: error, req: request }, "request failed");
      sendError(reply, 500, "Something went wrong on the server.", stack);
    }
  };
}

function refusalIn(error: FastifyError): Refusal | undefined {
  if (error instanceof Refusal) return error;
  if (error.code === "FST_ERR_CTP_INVALID_MEDIA_TYPE") {
    return invalid([{ path: [], message: "It must be JSON, sent with Content-Type: application/json." }], "body");
  }
  if (error.code === "FST_ERR_CTP_INVALID_JSON_BODY") {
    return invalid([{ path: [], message: "It is not valid JSON." }], "body");
  }
  if (!hasZodFastifySchemaValidationErrors(error)) return undefined;
  const issues = error.validation.map(({ instancePath, message = "Invalid input" }) => ({
    path: instancePath.split("/").filter(Boolean),
    message,
  }));
  return invalid(issues, error.validationContext);
}
