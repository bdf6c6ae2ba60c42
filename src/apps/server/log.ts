// Logs each event to stderr as a line of JSON. Only chosen fields are written, so no header, body or query can leak
// into the log.
import type { FastifyError, FastifyRequest, FastifyServerOptions } from "fastify";
import type { Settings } from "../../services/settings.ts";
import type { Routes } from "./http/context.ts";

export function logOptions({ logLevel }: Settings): FastifyServerOptions["logger"] {
  return {
    level: logLevel,
    stream: process.stderr,
    serializers: {
      // The route's pattern is logged instead of the path, because the id of an unlisted deck is a secret.
      req: ({ method, routeOptions, ip }: FastifyRequest) => ({ method, route: routeOptions?.url, remoteAddress: ip }),
      // Other fields are left out, because a database error also carries the values of the row.
      err: ({ name, message, stack = "", code }: FastifyError) => ({ type: name, message, stack, code }),
    },
  };
}

export function logRequests(server: Routes): void {
  server.addHook("onResponse", async (request, { statusCode, elapsedTime }) => {
    const user = request.caller?.user?.id;
    request.log.info({ req: request, user, statusCode, milliseconds: Math.round(elapsedTime) }, "request");
  });
}
