// One WebSocket, guarded: how fast it may talk, how far it may fall behind, and whether it is still there.
import type { WebSocket } from "@fastify/websocket";

export const SOCKET_LIMITS = {
  messageBytes: 16 * 1024,
  /** Messages at once, and then each second. */
  burst: 100,
  perSecond: 20,
  /** Written and not yet taken by the client. */
  unreadBytes: 1024 * 1024,
  pingMs: 25_000,
} as const;

/** A refusal closes a socket with 4000 and its HTTP status. */
const CLOSE = {
  invalid: 4400,
  unauthenticated: 4401,
  missing: 4404,
  damaged: 4409,
  throttled: 4429,
  failed: 1011,
} as const;

export interface GuardedSocket {
  /** A Buffer is JSON that has been written already. */
  send(message: object | Buffer): void;
  close(why: keyof typeof CLOSE, message: string): void;
}

/** Messages are handled one at a time, in order. `onMessage` must not reject. */
export function guardSocket(socket: WebSocket, onMessage: (text: string) => Promise<void>): GuardedSocket {
  const isOpen = (): boolean => socket.readyState === socket.OPEN;
  const line: GuardedSocket = {
    send(message) {
      if (socket.bufferedAmount > SOCKET_LIMITS.unreadBytes) socket.terminate();
      else if (isOpen()) socket.send(Buffer.isBuffer(message) ? message : JSON.stringify(message), { binary: false });
    },
    close: (why, message) => socket.close(CLOSE[why], message),
  };

  let [allowance, countedAt]: [number, number] = [SOCKET_LIMITS.burst, performance.now()];
  function isTooFast(): boolean {
    const { burst, perSecond } = SOCKET_LIMITS;
    allowance = Math.min(burst, allowance + ((performance.now() - countedAt) / 1000) * perSecond) - 1;
    countedAt = performance.now();
    if (allowance < 0) line.close("throttled", `Send at most ${perSecond} messages a second.`);
    // A client that ignores the close would be read for half a minute more.
    if (allowance < -burst) socket.terminate();
    return allowance < 0;
  }

  let handled = Promise.resolve();
  socket.on("ping", isTooFast).on("message", (data) => {
    if (!isTooFast()) handled = handled.then(() => (isOpen() ? onMessage(String(data)) : undefined));
  });

  let isAlive = true;
  const pinging = setInterval(() => {
    if (!isAlive) return socket.terminate();
    isAlive = false;
    socket.ping();
    // A browser's script cannot see pings, and needs a sign of life too.
    line.send({ type: "beat" });
  }, SOCKET_LIMITS.pingMs);
  socket.on("pong", () => {
    isAlive = true;
  });
  socket.on("close", () => clearInterval(pinging));
  return line;
}
