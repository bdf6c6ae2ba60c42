// Sends one GET to an outside service with Deckwright's user agent, and limits its time, size and redirects.

import { codeOf, Failure, messageOf } from "../../core/text/failure.ts";
import { counted } from "../../core/text/words.ts";
import { packageVersion } from "../store/package-files.ts";

const TIMEOUT_MS = 15_000;
const MAX_REDIRECTS = 3;
const REDIRECTS = new Set([301, 302, 303, 307, 308]);

export interface FetchLimits {
  offline: boolean;
  /** The maximum size of the body after decompression. */
  maxBytes: number;
  /** The time limit for the whole request, including redirects and the body. */
  timeoutMs?: number;
  /** Extra headers, with lower-case names. They override the default headers. */
  headers?: Record<string, string>;
}

export interface FetchResult {
  status: number;
  headers: Headers;
  /** Empty unless the status is a success. */
  bytes: Uint8Array;
}

export function defaultHeaders(): Record<string, string> {
  return { accept: "*/*", "user-agent": `Deckwright/${packageVersion()}` };
}

/**
 * Fetches a URL, returning error statuses rather than throwing. Only same-site redirects are followed. Failure messages
 * are worded to follow a colon.
 */
export async function boundedFetch(address: string, bounds: FetchLimits): Promise<FetchResult> {
  if (bounds.offline) throw new Failure("DECKWRIGHT_OFFLINE is set");
  let url = new URL(address);
  const { host } = url;
  const { timeoutMs = TIMEOUT_MS } = bounds;
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const response = await fetch(url, {
        headers: { ...defaultHeaders(), ...bounds.headers },
        redirect: "manual",
        signal,
      });
      const { status, headers } = response;
      if (response.ok) return { status, headers, bytes: await bodyOf(response, host, bounds.maxBytes) };
      await response.body?.cancel();
      const location = headers.get("location");
      if (!REDIRECTS.has(status) || location === null) return { status, headers, bytes: new Uint8Array() };
      const next = new URL(location, url);
      if (siteOf(next) !== siteOf(url)) throw new Failure(`${host} redirects to another site`);
      url = next;
    }
    throw new Failure(`${host} redirects too many times, more than ${MAX_REDIRECTS}`);
  } catch (error) {
    if (error instanceof Failure) throw error;
    const fault = signal.aborted
      ? `took too long to answer, more than ${counted(timeoutMs / 1000, "second")}`
      : `cannot be reached (${networkCause(error)})`;
    throw new Failure(`${host} ${fault}${proxyAdvice()}`, { cause: error });
  }
}

export function networkCause(error: unknown): string {
  const cause = error instanceof Error && error.cause ? error.cause : error;
  return codeOf(cause) ?? messageOf(cause);
}

/**
 * Returns advice to append to a connection error if a proxy is set but unused. Node's `fetch` ignores proxies by
 * default.
 */
export function proxyAdvice(): string {
  const { HTTPS_PROXY, https_proxy, NODE_USE_ENV_PROXY } = process.env;
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  const isUsed = NODE_USE_ENV_PROXY === "1" && (major >= 24 || (major === 22 && minor >= 21));
  return (HTTPS_PROXY || https_proxy) && !isUsed
    ? "; HTTPS_PROXY is used only with NODE_USE_ENV_PROXY=1, on Node 22.21, 24 or later"
    : "";
}

function siteOf({ protocol, host }: URL): string {
  return protocol + host.replace(/^www\./, "");
}

async function bodyOf({ body }: Response, host: string, maxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let bytes = 0;
  for await (const chunk of body ?? []) {
    bytes += chunk.length;
    if (bytes > maxBytes) throw new Failure(`${host} sent more than ${maxBytes / 2 ** 20} MB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
