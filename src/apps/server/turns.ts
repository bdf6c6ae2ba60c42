import { hasTimeLeft, mayBegin, nextStep, noteConnection, takeTurn } from "../../services/event-loop/turns.ts";
import type { Routes } from "./http/context.ts";
import { API_PREFIX } from "./reference/openapi.ts";

const LIVE_TABLE = `${API_PREFIX}/drafts/:id`;

/**
 * Makes requests share the event loop's turns. Once a turn is used up, a request waits for a later one before its
 * handler runs and before its reply is written. A request to a live table never waits here.
 */
export function takeTurns(server: Routes): void {
  server.server.on("connection", noteConnection);
  server.addHook("preHandler", ({ routeOptions }, _, done) => {
    if (routeOptions.url?.startsWith(LIVE_TABLE) || mayBegin()) done();
    else takeTurn().then(() => done());
  });
  server.addHook("preSerialization", ({ routeOptions }, _, payload, done) => {
    if (routeOptions.url?.startsWith(LIVE_TABLE) || hasTimeLeft()) done(null, payload);
    else nextStep().then(() => done(null, payload));
  });
}
