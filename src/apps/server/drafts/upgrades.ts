import { IncomingMessage } from "node:http";
import fastifyWebsocket from "@fastify/websocket";
import type { Routes } from "../http/context.ts";
import { SOCKET_LIMITS } from "./guarded-socket.ts";

const GOING_AWAY = 1001;

/**
 * Once a server takes WebSockets, Node hands it every request with an Upgrade header as a bare socket. Java's client
 * and `curl --http2` offer h2c with ordinary requests, which must go on being answered.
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

export async function takeWebSockets(server: Routes): Promise<void> {
  await server.register(fastifyWebsocket, {
    options: { maxPayload: SOCKET_LIMITS.messageBytes },
    // The socket is already closing with the code that says why, and a client's fault is not for the log.
    errorHandler() {},
    async preClose() {
      for (const socket of server.websocketServer.clients) {
        socket.close(GOING_AWAY, "The server is stopping.");
        setTimeout(() => socket.terminate(), 1_000).unref();
      }
    },
  });
}
