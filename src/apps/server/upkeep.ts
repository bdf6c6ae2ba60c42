import type { ServerResponse } from "node:http";
import type { Socket } from "node:net";
import { sweepPieces } from "../../services/cubes/pieces.ts";
import { type Instance, SWEEP_EVERY_MS, sweep } from "../../services/instance.ts";
import type { Routes } from "./http/context.ts";

const TICK_MS = 50;
const SLOW_CLIENT_MS = 10_000;
const OWN_WORK_MS = 60_000;

/** Deletes expired data and unused pieces of cube lists at intervals until the server closes. */
export function sweepWhileServing(server: Routes, instance: Instance): void {
  const onError = (err: unknown): void => server.log.error({ err }, "sweep failed");
  const timer = setInterval(
    () =>
      sweep(instance)
        .then(() => sweepPieces(instance.db))
        .catch(onError),
    SWEEP_EVERY_MS,
  ).unref();
  server.addHook("preClose", async () => clearInterval(timer));
}

/**
 * When the server closes, lets running requests finish, but drops idle connections at once and slow clients after a
 * while. Time is counted in timer ticks, so that a blocked event loop does not use up a client's time.
 */
export function drainOnClose(server: Routes): void {
  const sockets = new Set<Socket>();
  const responses = new Set<ServerResponse>();
  server.server.on("connection", (socket: Socket) => sockets.add(socket.once("close", () => sockets.delete(socket))));
  server.server.on("request", (_, response) => responses.add(response.once("close", () => responses.delete(response))));

  function cutOff(waitedMs: number): void {
    server.server.closeIdleConnections();
    const inProgress = [...responses].filter(({ req, writableEnded }) => req.complete && !writableEnded);
    const spared = new Set(inProgress.map(({ socket }) => socket));
    for (const socket of sockets) {
      // Browsers open connections before they need them, and only recent versions of Node count those as idle.
      const isUnused = socket.bytesRead === 0 && waitedMs > TICK_MS;
      const timeoutMs = spared.has(socket) && !socket.writableNeedDrain ? OWN_WORK_MS : SLOW_CLIENT_MS;
      if (isUnused || waitedMs >= timeoutMs) socket.destroy();
    }
  }

  server.addHook("preClose", async () => {
    let ticks = 0;
    const timer = setInterval(() => cutOff(++ticks * TICK_MS), TICK_MS).unref();
    server.server.once("close", () => clearInterval(timer));
  });
}
