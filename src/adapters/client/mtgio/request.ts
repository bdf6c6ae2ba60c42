export interface RequestOptions {
  /** Cancels the request, the wait before a retry, and any pages still to come. */
  signal?: AbortSignal;
}

export interface Connection {
  url: string;
  retries: number;
  maxWaitMs: number;
  fetch(url: string, init: RequestInit): Promise<Response>;
}

export type Query = Readonly<Record<string, string>>;

const FIRST_WAIT_MS = 500;

/** A request that failed. `status` is the HTTP status, or 0 if no reply came. */
export class MtgApiError extends Error {
  override name = "MtgApiError";
  readonly status: number;
  readonly url: string;

  constructor(status: number, url: string, problem: string, options?: ErrorOptions) {
    super(`GET ${url}: ${problem}`, options);
    this.status = status;
    this.url = url;
  }
}

/**
 * Sends a GET, and returns the response's field `key` and its headers. Retries after a 429, a 5xx or a lost connection.
 */
export async function get(
  connection: Connection,
  path: string,
  query: Query,
  key: string,
  { signal }: RequestOptions = {},
): Promise<{ value: object; headers: Headers }> {
  const search = new URLSearchParams(query).toString().replaceAll("+", "%20");
  const url = `${connection.url}${path}${search && `?${search}`}`;
  for (let attempt = 0; ; attempt++) {
    signal?.throwIfAborted();
    const { status, headers, body, cause } = await attemptGet(connection, url, signal);
    const value = body?.[key];
    // A plural key must hold an array, and a singular key must hold an object.
    if (status === 200 && typeof value === "object" && value !== null && Array.isArray(value) === key.endsWith("s"))
      return { value, headers };

    const waitMs = retryAfterMs(headers) ?? FIRST_WAIT_MS * 2 ** attempt;
    const isRetryable = status === 0 || status === 429 || status >= 500;
    if (!isRetryable || attempt >= connection.retries || waitMs > connection.maxWaitMs) {
      const serverMessage = [body?.message, body?.error].find((text) => typeof text === "string");
      const problem =
        status === 0
          ? "no reply"
          : status === 200
            ? `the reply has no "${key}"`
            : `${status}${serverMessage ? ` ${serverMessage}` : ""}`;
      throw new MtgApiError(status, url, problem, { cause });
    }
    await wait(waitMs, signal);
  }
}

interface Attempt {
  status: number;
  headers: Headers;
  body?: Record<string, unknown>;
  cause?: unknown;
}

async function attemptGet({ fetch }: Connection, url: string, signal?: AbortSignal): Promise<Attempt> {
  try {
    const response = await fetch(url, { headers: { accept: "application/json" }, signal });
    return { status: response.status, headers: response.headers, body: parseObject(await response.text()) };
  } catch (cause) {
    signal?.throwIfAborted();
    return { status: 0, headers: new Headers(), cause };
  }
}

// An error page may be HTML.
function parseObject(text: string): Record<string, unknown> | undefined {
  try {
    return Object(JSON.parse(text));
  } catch {
    return undefined;
  }
}

// The Retry-After header holds either a number of seconds or a date.
function retryAfterMs(headers: Headers): number | undefined {
  const header = headers.get("retry-after") ?? "";
  const waitMs = /^\d+(\.\d+)?$/.test(header) ? Number(header) * 1000 : Date.parse(header) - Date.now();
  return Number.isNaN(waitMs) ? undefined : Math.max(0, waitMs);
}

function wait(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener("abort", finish);
      resolve();
    };
    const timer = setTimeout(finish, milliseconds);
    signal?.addEventListener("abort", finish);
  });
}
