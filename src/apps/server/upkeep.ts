import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { type Instance, SWEEP_EVERY_MS, sweep } from "../../services/instance.ts";
import type { Routes } from "./http/context.ts";

const TICK_MS = 50;
const SLOW_CLIENT_MS = 10_000;
const OWN_WORK_MS = 60_000;

export function sweepWhileServing(server: Routes, instance: Instance): void {
  const onError = (err: unknown): void => server.log.error({ err }, "sweep failed");
  const timer = setInterval(() => sweep(instance).catch(onError), SWEEP_EVERY_MS).unref();
  server.addHook("preClose", async () => clearInterval(timer));
}

/**
 * Lets the requests in hand finish, but waits neither on an idle connection nor, for long, on a slow client. Time is counted
 * in ticks, so that a server that was itself held up does not cut off a client whose request it has yet to read.
 */
export function drainOnClose(server: Routes): void {
  const sockets = new Set<Socket>();
  const responses = new Set<ServerResponse>();
  server.server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  server.server.on("request", (_, response) => responses.add(response.once("close", () => responses.delete(response))));

  function cutOff(waitedMs: number): void {
    server.server.closeIdleConnections();
    const inWork = [...responses].filter(({ req, writableEnded }) => req.complete && !writableEnded);
    const spared = new Set(inWork.map(({ socket }) => socket));
    for (const socket of sockets) {
      // Browsers open connections ahead of need, which only the newest Node counts as idle.
      const isUnused = socket.bytesRead === 0 && waitedMs > TICK_MS;
      const patience = spared.has(socket) && !socket.writableNeedDrain ? OWN_WORK_MS : SLOW_CLIENT_MS;
      if (isUnused || waitedMs >= patience) socket.destroy();
    }
  }

  server.addHook("preClose", async () => {
    let ticks = 0;
    const timer = setInterval(() => cutOff(++ticks * TICK_MS), TICK_MS).unref();
    server.server.once("close", () => clearInterval(timer));
  });
}
