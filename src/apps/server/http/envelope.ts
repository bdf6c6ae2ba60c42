// The two shapes of every /api/v1 reply: { data } and { error: true, ... }.
import { randomUUID } from "node:crypto";
import { maxHeaderSize, STATUS_CODES } from "node:http";
import type { Socket } from "node:net";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { hasZodFastifySchemaValidationErrors } from "fastify-type-provider-zod";
import { z } from "zod";
import { StorageFailure } from "../../../adapters/store/storage-failure.ts";
import { invalid, type Reason, Refusal } from "../../../services/refusal.ts";

const STATUS: Record<Reason, number> = {
  invalid: 400,
  unauthenticated: 401,
  forbidden: 403,
  missing: 404,
  conflict: 409,
  throttled: 429,
};

const UNREADABLE: Record<string, [status: number, message: string]> = {
  ERR_HTTP_REQUEST_TIMEOUT: [408, "The request took too long to arrive."],
  HPE_HEADER_OVERFLOW: [431, `The URL and the headers may be at most ${maxHeaderSize / 1024} KB together.`],
};

export function success<Data extends z.ZodType>(data: Data): { 200: z.ZodObject<{ data: Data }> } {
  return { 200: z.object({ data }) };
}

export function created<Data extends z.ZodType>(data: Data): { 201: z.ZodObject<{ data: Data }> } {
  return { 201: z.object({ data }) };
}

/** `DONE` is the reply to a change that has nothing to return, and `done` is its schema. */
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
        issues: z.array(
          z.object({
            path: z.array(z.string()),
            message: z.string(),
            line: z.int().optional(),
            column: z.int().optional(),
          }),
        ),
      })
      .optional(),
  })
  .meta({ id: "ApiError" });

function failure(url: string, statusCode: number, message: string): z.infer<typeof errorEnvelope> {
  return { error: true, url, statusCode, statusMessage: STATUS_CODES[statusCode] ?? "", message };
}

function sendError(reply: FastifyReply, statusCode: number, message: string, more: object): void {
  reply.code(statusCode).send({ ...failure(reply.request.originalUrl, statusCode, message), ...more });
}

/** Answers a request that Node could not parse. Fastify has no reply object for it, so this writes to the socket. */
export function handleClientError({ code }: { code: string }, socket: Socket): void {
  const [status, message] = UNREADABLE[code] ?? [400, "The request is not well-formed HTTP."];
  const body = JSON.stringify(failure("", status, message));
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    "connection: close",
    "content-type: application/json; charset=utf-8",
    `content-length: ${body.length}`,
    `x-request-id: ${randomUUID()}`,
  ];
  if (socket.writable) socket.write(`${head.join("\r\n")}\r\n\r\n${body}`);
  socket.destroy();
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
    } else if (error instanceof StorageFailure) {
      request.log.error({ err: error, req: request }, "storage failed");
      sendError(reply, error.problem === "full" ? 507 : 503, error.message, stack);
    } else if (error.code === "FST_ERR_CTP_BODY_TOO_LARGE") {
      // The connection stays open, or a client that is still sending would get a broken pipe instead of this reply.
      reply.removeHeader("connection");
      sendError(reply, 413, `The request body may be at most ${request.routeOptions.bodyLimit / 2 ** 20} MB.`, stack);
    } else if (error.statusCode !== undefined && error.statusCode < 500) {
      sendError(reply, error.statusCode, error.message, stack);
    } else {
      // A stopping server closes the database without waiting for requests whose clients have gone. Their errors are
      // expected, and are not logged.
      const abandoned = !request.server.server.listening && request.socket.destroyed;
      if (!abandoned) request.log.error({ err: error, req: request }, "request failed");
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
