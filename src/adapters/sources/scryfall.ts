// Finds and downloads Scryfall's bulk files, following its API's usage rules.
import { json } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { Failure } from "../../core/text/failure.ts";
import type { ByteStream } from "../store/input-file.ts";
import { defaultHeaders, networkCause, proxyAdvice } from "./bounded-fetch.ts";
import { BrokenBulkFile } from "./bulk-file.ts";

const ATTEMPTS = 3;
const FIRST_RETRY_MS = 1000;
/** Scryfall asks for this pause after a 429, and may ban a client that ignores it. */
const RATE_LIMIT_PAUSE_MS = 60_000;
const LONGEST_PAUSE_MS = 10 * 60_000;
const STALL_MS = 30_000;

export interface Scryfall {
  url: string;
  onRetry(reason: string, waitMs: number): void;
  /** How long the download may stall before it fails. Tests shorten this, and replace `wait`. */
  stallMs?: number;
  wait?(milliseconds: number): Promise<unknown>;
}

export interface BulkListing {
  url: string;
  exportedAt: string;
}

const link = z.url({ protocol: /^https?$/ });
const bulkList = z.object({ data: z.array(z.looseObject({ type: z.string() })) });
const bulkItem = z.object({
  updated_at: z.iso.datetime({ offset: true }),
  jsonl_download_uri: link.optional(),
  download_uri: link.optional(),
});

/** A temporary failure, which is worth retrying. */
class TransientFailure extends Failure {
  pauseMs = 0;
}

export function findBulkFile(scryfall: Scryfall, bulkType = "default_cards"): Promise<BulkListing> {
  return download(scryfall, `${scryfall.url}/bulk-data`, async ({ chunks }) => {
    const reply: unknown = await json(chunks).catch((error: unknown) => {
      if (error instanceof Failure) throw error;
    });
    const item = bulkItem.safeParse(bulkList.safeParse(reply).data?.data.find(({ type }) => type === bulkType)).data;
    const url = item?.jsonl_download_uri ?? item?.download_uri;
    if (!item || !url) throw new Failure(`its list of bulk files has no ${bulkType} file`);
    return { url, exportedAt: new Date(item.updated_at).toISOString() };
  });
}

/**
 * Streams a response into `consume`, restarting after a temporary failure. Failure messages are worded to follow a
 * colon.
 */
export async function download<T>(
  scryfall: Scryfall,
  url: string,
  consume: (body: ByteStream) => Promise<T>,
): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await downloadOnce(url, scryfall.stallMs ?? STALL_MS, consume);
    } catch (error) {
      if (!(error instanceof TransientFailure || error instanceof BrokenBulkFile)) throw error;
      const reason = error instanceof BrokenBulkFile ? `the download is incomplete (${error.message})` : error.message;
      const waitMs = Math.max(
        FIRST_RETRY_MS * 2 ** (attempt - 1),
        error instanceof TransientFailure ? error.pauseMs : 0,
      );
      if (attempt === ATTEMPTS || waitMs > LONGEST_PAUSE_MS) throw new Failure(reason, { cause: error });
      scryfall.onRetry(reason, waitMs);
      await (scryfall.wait ?? sleep)(waitMs);
    }
  }
}

async function downloadOnce<T>(url: string, stallMs: number, consume: (body: ByteStream) => Promise<T>): Promise<T> {
  const { host } = new URL(url);
  const abort = new AbortController();
  const watchdog = setTimeout(() => abort.abort(), stallMs);
  const connectionFailure = (what: string, error: unknown, advice = ""): TransientFailure =>
    new TransientFailure(
      (abort.signal.aborted ? `${host} stopped answering` : `${what} (${networkCause(error)})`) + advice,
    );

  async function* withWatchdog(body: AsyncIterable<Uint8Array> | null): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of body ?? []) {
        watchdog.refresh();
        yield chunk;
      }
    } catch (error) {
      throw connectionFailure("the download broke off", error);
    }
  }

  try {
    const response = await fetch(url, { headers: defaultHeaders(), signal: abort.signal }).catch((error: unknown) => {
      throw connectionFailure(`${host} cannot be reached`, error, proxyAdvice());
    });
    if (!response.ok) throw failureForStatus(host, response);
    // With a Content-Encoding, Content-Length counts compressed bytes, while fetch yields decompressed ones.
    const length = response.headers.has("content-encoding") ? 0 : Number(response.headers.get("content-length"));
    return await consume({ chunks: withWatchdog(response.body), totalBytes: length || null });
  } finally {
    clearTimeout(watchdog);
    abort.abort();
  }
}

function failureForStatus(host: string, { status, headers }: Response): Failure {
  const message = `${host} answered ${status}${status === 429 ? " (too many requests)" : ""}`;
  if (status !== 429 && status < 500) return new Failure(message);
  const fault = new TransientFailure(message);
  const retryAfterMs = (Number(headers.get("retry-after")) || 0) * 1000;
  fault.pauseMs = Math.max(retryAfterMs, status === 429 ? RATE_LIMIT_PAUSE_MS : 0);
  return fault;
}
