// Fetches many URLs from a few hosts. Requests to a host are queued and rate limited, and stop if it keeps failing.
import { setTimeout as sleep } from "node:timers/promises";
import { Failure } from "../../core/text/failure.ts";
import { boundedFetch, type FetchLimits } from "./bounded-fetch.ts";

const MAX_FAILURES_IN_A_ROW = 3;
/** After one of these statuses, further requests to the host would fail too, or get us banned. */
const FINAL_STATUSES = new Map([
  [401, "the key was refused"],
  [429, "too many requests; build again later for the rest"],
]);

export interface Request extends Omit<FetchLimits, "offline"> {
  url: string;
  pace: { requests: number; perMs: number };
}

/** A JSON document from an outside service, and how to read it. */
export interface Resource<T> extends Request {
  /** The document's file name in the cache. */
  name: string;
  /** Parses the response. Returns undefined if it does not have the expected shape. */
  read(reply: unknown): T | undefined;
}

/**
 * Returns the body, or null if the service says that it does not exist. Failure messages are worded to follow a colon.
 */
export type PoliteFetch = (request: Request) => Promise<Uint8Array | null>;

interface Host {
  queue: Promise<unknown>;
  requestTimes: number[];
  failures: number;
  closed?: Failure;
}

export function politeFetch(offline: boolean): PoliteFetch {
  const hosts = new Map<string, Host>();

  async function send(host: Host, { url, pace, ...bounds }: Request): Promise<Uint8Array | null> {
    if (host.closed) throw host.closed;
    const waitMs = (host.requestTimes.at(-pace.requests) ?? 0) + pace.perMs - Date.now();
    if (waitMs > 0 && !offline) await sleep(waitMs);
    host.requestTimes.push(Date.now());
    const fail = (failure: Failure, isFinal: boolean): never => {
      if (isFinal) host.closed = failure;
      throw failure;
    };
    const { status, bytes } = await boundedFetch(url, { ...bounds, offline }).catch((failure: Failure) =>
      fail(failure, ++host.failures >= MAX_FAILURES_IN_A_ROW),
    );
    host.failures = status >= 500 ? host.failures + 1 : 0;
    if (status < 300) return bytes;
    if (status === 404 || status === 410) return null;
    const refusal = FINAL_STATUSES.get(status);
    const failure = new Failure(`${new URL(url).host} answered ${status}${refusal ? ` (${refusal})` : ""}`);
    return fail(failure, refusal !== undefined || host.failures >= MAX_FAILURES_IN_A_ROW);
  }

  return (request) => {
    const { origin } = new URL(request.url);
    const host = hosts.get(origin) ?? { queue: Promise.resolve(), requestTimes: [], failures: 0 };
    hosts.set(origin, host);
    const answer = host.queue.then(() => send(host, request));
    host.queue = answer.catch(() => {});
    return answer;
  };
}
