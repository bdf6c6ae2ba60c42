// The WebSocket connection to a draft table. It reconnects automatically and resends unacknowledged actions.
import type { DraftTable, Paths } from "../../../adapters/client/api/paths.ts";

export type Answer = Paths["/drafts/{id}/actions"]["post"]["requestBody"]["content"]["application/json"];

export type Marks = NonNullable<DraftTable["selection"]>;

type Message =
  | { type: "table"; table: DraftTable }
  | { type: "ack"; prompt: string }
  | { type: "refused"; prompt: string; message: string }
  | { type: "selected" | "not-selected" }
  | { type: "beat" };

export interface ConnectionState {
  /** The latest table. Its `cards` accumulates every card received so far. */
  table?: DraftTable;
  /** When the table was received, as a `performance.now()` time. */
  receivedAt: number;
  /** The ids of prompts whose answers the server has not acknowledged yet. */
  pending: readonly string[];
  /** A selection that the server may not have yet. */
  unsavedMarks?: Marks;
  refusal?: string;
  /** Set only after several failed reconnections, so that a brief interruption shows no warning. */
  isDisconnected: boolean;
  end?: "missing" | "damaged" | "wrong token";
}

export interface Connection {
  act(answer: Answer): void;
  select(marks: Marks): void;
  close(): void;
}

export const INITIAL_STATE: ConnectionState = { receivedAt: 0, pending: [], isDisconnected: false };

const CLOSED = { unauthenticated: 4401, missing: 4404, damaged: 4409 };
const QUIET_TRIES = 3;
/** The server sends a heartbeat every 25 seconds, so this much silence means that the connection is dead. */
const SILENCE_MS = 60_000;

export function connect(
  id: string,
  token: string | undefined,
  onChange: (change: (live: ConnectionState) => ConnectionState) => void,
  onUnauthenticated: () => void,
): Connection {
  const unanswered = new Map<string, Answer>();
  let socket: WebSocket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let tries = 0;
  let wasUnauthenticated = false;
  let unsavedMarks: Marks | undefined;
  let marksInFlight = 0;

  const update = (changes: Partial<ConnectionState>): void => {
    const pending = [...unanswered.keys()];
    onChange((live) => ({ ...live, ...changes, pending, unsavedMarks }));
  };
  const send = (message: object): void => {
    if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(message));
  };
  const after = (milliseconds: number, next: () => void): void => {
    clearTimeout(timer);
    timer = setTimeout(next, milliseconds);
  };

  function sendMarks(): void {
    if (!unsavedMarks || socket?.readyState !== WebSocket.OPEN) return;
    marksInFlight++;
    send({ type: "select", selection: unsavedMarks });
  }

  function closeSocket(): void {
    clearTimeout(timer);
    if (socket) Object.assign(socket, { onopen: null, onmessage: null, onclose: null }).close();
    socket = undefined;
    marksInFlight = 0;
  }

  function open(): void {
    closeSocket();
    socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1/drafts/${encodeURIComponent(id)}/socket`);
    socket.onopen = () => {
      send({ type: "hello", token });
      sendMarks();
      for (const action of unanswered.values()) send({ type: "act", action });
    };
    socket.onmessage = ({ data }) => onMessage(JSON.parse(data) as Message);
    socket.onclose = ({ code }) => {
      closeSocket();
      if (code === CLOSED.missing) return update({ end: "missing" });
      if (code === CLOSED.damaged) return update({ end: "damaged" });
      if (code === CLOSED.unauthenticated) {
        // Either the sign-in has expired or the seat token is wrong. A second refusal means that it is the token.
        if (wasUnauthenticated) return update({ end: "wrong token" });
        wasUnauthenticated = true;
        onUnauthenticated();
        return open();
      }
      update({ isDisconnected: ++tries > QUIET_TRIES });
      after(Math.min(5_000, 200 * 2 ** tries) * (0.5 + Math.random() / 2), open);
    };
    after(SILENCE_MS, open);
  }

  function onMessage(message: Message): void {
    tries = 0;
    wasUnauthenticated = false;
    after(SILENCE_MS, open);
    if (message.type === "table") {
      const [{ table }, receivedAt] = [message, performance.now()];
      const withCards = (live: ConnectionState): DraftTable => ({
        ...table,
        cards: { ...live.table?.cards, ...table.cards },
      });
      onChange((live) => ({ ...live, table: withCards(live), receivedAt, isDisconnected: false, end: undefined }));
    } else if (message.type === "selected" || message.type === "not-selected") {
      if (--marksInFlight === 0) unsavedMarks = undefined;
      update({});
    } else if (message.type === "ack" || message.type === "refused") {
      unanswered.delete(message.prompt);
      update({ refusal: message.type === "refused" ? message.message : undefined });
    }
  }

  // After a phone sleeps, its socket may be dead without a close event, so a new one is opened.
  const wake = (): void => (document.hidden ? undefined : open());
  const listening = new AbortController();
  addEventListener("online", wake, { signal: listening.signal });
  document.addEventListener("visibilitychange", wake, { signal: listening.signal });
  open();

  return {
    act(action) {
      unanswered.set(action.prompt, action);
      update({ refusal: undefined });
      send({ type: "act", action });
    },
    select(marks) {
      unsavedMarks = marks;
      update({});
      sendMarks();
    },
    close() {
      listening.abort();
      closeSocket();
    },
  };
}
