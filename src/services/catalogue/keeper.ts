// Keeps a long-running process's catalogue current: syncs it daily, and takes up one that another process installed.

import { Worker } from "node:worker_threads";
import { catalogueRevision, loadCatalogue } from "../../adapters/store/catalogue-file.ts";
import { SYNC_WORKER_FILE } from "../../adapters/store/package-files.ts";
import type { Catalogue } from "../../core/cards/catalogue.ts";
import { messageOf } from "../../core/text/failure.ts";
import type { Settings } from "../settings.ts";
import { type CatalogueStatus, catalogueStatus, openStarter, PRICES_FRESH_MS } from "./catalogue.ts";
import type { Installation, Progress } from "./install-cards.ts";
import type { SyncMessage } from "./sync-worker.ts";

const WATCH_EVERY_MS = 1000;
const TRY_AGAIN_MS = 30 * 60 * 1000;
/** Far longer than any wait of a sync that is alive. */
const SILENT_MINUTES = 15;

type SyncState =
  | { state: "idle" }
  | { state: "offline" }
  | { state: "syncing"; progress: Progress | null }
  | { state: "failed"; message: string };

export interface KeeperStatus extends CatalogueStatus {
  sync: SyncState;
}

export type KeeperEvent =
  | { kind: "progress"; progress: Progress }
  | { kind: "synced"; installation: Installation }
  | { kind: "failed"; message: string };

export interface CatalogueKeeper {
  current(): Catalogue;
  status(): KeeperStatus;
  /** Begins to watch and to sync. Returns at once. */
  start(): void;
  stop(): void;
}

export type Sync = (
  settings: Settings,
  onProgress: (progress: Progress) => void,
  signal: AbortSignal,
) => Promise<Installation>;

export async function keepCatalogue(
  settings: Settings,
  onEvent: (event: KeeperEvent) => void,
  sync: Sync = syncInWorker,
): Promise<CatalogueKeeper> {
  const resting: SyncState = { state: settings.offline ? "offline" : "idle" };
  let catalogue = await openStarter();
  let syncState: SyncState = resting;
  let revision = "";
  let loading = Promise.resolve();
  let hasLoadFailed = false;
  let running: { abandon(why: Error): void; silenceMs(): number } | undefined;
  let isStopped = false;
  let notBefore = 0;
  let timer: NodeJS.Timeout | undefined;

  /** Loads go one at a time, so that a slow load of an older file cannot finish last. */
  function takeUpInstalled(): Promise<void> {
    const load = loading.then(async () => {
      const latest = await catalogueRevision(settings.home);
      if (latest === revision) return;
      revision = latest;
      catalogue = (await loadCatalogue(settings.home)) ?? catalogue;
      if (syncState.state === "failed") syncState = resting;
    });
    loading = load.catch(() => {
      hasLoadFailed = true;
    });
    return load;
  }

  const look = (): Promise<void> =>
    takeUpInstalled().catch((error: unknown) => onEvent({ kind: "failed", message: messageOf(error) }));

  function isDue(): boolean {
    const { exportedAt, installedAt } = catalogue.origin;
    const pricedAt = Date.parse(exportedAt ?? installedAt ?? "") || 0;
    return !settings.offline && Date.now() >= Math.max(notBefore, pricedAt + PRICES_FRESH_MS);
  }

  /** Once it has settled, for whatever reason, the sync is stopped and nothing more is heard from it. */
  function syncOnce(): Promise<Installation> {
    const ended = new AbortController();
    let heardAt = Date.now();
    return new Promise<Installation>((resolve, reject) => {
      running = { abandon: reject, silenceMs: () => Date.now() - heardAt };
      const onProgress = (progress: Progress): void => {
        // A worker's error can overtake its last messages.
        if (ended.signal.aborted) return;
        heardAt = Date.now();
        syncState = { state: "syncing", progress };
        onEvent({ kind: "progress", progress });
      };
      sync(settings, onProgress, ended.signal).then(resolve, reject);
    }).finally(() => {
      running = undefined;
      ended.abort();
    });
  }

  async function refresh(): Promise<void> {
    syncState = { state: "syncing", progress: null };
    let outcome: KeeperEvent;
    try {
      outcome = { kind: "synced", installation: await syncOnce() };
      await loading;
      // A file that did not open before may open now, though the sync found no need to replace it.
      if (hasLoadFailed) [revision, hasLoadFailed] = ["", false];
      await takeUpInstalled();
      syncState = resting;
    } catch (error) {
      outcome = { kind: "failed", message: messageOf(error) };
      syncState = { state: "failed", message: outcome.message };
    }
    notBefore = Date.now() + TRY_AGAIN_MS;
    if (!isStopped) onEvent(outcome);
  }

  // The clock is looked at often, not slept on for a day, so a laptop that wakes up refreshes at once.
  function watch(): void {
    if (isStopped) return;
    if (running && running.silenceMs() >= SILENT_MINUTES * 60_000) {
      running.abandon(new Error(`The sync made no progress for ${SILENT_MINUTES} minutes.`));
    }
    if (syncState.state !== "syncing" && isDue()) void refresh();
    timer = setTimeout(() => void look().finally(watch), WATCH_EVERY_MS).unref();
  }

  await look();
  return {
    current: () => catalogue,
    status: () => ({ ...catalogueStatus(catalogue), sync: syncState }),
    start: watch,
    stop() {
      isStopped = true;
      running?.abandon(new Error("The sync was stopped."));
      clearTimeout(timer);
    },
  };
}

const syncInWorker: Sync = (settings, onProgress, signal) =>
  new Promise((resolve, reject) => {
    const worker = new Worker(SYNC_WORKER_FILE, { workerData: settings });
    signal.addEventListener("abort", () => void worker.terminate());
    worker.on("message", (message: SyncMessage) =>
      "done" in message ? resolve(message.done) : onProgress(message.progress),
    );
    worker.on("error", reject).on("messageerror", reject);
    worker.on("exit", (code) => reject(new Error(`The sync ended without a result (exit code ${code}).`)));
  });
