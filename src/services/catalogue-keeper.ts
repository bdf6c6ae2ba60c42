// Keeps a long-running process's catalogue current: syncs it daily, and takes up one that another process installed.
import { Worker } from "node:worker_threads";
import type { Catalogue } from "../cards/catalogue.ts";
import { catalogueRevision, loadCatalogue } from "../store/catalogue-file.ts";
import { messageOf } from "../text/failure.ts";
import { type CatalogueStatus, catalogueStatus, openStarter, PRICES_FRESH_MS } from "./catalogue.ts";
import type { Installation, Progress } from "./install-cards.ts";
import type { Settings } from "./settings.ts";
import type { SyncMessage } from "./sync-worker.ts";

const WATCH_EVERY_MS = 1000;
const TRY_AGAIN_MS = 30 * 60 * 1000;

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
  const stopped = new AbortController();
  let catalogue = await openStarter();
  let syncState: SyncState = resting;
  let revision = "";
  let notBefore = 0;
  let timer: NodeJS.Timeout | undefined;

  async function takeUpInstalled(): Promise<void> {
    const latest = await catalogueRevision(settings.home);
    if (latest === revision) return;
    revision = latest;
    try {
      catalogue = (await loadCatalogue(settings.home)) ?? catalogue;
      if (syncState.state === "failed") syncState = resting;
    } catch (error) {
      onEvent({ kind: "failed", message: messageOf(error) });
    }
  }

  function isDue(): boolean {
    const { exportedAt, installedAt } = catalogue.origin;
    const pricedAt = Date.parse(exportedAt ?? installedAt ?? "") || 0;
    return !settings.offline && Date.now() >= Math.max(notBefore, pricedAt + PRICES_FRESH_MS);
  }

  async function refresh(): Promise<void> {
    syncState = { state: "syncing", progress: null };
    try {
      const installation = await sync(
        settings,
        (progress) => {
          syncState = { state: "syncing", progress };
          onEvent({ kind: "progress", progress });
        },
        stopped.signal,
      );
      await takeUpInstalled();
      syncState = resting;
      onEvent({ kind: "synced", installation });
    } catch (error) {
      syncState = { state: "failed", message: messageOf(error) };
      if (!stopped.signal.aborted) onEvent({ kind: "failed", message: syncState.message });
    }
    notBefore = Date.now() + TRY_AGAIN_MS;
  }

  // The clock is looked at often, not slept on for a day, so a laptop that wakes up refreshes at once.
  function watch(): void {
    if (stopped.signal.aborted) return;
    if (syncState.state !== "syncing" && isDue()) void refresh();
    timer = setTimeout(() => void takeUpInstalled().then(watch), WATCH_EVERY_MS).unref();
  }

  await takeUpInstalled();
  return {
    current: () => catalogue,
    status: () => ({ ...catalogueStatus(catalogue), sync: syncState }),
    start: watch,
    stop() {
      stopped.abort();
      clearTimeout(timer);
    },
  };
}

const syncInWorker: Sync = (settings, onProgress, signal) =>
  new Promise((resolve, reject) => {
    // The path goes up and down again so that it also holds from the bundle in dist/cli.
    const worker = new Worker(new URL("../services/sync-worker.js", import.meta.url), { workerData: settings });
    const terminate = (): void => void worker.terminate();
    signal.addEventListener("abort", terminate);
    worker.on("message", (message: SyncMessage) =>
      "done" in message ? resolve(message.done) : onProgress(message.progress),
    );
    worker.on("error", reject);
    worker.on("exit", () => {
      signal.removeEventListener("abort", terminate);
      reject(new Error("The sync was stopped."));
    });
  });
