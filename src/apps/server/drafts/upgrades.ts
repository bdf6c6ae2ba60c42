import { IncomingMessage } from "node:http";
import fastifyWebsocket from "@fastify/websocket";
import type { Routes } from "../http/context.ts";
import { SOCKET_LIMITS } from "./guarded-socket.ts";

const GOING_AWAY = 1001;

/**
 * A request class that treats only WebSocket upgrades as upgrades. Otherwise Node would hand over every request with an
 * Upgrade header as a bare socket, including the ordinary requests in which Java's client and `curl --http2` offer h2c.
 */
export class WebSocketsOnly extends IncomingMessage {
  declare private offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && this.headers.upgrade?.toLowerCase() === "websocket";
  }

  set upgrade(isOffered: boolean) {
    this.offersUpgrade = isOffered;
  }
}

export async function enableWebSockets(server: Routes): Promise<void> {
  await server.register(fastifyWebsocket, {
    options: { maxPayload: SOCKET_LIMITS.messageBytes },
    // The socket is already closing with a code that gives the reason, and clients' errors are not logged.
    errorHandler() {},
    async preClose() {
      for (const socket of server.websocketServer.clients) {
        socket.close(GOING_AWAY, "The server is stopping.");
        setTimeout(() => socket.terminate(), 1_000).unref();
      }
    },
  });
}
