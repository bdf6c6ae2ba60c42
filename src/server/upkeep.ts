import { type Site, SWEEP_EVERY_MS, sweep } from "../services/site.ts";
import type { Routes } from "./context.ts";

const DRAIN_MS = 10_000;

export function sweepWhileServing(server: Routes, site: Site): void {
  const onError = (err: unknown): void => server.log.error({ err }, "sweep failed");
  const timer = setInterval(() => sweep(site).catch(onError), SWEEP_EVERY_MS).unref();
  server.addHook("preClose", async () => clearInterval(timer));
}

/** Lets the requests in hand finish, but waits neither on a kept-alive connection nor, for long, on a slow client. */
export function drainOnClose(server: Routes): void {
  server.addHook("preClose", async () => {
    const deadline = performance.now() + DRAIN_MS;
    const timer = setInterval(() => {
      if (performance.now() < deadline) server.server.closeIdleConnections();
      else server.server.closeAllConnections();
    }, 50).unref();
    server.server.once("close", () => clearInterval(timer));
  });
}
