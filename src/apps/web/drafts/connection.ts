// A table's socket, kept open: it comes back by itself, and sends again whatever was not answered.
import type { DraftTable, Paths } from "../../../adapters/client/api/paths.ts";

export type Answer = Paths["/drafts/{id}/actions"]["post"]["requestBody"]["content"]["application/json"];

export type Marks = Required<Paths["/drafts/{id}/selection"]["post"]["requestBody"]["content"]["application/json"]>;

type Message =
  | { type: "table"; table: DraftTable }
  | { type: "ack"; prompt: string }
  | { type: "refused"; prompt: string; message: string }
  | { type: "selected" | "not-selected" }
  | { type: "beat" };

export interface Live {
  /** Its `cards` has all that have been sent. */
  table?: DraftTable;
  /** When it came, by `performance.now()`. */
  receivedAt: number;
  /** The prompts whose answers are on their way. */
  pending: readonly string[];
  /** A selection that the server may not have yet. */
  unsavedMarks?: Marks;
  refusal?: string;
  /** A short break is not worth a word, so this is set only after a few tries. */
  isCutOff: boolean;
  end?: "missing" | "damaged" | "wrong token";
}

export interface Connection {
  act(answer: Answer): void;
  select(marks: Marks): void;
  close(): void;
}

export const UNHEARD: Live = { receivedAt: 0, pending: [], isCutOff: false };

const CLOSED = { unauthenticated: 4401, missing: 4404, damaged: 4409 };
const QUIET_TRIES = 3;
/** The server beats every 25 seconds. */
const SILENCE_MS = 60_000;

export function connect(
  id: string,
  token: string | undefined,
  onChange: (change: (live: Live) => Live) => void,
  onUnauthenticated: () => void,
): Connection {
  const unanswered = new Map<string, Answer>();
  let socket: WebSocket | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let tries = 0;
  let wasUnauthenticated = false;
  let unsavedMarks: Marks | undefined;
  let marksInFlight = 0;

  const update = (changes: Partial<Live>): void => {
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

  function hangUp(): void {
    clearTimeout(timer);
    if (socket) Object.assign(socket, { onopen: null, onmessage: null, onclose: null }).close();
    socket = undefined;
    marksInFlight = 0;
  }

  function open(): void {
    hangUp();
    socket = new WebSocket(`${location.origin.replace(/^http/, "ws")}/api/v1/drafts/${encodeURIComponent(id)}/socket`);
    socket.onopen = () => {
      send({ type: "hello", token });
      sendMarks();
      for (const action of unanswered.values()) send({ type: "act", action });
    };
    socket.onmessage = ({ data }) => hear(JSON.parse(data) as Message);
    socket.onclose = ({ code }) => {
      hangUp();
      if (code === CLOSED.missing) return update({ end: "missing" });
      if (code === CLOSED.damaged) return update({ end: "damaged" });
      if (code === CLOSED.unauthenticated) {
        // Either the sign-in has ended or the token is wrong. Only a wrong token is refused again.
        if (wasUnauthenticated) return update({ end: "wrong token" });
        wasUnauthenticated = true;
        onUnauthenticated();
        return open();
      }
      update({ isCutOff: ++tries > QUIET_TRIES });
      after(Math.min(5_000, 200 * 2 ** tries) * (0.5 + Math.random() / 2), open);
    };
    after(SILENCE_MS, open);
  }

  function hear(message: Message): void {
    tries = 0;
    wasUnauthenticated = false;
    after(SILENCE_MS, open);
    if (message.type === "table") {
      const [{ table }, receivedAt] = [message, performance.now()];
      const withCards = (live: Live): DraftTable => ({ ...table, cards: { ...live.table?.cards, ...table.cards } });
      onChange((live) => ({ ...live, table: withCards(live), receivedAt, isCutOff: false, end: undefined }));
    } else if (message.type === "selected" || message.type === "not-selected") {
      if (--marksInFlight === 0) unsavedMarks = undefined;
      update({});
    } else if (message.type === "ack" || message.type === "refused") {
      unanswered.delete(message.prompt);
      update({ refusal: message.type === "refused" ? message.message : undefined });
    }
  }

  // A phone that slept may hold a socket that is dead without knowing it.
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
      hangUp();
    },
  };
}
