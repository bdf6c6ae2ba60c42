// Keeps a long-running process's catalogue current: syncs it daily, and reloads it when another process installs one.

import { cataloguePath, fileRevision, loadCatalogue } from "../../adapters/store/catalogue-file.ts";
import { type Catalogue, withSideFiles } from "../../core/cards/catalogue.ts";
import { messageOf } from "../../core/text/failure.ts";
import type { Settings } from "../settings.ts";
import { indexCardIds } from "./card-by-id.ts";
import { type CatalogueStatus, catalogueStatus, openStarter, PRICES_FRESH_MS } from "./catalogue.ts";
import type { Installation, Progress } from "./install-cards.ts";
import { keepSideFiles, type SideFileEvent } from "./side-file-keeper.ts";
import { syncInWorker } from "./sync-in-worker.ts";

const WATCH_EVERY_MS = 1000;
const TRY_AGAIN_MS = 30 * 60 * 1000;
/** A sync that reports no progress for this long is abandoned. A working sync never waits nearly as long. */
const STALL_MINUTES = 15;

type SyncState =
  | { state: "idle" }
  | { state: "offline" }
  | { state: "syncing"; progress: Progress | null }
  | { state: "failed"; message: string };

export interface KeeperStatus extends CatalogueStatus {
  sync: SyncState;
}

export type KeeperEvent =
  | SideFileEvent
  | { kind: "progress"; progress: Progress }
  | { kind: "synced"; installation: Installation }
  | { kind: "failed"; message: string };

export interface CatalogueKeeper {
  current(): Catalogue;
  status(): KeeperStatus;
  /** Starts watching the catalogue file and syncing in the background. */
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
  sync: Sync = (settings, onProgress, signal) => syncInWorker({ settings, kind: "cards" }, onProgress, signal),
): Promise<CatalogueKeeper> {
  const idleState: SyncState = { state: settings.offline ? "offline" : "idle" };
  let catalogue = await openStarter();
  const sideFiles = keepSideFiles(settings, onEvent);
  let syncState: SyncState = idleState;
  let revision = "";
  let loading = Promise.resolve();
  let hasLoadFailed = false;
  let running: { abandon(why: Error): void; silenceMs(): number } | undefined;
  let isStopped = false;
  let notBefore = 0;
  let timer: NodeJS.Timeout | undefined;

  /** Makes these cards, with the latest side files, the current catalogue. */
  async function serve(cards: Catalogue): Promise<void> {
    const next = withSideFiles(cards, sideFiles.sources());
    await indexCardIds(next);
    catalogue = next;
  }

  /** Loads run one at a time, so that a slow load of an older file cannot finish last. */
  function reloadIfChanged(): Promise<void> {
    const load = loading.then(async () => {
      if (await sideFiles.reload()) await serve(catalogue);
      const latest = await fileRevision(cataloguePath(settings.home));
      if (latest === revision) return;
      revision = latest;
      await serve((await loadCatalogue(settings.home)) ?? catalogue);
      if (syncState.state === "failed") syncState = idleState;
    });
    loading = load.catch(() => {
      hasLoadFailed = true;
    });
    return load;
  }

  const checkForNewFile = (): Promise<void> =>
    reloadIfChanged().catch((error: unknown) => onEvent({ kind: "failed", message: messageOf(error) }));

  function isDue(): boolean {
    const { exportedAt, installedAt } = catalogue.origin;
    const pricedAt = Date.parse(exportedAt ?? installedAt ?? "") || 0;
    return !settings.offline && Date.now() >= Math.max(notBefore, pricedAt + PRICES_FRESH_MS);
  }

  /** Runs one sync. Once the promise settles, the sync is aborted and its later progress reports are ignored. */
  function syncOnce(): Promise<Installation> {
    const ended = new AbortController();
    let lastProgressAt = Date.now();
    return new Promise<Installation>((resolve, reject) => {
      running = { abandon: reject, silenceMs: () => Date.now() - lastProgressAt };
      const onProgress = (progress: Progress): void => {
        // A worker's error can arrive before its last progress messages.
        if (ended.signal.aborted) return;
        lastProgressAt = Date.now();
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
      // Retry a catalogue file that failed to load earlier, even if the sync did not replace it.
      if (hasLoadFailed) [revision, hasLoadFailed] = ["", false];
      await reloadIfChanged();
      syncState = idleState;
    } catch (error) {
      outcome = { kind: "failed", message: messageOf(error) };
      syncState = { state: "failed", message: outcome.message };
    }
    notBefore = Date.now() + TRY_AGAIN_MS;
    if (!isStopped) onEvent(outcome);
  }

  // Polling, rather than a day-long timer, lets a laptop refresh as soon as it wakes up.
  function watch(): void {
    if (isStopped) return;
    if (running && running.silenceMs() >= STALL_MINUTES * 60_000) {
      running.abandon(new Error(`The sync made no progress for ${STALL_MINUTES} minutes.`));
    }
    if (syncState.state !== "syncing" && isDue()) void refresh();
    if (syncState.state !== "syncing") void sideFiles.syncIfDue();
    timer = setTimeout(() => void checkForNewFile().finally(watch), WATCH_EVERY_MS).unref();
  }

  await checkForNewFile();
  return {
    current: () => catalogue,
    status: () => ({ ...catalogueStatus(catalogue), sync: syncState }),
    start: watch,
    stop() {
      isStopped = true;
      sideFiles.stop();
      running?.abandon(new Error("The sync was stopped."));
      clearTimeout(timer);
    },
  };
}
