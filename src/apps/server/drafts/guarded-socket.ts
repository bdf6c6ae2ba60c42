// Wraps a WebSocket with a rate limit, a limit on unread output, and pings that detect a lost client.
import type { WebSocket } from "@fastify/websocket";

export const SOCKET_LIMITS = {
  messageBytes: 16 * 1024,
  /** A client may send `burst` messages at once, and `perSecond` messages a second after that. */
  burst: 100,
  perSecond: 20,
  /** The most output that may wait for a slow client before it is disconnected. */
  unreadBytes: 1024 * 1024,
  /** The same, for all sockets together. */
  totalUnreadBytes: 128 * 1024 * 1024,
  pingMs: 25_000,
} as const;

/** The close codes. The code for a refusal is 4000 plus the matching HTTP status. */
const CLOSE = {
  invalid: 4400,
  unauthenticated: 4401,
  missing: 4404,
  damaged: 4409,
  throttled: 4429,
  failed: 1011,
} as const;

export interface GuardedSocket {
  /** Sends an object as JSON. A Buffer must already hold JSON, and is sent unchanged. */
  send(message: object | Buffer): void;
  close(why: keyof typeof CLOSE, message: string): void;
}

/** Guards a socket, and passes its messages to `onMessage` one at a time, in order. `onMessage` must not reject. */
export function guardSocket(socket: WebSocket, onMessage: (text: string) => Promise<void>): GuardedSocket {
  const isOpen = (): boolean => socket.readyState === socket.OPEN;
  const guarded: GuardedSocket = {
    send(message) {
      if (socket.bufferedAmount > SOCKET_LIMITS.unreadBytes) socket.terminate();
      else if (isOpen()) sendCounted(socket, Buffer.isBuffer(message) ? message : Buffer.from(JSON.stringify(message)));
    },
    close: (why, message) => socket.close(CLOSE[why], message),
  };

  let [allowance, countedAt]: [number, number] = [SOCKET_LIMITS.burst, performance.now()];
  function isTooFast(): boolean {
    const { burst, perSecond } = SOCKET_LIMITS;
    allowance = Math.min(burst, allowance + ((performance.now() - countedAt) / 1000) * perSecond) - 1;
    countedAt = performance.now();
    if (allowance < 0) guarded.close("throttled", `Send at most ${perSecond} messages a second.`);
    // A client that ignores the close could keep sending for 30 more seconds, so it is disconnected.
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
    // Browser scripts cannot see pings, so the client also gets a heartbeat message.
    guarded.send({ type: "beat" });
  }, SOCKET_LIMITS.pingMs);
  socket.on("pong", () => {
    isAlive = true;
  });
  socket.on("close", () => clearInterval(pinging));
  return guarded;
}

/** The bytes that each socket has yet to deliver. The socket that has been behind for longest comes first. */
const unread = new Map<WebSocket, number>();
let totalUnread = 0;

/** Sends a message. If too much is then unread in all, the sockets that have been behind for longest are dropped. */
function sendCounted(socket: WebSocket, message: Buffer): void {
  const { length } = message;
  countUnread(socket, length);
  // The callback also runs if the socket closes first.
  socket.send(message, { binary: false }, () => unread.has(socket) && countUnread(socket, -length));
  for (const [slowest, bytes] of unread) {
    if (totalUnread <= SOCKET_LIMITS.totalUnreadBytes) break;
    countUnread(slowest, -bytes);
    slowest.terminate();
  }
}

function countUnread(socket: WebSocket, change: number): void {
  const bytes = (unread.get(socket) ?? 0) + change;
  totalUnread += change;
  if (bytes > 0) unread.set(socket, bytes);
  else unread.delete(socket);
}
